using System.Globalization;
using System.Text.RegularExpressions;
using Decorum.Formats.Recipes;
using Decorum.Formats.Reports;

namespace Decorum.Tests;

/// <summary>What someone meets in their first hour.</summary>
public sealed class NewUserTests : IDisposable
{
    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    (int Code, string Out, string Error) FurnishProject() =>
        Folder.Run(
            "furnish",
            folder["plan.yaml"],
            "--kit",
            "starter",
            "--kit",
            folder["kit.yaml"],
            "--recipes",
            folder["recipes.yaml"],
            "--format",
            "json",
            "--strict",
            "--out",
            folder["out"]
        );

    [Fact]
    public void Every_command_has_an_example_in_its_help()
    {
        var open = new Queue<string[]>([
            [],
        ]);
        int seen = 0;
        for (; open.TryDequeue(out string[] command); seen++)
        {
            string help = Folder.Run([.. command, "--help"]).Out;
            Assert.Contains(
                $"Example: decorum {string.Join(" ", command)}",
                Regex.Replace(help.Split("Usage:")[0], @"\s+", " ")
            );
            foreach (
                Match below in Regex.Matches(
                    help.Split("Commands:").ElementAtOrDefault(1) ?? "",
                    @"^  (\w+)",
                    RegexOptions.Multiline
                )
            )
                open.Enqueue([.. command, below.Groups[1].Value]);
        }
        Assert.InRange(seen, 17, 100);
    }

    [Fact]
    public void A_new_project_furnishes_without_a_warning_and_init_keeps_edits()
    {
        Folder.Run("init", folder.Root);
        var run = FurnishProject();
        Assert.Equal((0, ""), (run.Code, run.Error));
        Assert.Contains(SceneFile.Read(folder["out/scene.json"]).Items, item => item.Prop.Name == "fireside-chair");
        folder.Write("plan.yaml", "mine");
        Assert.Contains("is there already", Folder.Run("init", folder.Root).Error);
        Assert.Equal("mine", File.ReadAllText(folder["plan.yaml"]));
    }

    [Theory]
    [InlineData(
        "recipes.yaml",
        "what: floor-lamp",
        "what: flor-lamp",
        "recipes.yaml:24:14: warning: no prop has the tag \"flor-lamp\". Did you mean \"floor-lamp\"?"
    )]
    [InlineData(
        "recipes.yaml",
        "what: floor-lamp",
        "what: =tea-tabel",
        "recipes.yaml:24:14: warning: no prop is named \"tea-tabel\". Did you mean \"tea-table\"?"
    )]
    [InlineData(
        "kit.yaml",
        "tags: teapot",
        "tags: teapto",
        "kit.yaml:11:42: warning: no recipe knows the tag \"teapto\". Did you mean \"teapot\"?"
    )]
    [InlineData(
        "recipes.yaml",
        "what: floor-lamp",
        "style: rihc, what: floor-lamp",
        "recipes.yaml:24:15: warning: no style is named \"rihc\". Did you mean \"rich\"?"
    )]
    [InlineData(
        "recipes.yaml",
        "what: floor-lamp",
        "style: rich., what: floor-lamp",
        "recipes.yaml:24:15: warning: no style is named \"rich.\". Did you mean \"rich\"?"
    )]
    [InlineData(
        "recipes.yaml",
        "what: floor-lamp",
        "if: '!ruind', what: floor-lamp",
        "recipes.yaml:24:12: warning: no style is named \"ruind\". Did you mean \"ruined\"?"
    )]
    [InlineData(
        "recipes.yaml",
        "floor-lamp, at: corner",
        "floor-lamp, anchor: cornre",
        "recipes.yaml:24:34: warning: no anchor is named \"cornre\". Did you mean \"corner\"?"
    )]
    [InlineData(
        "recipes.yaml",
        "what: floor-lamp",
        "purpose: stuyd, what: floor-lamp",
        "recipes.yaml:24:17: warning: no purpose is named \"stuyd\". Did you mean \"study\"?"
    )]
    [InlineData(
        "recipes.yaml",
        "what: floor-lamp",
        "kit: startr, what: floor-lamp",
        "recipes.yaml:24:13: warning: no kit is named \"startr\". Did you mean \"starter\"?"
    )]
    [InlineData(
        "plan.yaml",
        "version: 1",
        "version: 1\nstyle: [poor, Ruind]",
        ":15: warning: no style is named \"ruind\". Did you mean \"ruined\"?"
    )]
    public void A_mistyped_tag_or_name_is_pointed_out(string file, string right, string wrong, string warning)
    {
        Folder.Run("init", folder.Root);
        folder.Write(file, File.ReadAllText(folder[file]).Replace(right, wrong));
        Assert.EndsWith(warning, FurnishProject().Error.Trim());
    }

    [Fact]
    public void The_shipped_recipes_name_only_known_styles_anchors_and_purposes()
    {
        Mention[] mentions =
        [
            .. Content
                .In("recipes")
                .SelectMany(file => Mentioned.In(Content.Read(file), "style", "if", "anchor", "purpose")),
        ];
        Assert.Contains(mentions, mention => mention.Key == "anchor");
        Assert.Empty(new Typos(Starter.Kit, Starter.Recipes).Among(mentions));
    }

    [Fact]
    public void A_copy_of_everything_that_ships_furnishes_as_the_original_does_and_an_edit_overrides_it()
    {
        string[] names = [.. ShippedRecipes.List().SelectMany(section => section.Names)];
        string listed = Folder.Run("recipes", "list").Out;
        Assert.All(Starter.Recipes.Purposes, purpose => Assert.Contains(purpose, listed));
        Assert.Equal(0, Folder.Run(["recipes", "copy", .. names, "--out", folder["all.yaml"]]).Code);
        Plan plan = PlanFile.Read(Sample.Example("flat.yaml"));
        Assert.Equal(
            Sample.Usual.Furnish(plan).Json(),
            new Furnisher(Starter.Kit, RecipeFile.Read(folder["all.yaml"])).Furnish(plan).Json()
        );
        string edited = folder.Write(
            "mine.yaml",
            Folder.Run("recipes", "copy", "recipes/bathroom").Out.Replace("what: toilet", "what: barrel")
        );
        Assert.NotEmpty(
            new Furnisher(Starter.Kit, RecipeFile.Read(edited)).Furnish(Sample.Room("bathroom", 4, 3)).Tagged("barrel")
        );
        Assert.Contains("is there already", Folder.Run("recipes", "copy", "bedroom", "--out", edited).Error);
        Assert.Contains("Did you mean \"bedroom\"?", Folder.Run("recipes", "copy", "bedrom").Error);
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("de-DE")]
    [InlineData("sv-SE")]
    [InlineData("fa-IR")]
    public void The_locale_changes_nothing(string locale)
    {
        string plan = folder.Write(
            "PLAN.yaml",
            File.ReadAllText(Sample.Example("parlour.yaml")).ToUpperInvariant() + "\n    AT: [-20.5, -3]\n"
        );
        Assert.NotEqual("-1.5", (-1.5).ToString(new CultureInfo(locale)));
        Assert.Equal(Make(CultureInfo.InvariantCulture, "plain"), Make(new CultureInfo(locale), "local"));

        (string Name, string Text)[] Make(CultureInfo culture, string into)
        {
            CultureInfo.CurrentCulture = culture;
            string[][] commands =
            [
                ["furnish", plan, Sample.Example("inn.tmx"), "--format", "json,glb,svg,tscn,tmj,uvtt"],
                ["loot", Sample.Example("ruin.geojson"), "--traces", Sample.Example("ruin-traces.csv")],
                ["world", Sample.Fixture("world.yaml"), "--format", "json"],
            ];
            Assert.All(commands, command => Assert.Equal(0, Folder.Run([.. command, "--out", folder[into]]).Code));
            return folder.Contents(into);
        }
    }
}
