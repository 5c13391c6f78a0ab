namespace Decorum.Clutter;

/// <summary>Which part of a side or a surface a thing keeps to.</summary>
internal enum Align
{
    Any,
    Centre,
    Back,
    Front,
    Left,
    Right,
    End,
}
