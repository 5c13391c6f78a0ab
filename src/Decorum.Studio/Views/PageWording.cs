using System.Text.RegularExpressions;

namespace Decorum.Studio.Views;

/// <summary>
/// The library's remedies name options of the command line. This names what the page has in their place. Options that
/// <c>decorum studio</c> takes itself, such as --scale, stay as they are.
/// </summary>
internal static class PageWording
{
    static readonly (Regex Said, string OnPage)[] Phrases =
    [
        .. Document
            .Parse(System.Text.Encoding.UTF8.GetString(Embedded.Find("wording.yaml")!), "wording.yaml")
            .All("phrases")
            .Select(phrase => (WholeWords(phrase["said"]!.Text), phrase["page"]!.Text)),
    ];

    public static string Of(string message) =>
        Phrases.Aggregate(message, (text, phrase) => phrase.Said.Replace(text, phrase.OnPage));

    /// <summary>So that a name such as "wall--from-kit" is left alone.</summary>
    static Regex WholeWords(string phrase) => new($@"(?<![\w-]){Regex.Escape(phrase)}(?![\w-])");
}
