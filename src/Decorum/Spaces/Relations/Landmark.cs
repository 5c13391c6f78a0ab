namespace Decorum.Spaces;

/// <summary>What a relation is to.</summary>
internal enum Landmark
{
    Items,
    Door,
    Window,
    Corner,
    Centre,
}
