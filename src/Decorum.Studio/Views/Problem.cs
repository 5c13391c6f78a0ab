namespace Decorum.Studio.Views;

/// <summary>An error, with its place apart so that the editor can mark it.</summary>
internal sealed record Problem(string Message, string? File, int Line, int Column)
{
    public static Problem Of(DecorumException error) =>
        new(PageWording.Of(error.Message), error.At.File, error.At.Line, error.At.Column);
}
