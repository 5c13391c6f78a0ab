using System.CommandLine.Invocation;

namespace Decorum.Cli;

/// <summary>Runs the command that the arguments name. Bad input ends in a message and an exit code.</summary>
internal static class CommandLine
{
    /// <param name="args">The command and its options.</param>
    /// <param name="output">For results.</param>
    /// <param name="error">For problems and progress.</param>
    /// <param name="progress">Whether progress may redraw its line.</param>
    /// <returns>An <see cref="ExitCode"/>.</returns>
    public static int Run(string[] args, TextWriter output, TextWriter error, bool progress = false)
    {
        var terminal = new Terminal(output, error, progress);
        // A file's name may start with "@", and "-ab" is not "-a -b".
        var syntax = new ParserConfiguration { ResponseFileTokenReplacer = null, EnablePosixBundling = false };
        ParseResult parsed = Commands(terminal).Parse(args, syntax);
        try
        {
            return Invoke(parsed, terminal);
        }
        catch (Exception thrown) when (DecorumException.Root(thrown) is DecorumException known)
        {
            error.WriteLine(known.Message);
            return ExitCode.BadInput;
        }
        catch (Exception thrown) when (DecorumException.Root(thrown) is OutOfMemoryException)
        {
            error.WriteLine(
                "there is not enough memory for this input. Split it, lower --threads, or give the process more."
            );
            return ExitCode.BadInput;
        }
    }

    static RootCommand Commands(Terminal terminal) =>
        new("Dresses game levels with furniture, clutter, loot, forests and villages. Example: decorum init my-level")
        {
            new InitCommand(terminal).Create(),
            new FurnishCommand(terminal).Create(),
            new ScanCommand(terminal).Create(),
            new ExportCommand(terminal).Create(),
            new CheckCommand(terminal).Create(),
            new ExplainCommand(terminal).Create(),
            new KitCommand(terminal).Create(),
            new RecipesCommand(terminal).Create(),
            new NetCommand(terminal).Create(),
            new LootCommand(terminal).Create(),
            new WorldCommand(terminal).Create(),
            new PlanCommand(terminal).Create(),
            new StudioCommand(terminal).Create(),
        };

    static int Invoke(ParseResult parsed, Terminal terminal)
    {
        // Left to itself, the parser would print the whole help and exit with the code that stands for "unmet".
        if (parsed.Action is ParseErrorAction)
        {
            IEnumerable<string> mistakes = parsed.Errors.Select(mistake => mistake.Message).Distinct();
            throw new DecorumException($"{string.Join("\n", mistakes)}\nAdd --help to see the usage.");
        }

        var invocation = new InvocationConfiguration
        {
            Output = terminal.Out,
            Error = terminal.Error,
            EnableDefaultExceptionHandler = false,
        };
        return parsed.Invoke(invocation);
    }
}
