namespace Decorum.Furnishing;

/// <summary>Which kept items have the first pick of their places.</summary>
internal enum Rank
{
    /// <summary>The designer's or the player's, and what holds those up.</summary>
    Given,
    Essential,
    Ordinary,
}

/// <summary>An item of an earlier scene on its way back into a space. Its poses are in that space's frame.</summary>
internal sealed class KeptItem(Item item, Body was, Body? body, Pose pose)
{
    /// <summary>Poses that differ by less than this many metres differ by rounding.</summary>
    const double SamePlace = 0.0005;

    public Item Item { get; set; } = item;

    /// <summary>The last part of its id, less the number.</summary>
    public string Name { get; } = ItemIds.NameOf(item.Id);

    /// <summary>Its prop as the earlier scene measured it.</summary>
    public Body Was { get; } = was;

    /// <summary>Its prop as it is today; null if that has left the kit.</summary>
    public Body? Body { get; set; } = body;

    /// <summary>Where the earlier scene has it.</summary>
    public Pose Start { get; } = pose;

    /// <summary>Where it should be.</summary>
    public Pose Pose { get; set; } = pose;

    /// <summary>Where it was made, if it has been moved by hand since.</summary>
    public Pose? Made { get; set; }

    /// <summary>Where it should be once its row has been fitted to the wall, if that is being tried.</summary>
    public Pose? Slid { get; set; }

    /// <summary>The trouble that it had where it stood, before its row was fitted.</summary>
    public string? FirstTrouble { get; set; }

    /// <summary>That row has no room for it.</summary>
    public bool IsSqueezedOut { get; set; }

    public KeptItem? Parent { get; set; }

    /// <summary>What it rests on.</summary>
    public KeptItem? Host { get; set; }

    /// <summary>What it goes along with: its host, or else its parent.</summary>
    public KeptItem? Leader { get; private set; }

    /// <summary>The first of its group: itself, if it goes along with nothing.</summary>
    public KeptItem Root => Leader?.Root ?? this;

    public List<KeptItem> Followers { get; } = [];

    /// <summary>Its pose in its leader's frame.</summary>
    public Pose Seat { get; private set; }

    /// <summary>Which of the room's pins it is, or -1.</summary>
    public int Pin { get; set; } = -1;

    /// <summary>The plan had a pin for it, and has none now.</summary>
    public bool HasLostPin { get; set; }

    public Rank Rank { get; set; } = Rank.Ordinary;

    /// <summary>It is one of a run, as a kitchen counter is.</summary>
    public bool IsUnit { get; set; }

    /// <summary>It is a unit that its run can do without, and that is of no use by itself.</summary>
    public bool IsSpareUnit { get; set; }

    /// <summary>It had its back to a wall.</summary>
    public bool WasAtWall { get; set; }

    /// <summary>Why it is not to be kept, wherever it might fit.</summary>
    public string? Barred { get; set; }

    /// <summary>Why the plan has given it another pose or another prop.</summary>
    public string? Redirected { get; set; }

    /// <summary>Its index in the space, or -1 while it is not there.</summary>
    public int Index { get; set; } = -1;

    /// <summary>Why it could not stay where it should be.</summary>
    public string? Trouble { get; set; }

    /// <summary>That trouble was with a walkway.</summary>
    public bool HasMetWalkway { get; set; }

    /// <summary>Someone has chosen its place.</summary>
    public bool IsGiven => Pin >= 0 || Item.IsPlacedByHand;

    /// <summary>The item and all that rests on it, from the bottom up.</summary>
    public IEnumerable<KeptItem> Pile =>
        Followers.Where(follower => follower.Host == this).SelectMany(follower => follower.Pile).Prepend(this);

    public static bool AreSame(in Pose one, in Pose other) =>
        (one.At - other.At).Length < SamePlace
        && Math.Abs(one.Y - other.Y) < SamePlace
        && (one.Forward - other.Forward).Length < SamePlace;

    /// <summary>Makes it go along with another, unless that goes along with it.</summary>
    /// <param name="leader">The other.</param>
    /// <param name="frame">Where the other was when this one got its place.</param>
    public bool TryFollow(KeptItem leader, in Pose frame)
    {
        for (KeptItem? ahead = leader; ahead is not null; ahead = ahead.Leader)
        {
            if (ahead == this)
                return false;
        }
        Leader = leader;
        leader.Followers.Add(this);
        Seat = new Pose(frame.Local(Start.At), Start.Y - frame.Y, Start.Forward.Unturned(frame.Forward));
        return true;
    }

    /// <summary>Parts it from its leader.</summary>
    public void Leave()
    {
        Leader?.Followers.Remove(this);
        Leader = null;
        Host = null;
    }

    /// <summary>The item at a pose, as it is put to a space in which its parent and its host already are.</summary>
    public Placement PlacementAt(in Pose at, Space space, Setting setting)
    {
        int parent = Parent?.Index ?? -1;
        return new Placement(Body!, at, Name, setting)
        {
            Id = Item.Id,
            IsKept = true,
            IsDressed = true,
            IsByHand = Item.IsPlacedByHand,
            Pin = Pin,
            Mount = Item.Mount == Mount.Ground ? Mount.Floor : Item.Mount,
            Parent = parent,
            Host = Host?.Index ?? -1,
            Group = parent < 0 ? -1 : space.Items[parent].Group,
            Padding = Body!.Upright ? Body.Prop.Padding with { Back = 0 } : default,
            Role = Item.Opens is null ? null : new Role { Opens = Item.Opens, MustBeReached = true },
        };
    }
}
