namespace Decorum.Cli;

/// <summary>Where a command writes.</summary>
/// <param name="Out">Results.</param>
/// <param name="Error">Problems and progress.</param>
/// <param name="Live">A person is watching, so progress may redraw its line.</param>
internal sealed record Terminal(TextWriter Out, TextWriter Error, bool Live)
{
    public void Print(IEnumerable<string> lines)
    {
        foreach (string line in lines)
            Out.WriteLine(line);
    }

    public void Warn(IEnumerable<string> lines)
    {
        foreach (string line in lines)
            Error.WriteLine(line);
    }
}
