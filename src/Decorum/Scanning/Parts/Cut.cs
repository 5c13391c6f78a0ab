namespace Decorum.Scanning;

/// <summary>Why a floor is parted at a cut.</summary>
internal enum CutKind
{
    /// <summary>It is not.</summary>
    None,

    /// <summary>The floor widens on both sides.</summary>
    Doorway,

    /// <summary>A corridor meets a room.</summary>
    Mouth,

    /// <summary>Behind it is only a shallow recess, such as that of a shut door.</summary>
    Recess,
}

/// <summary>A line across a floor, from a corner that juts into it to the wall opposite.</summary>
internal sealed record Cut(Vec2 From, Vec2 To)
{
    /// <summary>No single door is wider, in metres.</summary>
    public const double DoorWidth = 1.3;

    /// <summary>The most metres through a wall at a doorway of usual width. A longer way is a corridor.</summary>
    const double ThickestWall = 1.55;

    /// <summary>It carries on the line of a wall that has ended.</summary>
    public bool ContinuesWall { get; init; }

    /// <summary>The slighter of the things at its two ends.</summary>
    public Bulk Touches { get; init; }

    /// <summary>Both its ends are corners.</summary>
    public bool JoinsCorners { get; init; }

    /// <summary>There is a lintel or an arch over it.</summary>
    public bool IsFramed { get; init; }

    public CutKind Kind { get; init; }

    public double Width => (To - From).Length;

    public Vec2 Middle => (From + To) / 2;

    public Vec2 Along => (To - From).Unit;

    /// <summary>The most depth of a doorway here. A level with wide gates has thick walls.</summary>
    public double DeepestDoorway => Math.Max(ThickestWall, Width / 2);
}
