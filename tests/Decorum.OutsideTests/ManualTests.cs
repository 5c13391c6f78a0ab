using System.Text.RegularExpressions;

namespace Decorum.OutsideTests;

/// <summary>
/// Follows each page in an empty folder with the examples. A block whose first line names a file is saved as that file,
/// and a block that starts with "decorum" is run. The blocks of C# are run by <see cref="InstallTests"/>.
/// </summary>
public class ManualTests : Outside
{
    public static TheoryData<string> Pages => [.. Manual.Pages(Repository)];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_examples_of_a_page_run_without_a_warning_and_its_links_lead_somewhere(string name)
    {
        string page = Path.Combine(Repository, name);
        CopyExamples(Work);
        Directory.CreateSymbolicLink(In("models"), Shared("kits/kenney-furniture"));
        // Studio runs until it is stopped.
        string tool = $$"""
            decorum() {
              if [ "$1" = studio ]; then
                { XDG_DATA_HOME=$PWD timeout 3 dotnet '{{Tool}}' "$@" --no-open || true; } | grep 'Studio is at'
              else
                dotnet '{{Tool}}' "$@"
              fi
            }
            """;
        foreach (var (language, text) in Manual.Blocks(page))
        {
            if (language is "yaml" or "xml")
                File.WriteAllText(In(Manual.FileNamedBy(text)), text);
            if (language == "sh" && text.StartsWith("decorum ", StringComparison.Ordinal))
                Assert.DoesNotContain("warning", Run("bash", "-eo", "pipefail", "-c", $"exec 2>&1\n{tool}\n{text}"));
        }
        Assert.All(Regex.Matches(File.ReadAllText(page), @"\]\((?!https:)([^)#]*)#?([^)]*)\)"), link =>
        {
            string target =
                link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value);
            Assert.True(Path.Exists(target), link.Value);
            if (link.Groups[2].Length > 0)
                Assert.Matches($"(?im)^#+ {link.Groups[2].Value.Replace("-", "[- .]")}$", File.ReadAllText(target));
        });
    }
}
