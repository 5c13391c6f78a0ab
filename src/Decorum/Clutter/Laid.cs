namespace Decorum.Clutter;

/// <summary>Whether a fill or a net has placed all that it requires. The default is that it has.</summary>
/// <param name="Failed">Something is missing.</param>
/// <param name="Reason">What, and why. It may be null unless the space is tracing.</param>
internal readonly record struct Laid(bool Failed, string? Reason)
{
    public static Laid Lacks(string? reason) => new(Failed: true, reason);
}
