namespace Decorum.Plans;

/// <summary>What joins two storeys.</summary>
public enum StairKind
{
    /// <summary>A flight of steps.</summary>
    Stairs,

    /// <summary>A ladder up through an open hole.</summary>
    Ladder,

    /// <summary>A ladder up through a hatch.</summary>
    Trapdoor,

    /// <summary>A slope without steps.</summary>
    Ramp,
}

/// <summary>A way from one room up to another. Its floor is kept free, and so is a landing at each end.</summary>
/// <param name="From">The middle of its lowest edge.</param>
/// <param name="To">The middle of its highest edge. For a ladder, the two span the hole.</param>
/// <param name="Lower">The id of the room at its foot; null for a way out of the level.</param>
/// <param name="Upper">The id of the room at its head; null for a way out of the level.</param>
public sealed record Stair(Vec2 From, Vec2 To, string? Lower, string? Upper)
{
    /// <summary>How it is climbed.</summary>
    public StairKind Kind { get; init; }

    /// <summary>The points between its ends at which its middle line turns, from the foot up.</summary>
    public IReadOnlyList<Vec2> Bends { get; init; } = [];

    /// <summary>In metres.</summary>
    public double Width { get; init; } = 1;

    /// <summary>Unique among the doors and stairs of a level. A scene gives one to each that has none.</summary>
    public string? Id { get; init; }

    /// <summary>Lower-case words, as on a door.</summary>
    public IReadOnlyList<string> Tags { get; init; } = [];

    /// <summary>Its lock, if it has one.</summary>
    public DoorLock? Lock { get; init; }

    /// <summary>
    /// The metres that it climbs. Between two rooms their floors decide, and a way out climbs one storey unless this
    /// says otherwise. In a scene it is always given.
    /// </summary>
    public double? Rise { get; init; }

    /// <summary>The height of its foot in the world, once it is resolved.</summary>
    internal double Bottom { get; init; }

    /// <summary>The height of its head in the world, once it is resolved.</summary>
    internal double Top => Bottom + Rise.GetValueOrDefault();

    internal Source Source { get; init; }

    /// <summary>It is walked up, and not climbed.</summary>
    internal bool IsFlight => Kind is StairKind.Stairs or StairKind.Ramp;

    /// <summary>The straight parts of its middle line, from the foot up. There is at least one.</summary>
    internal StairLeg[] Legs
    {
        get
        {
            // A point that is given twice makes no leg.
            const double Same = 0.001;
            List<StairLeg> legs = [];
            var last = new StairLeg(From, From, 0);
            foreach (Vec2 point in Bends.Append(To))
            {
                if ((point - last.To).Length < Same)
                    continue;
                last = new StairLeg(last.To, point, last.Start + last.Length);
                legs.Add(last);
            }
            return legs.Count == 0 ? [new StairLeg(From, To, 0)] : [.. legs];
        }
    }

    /// <summary>Its legs, each running on past its bends to fill their corners.</summary>
    internal StairLeg[] FullLegs
    {
        get
        {
            StairLeg[] legs = Legs;
            return [.. legs.Select((leg, index) => leg.Lengthened(Overrun(index), Overrun(index + 1)))];

            double Overrun(int bend) =>
                bend == 0 || bend == legs.Length ? 0 : StairLeg.Overrun(legs[bend - 1], legs[bend], Width);
        }
    }

    /// <summary>Its length on the plan, by way of its bends.</summary>
    internal double Run => Legs.Sum(leg => leg.Length);

    /// <summary>The direction in which it starts to climb.</summary>
    internal Vec2 Up => Legs[0].Up;

    /// <summary>
    /// The ring around it, with the inside on each edge's inward side. That of a straight stair is the two corners at
    /// its foot, then the two at its head.
    /// </summary>
    internal Vec2[] Footprint =>
        Legs is [var only] ? only.Corners(Width) : Outlines.Around(FullLegs.Select(leg => leg.Corners(Width)));

    /// <summary>How a message names it.</summary>
    internal string Label => $"the {Kind.ToString().ToLowerInvariant()} at {From}";

    internal string[] Words => WayTags.Words(Kind, Id, Tags, Lock);

    internal DecorumException Error(string message) => new(Source, $"{Label}: {message}");
}

/// <summary>A stair that takes up part of a room, or ends in it.</summary>
/// <param name="Stair">The resolved stair.</param>
/// <param name="Landing">
/// The edge by which it is left into this room, whose inward side is the floor. Null if it only passes through.
/// </param>
internal sealed record StairInRoom(Stair Stair, (Vec2 From, Vec2 To)? Landing);
