namespace Decorum.Cli;

/// <summary>Where a command writes.</summary>
/// <param name="Out">Results.</param>
/// <param name="Error">Problems and progress.</param>
/// <param name="Live">A person is watching, so progress may redraw its line.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool Live)
{
    public void Warn(IEnumerable<string> lines)
    {
        foreach (string line in lines)
            Error.WriteLine(line);
    }
}

/// <summary>The commands, and the exit codes: 0 done, 1 a fault or an unmet requirement, 2 bad input or usage.</summary>
internal static class CommandLine
{
    public const int Done = 0,
        Unmet = 1,
        BadInput = 2;

    public static int Run(string[] args, TextWriter output, TextWriter error, bool progress = false)
    {
        var terminal = new Terminal(output, error, progress);
        var root = new RootCommand(
            "Dresses game levels with furniture, clutter, loot, forests and villages. Example: decorum init my-level"
        )
        {
            InitCommand.Create(terminal),
            FurnishCommand.Create(terminal),
            CheckCommand.Create(terminal),
            ExplainCommand.Create(terminal),
            KitCommand.Create(terminal),
            RecipesCommand.Create(terminal),
            NetCommand.Create(terminal),
            LootCommand.Create(terminal),
            WorldCommand.Create(terminal),
            PlanCommand.Create(terminal),
            StudioCommand.Create(terminal),
        };
        ParseResult parsed = root.Parse(
            args,
            new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false }
        );
        try
        {
            if (parsed.Action is not System.CommandLine.Invocation.ParseErrorAction)
                return parsed.Invoke(
                    new InvocationConfiguration
                    {
                        Output = output,
                        Error = error,
                        EnableDefaultExceptionHandler = false,
                    }
                );
            throw new DecorumException(
                $"{string.Join("\n", parsed.Errors.Select(mistake => mistake.Message).Distinct())}\nAdd --help to see the usage."
            );
        }
        catch (Exception thrown) when (DecorumException.Root(thrown) is DecorumException known)
        {
            error.WriteLine(known.Message);
            return BadInput;
        }
        catch (Exception thrown) when (DecorumException.Root(thrown) is OutOfMemoryException)
        {
            error.WriteLine(
                "there is not enough memory for this input. Split it, lower --threads, or give the process more."
            );
            return BadInput;
        }
    }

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

    public static Option<bool> Resume(string what) =>
        new("--resume")
        {
            Description = $"Skip the {what} that an earlier run finished from the same files and options.",
        };

    /// <summary>The options of a command that change what is in its files, as one text.</summary>
    public static string Settings(ParseResult given) =>
        string.Join(
            "\n",
            given
                .CommandResult.Children.OfType<System.CommandLine.Parsing.OptionResult>()
                .Where(result => result.Tokens.Count > 0 || !result.Implicit)
                .Where(result =>
                    result.Option.Name is not ("--out" or "--threads" or "--shard" or "--resume" or "--strict")
                )
                .OrderBy(result => result.Option.Name, StringComparer.Ordinal)
                .Select(result => $"{result.Option.Name} {string.Join(" ", result.Tokens)}")
        );

    public static Vec2 Point(string option, string text) =>
        text.Trim('[', ']', '(', ')').Split(',').Select(Node.ParseNumber).ToArray() is [{ } x, { } z]
        && Math.Abs(x) + Math.Abs(z) < 2 * Limits.Coordinate
            ? new Vec2(x, z)
            : throw new DecorumException(
                $"{option} {text} is not a point. Write it as X,Z with decimal points, as in {option} 2.5,-4."
            );
}
