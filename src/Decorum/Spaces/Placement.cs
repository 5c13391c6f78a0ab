namespace Decorum.Spaces;

/// <summary>An item as it is proposed to a space, and as the space keeps it.</summary>
internal struct Placement(Body body, in Pose pose, string name, Setting setting)
{
    /// <summary>What clears a character's head by less than this is still in the way.</summary>
    const double HeadMargin = 0.01;

    /// <summary>What is below the height of a step by less than this is still in the way.</summary>
    const double StepMargin = 0.005;

    public Body Body = body;

    /// <summary>In the site's frame.</summary>
    public Pose Pose = pose;

    /// <summary>What holds it up. Indoors, a prop made for terrain stands on the floor.</summary>
    public Mount Mount = body.Prop.Mount == Mount.Ground ? Mount.Floor : body.Prop.Mount;

    /// <summary>The last part of its id.</summary>
    public string Name = name;

    /// <summary>The request that it answers, if it was asked for.</summary>
    public Want? Want;

    /// <summary>The words of that request name it better than <see cref="Name"/> does.</summary>
    public bool NamedByWant;

    /// <summary>What must stay true of it.</summary>
    public Condition[] Conditions = [];

    /// <summary>What the spaces on it inherit.</summary>
    public Setting Setting = setting;

    /// <summary>The item it was placed for, or -1.</summary>
    public int Parent = -1;

    /// <summary>The item it rests on, or -1.</summary>
    public int Host = -1;

    /// <summary>The surface of the host that it must lie within; null when it is stacked.</summary>
    public Surface? Surface;

    /// <summary>
    /// The first item of its group, whose members may stand in each other's padding; -1 starts a group.
    /// </summary>
    public int Group = -1;

    /// <summary>The room that it needs around it.</summary>
    public Padding Padding;

    /// <summary>A recipe gave that padding, so it holds for any prop on any mount, and against disorder too.</summary>
    public bool KeepsClear;

    /// <summary>The room cannot do without it, so it may close off a stretch of empty floor.</summary>
    public bool Essential;

    /// <summary>It has no other place, so it may stand at an edge without a wall, however tall it is.</summary>
    public bool MayBackOnOpenEdge;

    /// <summary>The metres by which a plinth or the like keeps it further forward than a bare wall would.</summary>
    public double StoodOff;

    /// <summary>It was dropped or shoved there, with no regard for the room that others like to have.</summary>
    public bool Careless;

    /// <summary>The designer has taken it out of the finished room.</summary>
    public bool Removed;

    /// <summary>Which of the room's pins put it there, or -1.</summary>
    public int Pin = -1;

    /// <summary>Its id, if it has one from an earlier scene.</summary>
    public string? Id;

    /// <summary>It is from an earlier scene.</summary>
    public bool IsKept;

    /// <summary>Its surfaces have their things already, so its fill is not laid.</summary>
    public bool IsDressed;

    /// <summary>The designer put it there, though with no pin.</summary>
    public bool IsByHand;

    /// <summary>What it is to the game, if anything.</summary>
    public Role? Role;

    /// <summary>Keys the decision that chose it.</summary>
    public Draws Origin;

    /// <summary>The name of the fill for its surfaces.</summary>
    public string? Fill = body.Prop.Fill;

    /// <summary>Degrees by which it may stand askew in a room of ordinary tidiness.</summary>
    public double Deviation;

    /// <summary>Keys whatever is decided about it later.</summary>
    public Draws Draws;

    /// <summary>How well it meets its rule's preferences.</summary>
    public double Merit;

    /// <summary>How it came to be there, in words. Only set while the space is tracing.</summary>
    public string? Why;

    /// <summary>Where it stood before disorder moved it. Set by the space.</summary>
    public Pose Home;

    /// <summary>Its claim in the index. Set by the space.</summary>
    public int Claim;

    /// <summary>What it is called in its id and in explanations.</summary>
    public readonly string Label => NamedByWant ? Want!.WordFor(Body.Prop) : Name;

    /// <summary>The designer put it there.</summary>
    public readonly bool Pinned => Pin >= 0 || IsByHand;

    /// <summary>It was there before any rule was followed.</summary>
    public readonly bool IsGiven => Pinned || IsKept;

    public readonly Box Bounds => Pose.Place(Body.Bounds);

    public readonly bool IsRug => Body.IsRug && Mount == Mount.Floor;

    public readonly bool IsThickRug => Body.IsThickRug && Mount == Mount.Floor;

    /// <summary>It is on the floor and takes up room there, as a rug or a marker does not.</summary>
    public readonly bool Stands => Mount == Mount.Floor && !Body.IsRug && !Body.IsMarker;

    /// <summary>A character must be able to get to it, though it is not in the way and has no use.</summary>
    public readonly bool MustBeReached => Body.IsMarker || Role is { MustBeReached: true };

    public readonly bool MayWade => Pinned || Body.IsMarker || Role is { MayWade: true };

    /// <summary>It rests on a fixture, or else on nothing at all.</summary>
    public readonly bool IsOnFixture => Mount == Mount.Surface && Host < 0 && Pose.Y >= Collisions.ContactGap;

    /// <summary>A character has to walk around it.</summary>
    public readonly bool IsObstacle =>
        Host < 0 && !IsOnFixture && !IsRug && !Body.IsPassable && !CanBeWalkedUnder && !CanBeSteppedOver;

    readonly bool CanBeWalkedUnder => Pose.Y >= Body.Clearances.Headroom + HeadMargin;

    readonly bool CanBeSteppedOver => Pose.Y + Body.Size.Y <= Body.Clearances.StepHeight - StepMargin;
}
