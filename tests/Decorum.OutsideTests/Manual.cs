using System.Text.RegularExpressions;

namespace Decorum.OutsideTests;

/// <summary>The pages of the manual, and the examples in them.</summary>
static class Manual
{
    public static string[] Pages(string repository) =>
        [
            "README.md",
            .. Directory
                .GetFiles(Path.Combine(repository, "docs"), "*.md")
                .Select(page => $"docs/{Path.GetFileName(page)}")
                .Order(),
        ];

    /// <summary>The name in the comment that a block of YAML or XML starts with.</summary>
    public static string FileNamedBy(string block) =>
        Assert.Single(Regex.Matches(block, @"\A(?:#|<!--) (\S+\.(?:yaml|xml))")).Groups[1].Value;

    public static (string Language, string Text)[] Blocks(string page) =>
        [
            .. Regex
                .Matches(
                    File.ReadAllText(page),
                    @"^```(\w+)\n(.*?)^```",
                    RegexOptions.Multiline | RegexOptions.Singleline
                )
                .Select(block => (block.Groups[1].Value, block.Groups[2].Value)),
        ];
}
