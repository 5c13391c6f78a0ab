namespace Decorum;

/// <summary>
/// Bad input. The message names the file, the place, the cause and the remedy, and is fit to show to a user.
/// </summary>
public sealed class DecorumException : Exception
{
    /// <summary>An error that belongs to no one place in a file.</summary>
    public DecorumException(string message)
        : base(message) { }

    internal DecorumException(Source source, string message)
        : base(source.File is null ? message : $"{source}: {message}") => At = source;

    internal Source At { get; }

    /// <summary>
    /// The first cause of an error. GetBaseException stops short of it when several threads failed together.
    /// </summary>
    internal static Exception Root(Exception error) => error.InnerException is { } inner ? Root(inner) : error;
}
