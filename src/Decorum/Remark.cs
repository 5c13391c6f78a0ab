namespace Decorum;

/// <summary>Something that a user wrote and that was not obeyed, though the work could go on.</summary>
internal readonly record struct Remark(Source At, string Message)
{
    public override string ToString() => At.File is null ? $"warning: {Message}" : $"{At}: warning: {Message}";
}
