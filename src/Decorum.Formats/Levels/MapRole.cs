namespace Decorum.Formats.Levels;

/// <summary>What a layer, a tile, a sign or an object of a map stands for.</summary>
internal enum MapRole
{
    Floor,
    Wall,
    Door,
    Window,
    Passage,
    Water,

    /// <summary>The designer has put something on the floor here.</summary>
    KeepClear,

    /// <summary>It is known, and has no bearing on the rooms.</summary>
    Ignore,
}
