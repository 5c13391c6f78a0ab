using System.CommandLine.Parsing;
using Decorum.Formats.Batches;

namespace Decorum.Cli;

/// <summary>The options that several commands have, and the reading of their values.</summary>
internal static class Options
{
    public static Option<string[]> Kits() =>
        new("--kit")
        {
            HelpName = "KIT",
            Description = "starter (the default), a kit file, or PACK=MODELS-DIR. Give it again to combine kits.",
        };

    public static Option<string[]> Recipes() =>
        new("--recipes")
        {
            HelpName = "PATH",
            Description =
                "A file or folder of recipes, fills and nets to lay over the shipped ones. May be given again.",
        };

    /// <param name="result">What the command makes, such as "scene".</param>
    public static Option<long> Seed(string result) =>
        new("--seed") { HelpName = "N", Description = $"The same seed gives the same {result}." };

    public static Option<string> Keep() =>
        new("--keep")
        {
            HelpName = "SCENE.json",
            Description = "An earlier scene: keep what is still valid of it, and mend the rest.",
        };

    public static Option<bool> NoKeep() =>
        new("--no-keep") { Description = "Start afresh, and ignore the scene that the plan keeps." };

    /// <summary>The value of an option if it was typed, and otherwise null.</summary>
    public static T? Typed<T>(this ParseResult given, Option<T> option)
        where T : struct => given.GetResult(option) is { Implicit: false } ? given.GetValue(option) : null;

    public static Option<int> Threads() =>
        new("--threads")
        {
            HelpName = "N",
            DefaultValueFactory = _ => Environment.ProcessorCount,
            Description = "It changes no result.",
        };

    /// <param name="parts">What the job is made of, such as "plans".</param>
    public static Option<bool> Resume(string parts) =>
        new("--resume")
        {
            Description = $"Skip the {parts} that an earlier run finished from the same files and options.",
        };

    /// <summary>The --out of a command that writes a folder of files.</summary>
    public static Option<string> OutFolder(string description) =>
        new("--out")
        {
            Required = true,
            HelpName = "DIR",
            Description = description,
        };

    /// <summary>The --format of a command that writes a scene.</summary>
    public static Option<string> SceneFormats(string byDefault) =>
        new("--format")
        {
            HelpName = "LIST",
            DefaultValueFactory = _ => byDefault,
            Description = $"Any of {string.Join(",", SceneFile.Formats)}.",
        };

    public static Option<string[]> GodotRoots() =>
        new("--godot-root")
        {
            HelpName = "[KIT=]res://DIR",
            Description = "Where the models are in the Godot project, for tscn.",
        };

    public static Option<bool> Debug() =>
        new("--debug") { Description = "Show the layer of claims and walkways in plan.svg." };

    /// <summary>A number that has a default.</summary>
    public static Option<T> Number<T>(string name, string unit, T byDefault, string description) =>
        new(name)
        {
            HelpName = unit,
            Description = description,
            DefaultValueFactory = _ => byDefault,
        };

    /// <summary>The values of an option that may be given any number of times.</summary>
    public static string[] GetAll(this ParseResult given, Option<string[]> option) => given.GetValue(option) ?? [];

    /// <summary>The options that change what a command writes, as a text for <see cref="DoneMarkers"/>.</summary>
    public static string Settings(ParseResult given)
    {
        IEnumerable<string> lines = given
            .CommandResult.Children.OfType<OptionResult>()
            .Where(result => WasTyped(result) && ChangesContents(result.Option))
            .OrderBy(result => result.Option.Name, StringComparer.Ordinal)
            .Select(result => $"{result.Option.Name} {string.Join(" ", result.Tokens)}");
        return string.Join("\n", lines);
    }

    /// <summary>Reads "X,Z", with or without brackets, as it was given to an option.</summary>
    public static Vec2 ParsePoint(Option option, string text)
    {
        string[] parts = text.Trim('[', ']', '(', ')').Split(',');
        double?[] numbers = Array.ConvertAll(parts, Node.ParseNumber);
        if (numbers is [{ } x, { } z] && Math.Abs(x) + Math.Abs(z) < 2 * Limits.Coordinate)
            return new Vec2(x, z);
        throw new DecorumException(
            $"{option.Name} {text} is not a point. Write it as X,Z with decimal points, as in {option.Name} 2.5,-4."
        );
    }

    static bool WasTyped(OptionResult result) => result.Tokens.Count > 0 || !result.Implicit;

    static bool ChangesContents(Option option) =>
        option.Name is not ("--out" or "--threads" or "--shard" or "--resume" or "--strict");
}
