using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Decorum.OutsideTests;

/// <summary>
/// Installs the packages outside the checkout, as a user does. The feed is what "dotnet pack" made of it.
/// </summary>
public class InstallTests : Outside
{
    static string Feed => Path.Combine(Repository, "artifacts/package/release");

    [Theory]
    [InlineData("Decorum", "Decorum.Core")]
    [InlineData("Decorum.Formats", "Decorum.Formats")]
    public void A_library_has_its_docs_symbols_and_readme(string package, string assembly)
    {
        string path = Assert.Single(Directory.GetFiles(Feed), file =>
            Regex.IsMatch(Path.GetFileName(file), $@"^{package}\.\d.*\.nupkg$")
        );
        using ZipArchive main = ZipFile.OpenRead(path);
        using ZipArchive symbols = ZipFile.OpenRead(Path.ChangeExtension(path, ".snupkg"));
        string[] files =
        [
            "README.md",
            .. from framework in (string[])["net10.0", "netstandard2.1"]
            from ending in (string[])["dll", "xml", "pdb"]
            select $"lib/{framework}/{assembly}.{ending}",
        ];
        Assert.Empty(files.Except(main.Entries.Concat(symbols.Entries).Select(entry => entry.FullName)));
    }

    [Fact]
    public void From_a_local_feed_the_tool_furnishes_and_serves_Studio_and_the_examples_in_csharp_run()
    {
        string tool = InstallAndUse(Feed);
        Assert.Contains("Studio is at", Try("timeout", "4", tool, "studio", "level/plan.yaml", "--no-open").Out);
        // The examples for engines need those engines.
        string[] blocks =
        [
            .. Manual
                .Pages(Repository)
                .Except(["docs/engines.md"])
                .SelectMany(page => Manual.Blocks(Path.Combine(Repository, page)))
                .Where(block => block.Language == "csharp")
                .Select(block => block.Text),
        ];
        foreach (var (i, block) in blocks.Index())
            File.WriteAllText(In(Invariant($"game/Example{i}.cs")), AsClass(block, Invariant($"Example{i}")));
        foreach (var (_, text) in Manual.Blocks(Path.Combine(Repository, "docs/tuning.md")).Where(IsYaml))
            File.WriteAllText(In(Manual.FileNamedBy(text)), text);
        File.WriteAllText(
            In("game/Program.cs"),
            string.Concat(
                blocks.Select((_, i) => Invariant($"Example{i}.Run(); Console.WriteLine(\"example done\");\n"))
            )
        );
        Assert.Equal(
            blocks.Length,
            Regex.Count(Run("dotnet", "run", "--project", "game", "--no-restore"), "example done")
        );
        Assert.InRange(blocks.Length, 4, 100);
    }

    static bool IsYaml((string Language, string Text) block) => block.Language == "yaml";

    /// <summary>A program's statements as the method of a class, so that several programs make one project.</summary>
    static string AsClass(string program, string name) =>
        Regex.Replace(
            program,
            @"\A((?:using [\w.]+;\n)*)(.*?)(\nsealed class .*)?\z",
            $"$1static class {name} {{ public static void Run() {{\n$2}} }}$3",
            RegexOptions.Singleline
        );

    [Fact]
    public void A_clone_from_a_git_url_furnishes_packs_and_installs_without_Node()
    {
        Run("git", "clone", "--quiet", new Uri(Repository).AbsoluteUri, "clone");
        string bin = Directory.CreateDirectory(In("bin")).FullName;
        foreach (string program in (string[])["dotnet", "sh"])
            File.CreateSymbolicLink(Path.Combine(bin, program), Run("which", program).Trim());
        string readme = Manual
            .Blocks(In("clone/README.md"))
            .SelectMany(block => block.Text.Split('\n'))
            .First(line => line.StartsWith("dotnet run", StringComparison.Ordinal));
        // The analyzers have judged this code in the main build, and take longer than the compiler.
        Run("bash", "-ec", $"cd clone; export PATH='{bin}' RunAnalyzers=false; {readme}; dotnet pack");
        Assert.True(File.Exists(In("clone/out/view.png")));
        Assert.Contains(
            "Node",
            Try(InstallAndUse(In("clone/artifacts/package/release")), "studio", "level/plan.yaml", "--no-open").Error
        );
    }

    /// <summary>
    /// Furnishes a new project with the tool, and runs the README's C# in a new console project. It returns the tool.
    /// </summary>
    string InstallAndUse(string feed)
    {
        // A package folder of its own, so that no earlier build of this version is taken from the cache.
        File.WriteAllText(
            In("nuget.config"),
            $"""
            <configuration>
              <config><add key="globalPackagesFolder" value="packages"/></config>
              <packageSources><add key="decorum" value="{feed}"/></packageSources>
            </configuration>
            """
        );
        Run("dotnet", "tool", "install", "Decorum.Cli", "--source", feed, "--tool-path", "tool");
        string tool = In("tool/decorum");
        Run(tool, "init", "level");
        Run(
            tool,
            "furnish",
            "level/plan.yaml",
            "--kit",
            "starter",
            "--kit",
            "level/kit.yaml",
            "--recipes",
            "level/recipes.yaml",
            "--strict",
            "--out",
            "out"
        );
        Assert.Contains(Assert.Single(Scenes()).Items, item => item.Prop.Name == "fireside-chair");
        CopyExamples(Work);
        Run("dotnet", "new", "console", "--output", "game", "--no-restore");
        Run(
            "dotnet",
            "add",
            "game",
            "package",
            "Decorum.Formats",
            "--version",
            typeof(Scene).Assembly.GetName().Version.ToString(3)
        );
        File.WriteAllText(
            In("game/Program.cs"),
            Manual.Blocks(Path.Combine(Repository, "README.md")).Single(block => block.Language == "csharp").Text
        );
        Assert.Contains("/bed: ", Run("dotnet", "run", "--project", "game", "--no-restore"));
        return tool;
    }
}
