namespace Decorum.Spaces;

/// <summary>Why a space would not take an item. <see cref="Refusals.InWords"/> says what each means.</summary>
internal enum Refusal
{
    None,
    Outside,
    TooTall,
    Unsupported,
    NoCeiling,
    Overlap,
    Fixture,
    Gap,
    OpenEdge,
    Door,
    Window,
    Stairs,
    Water,
    KeptClear,
    Crowds,
    Cramped,
    Hides,
    Hidden,
    Camera,
    CutsWalkway,
    Unreachable,
    Relation,
    Intrudes,
    Size,
    Unique,
    TooMany,
    Companion,
    Fill,
    Full,
    Kept,
}

/// <summary>Refusals in words.</summary>
internal static class Refusals
{
    /// <summary>What a pose did, to follow "it" or a count.</summary>
    public static string InWords(this Refusal refusal) =>
        refusal switch
        {
            Refusal.Outside => "crossed a wall or an edge",
            Refusal.TooTall => "lacked headroom",
            Refusal.Unsupported => "had nothing to hold it",
            Refusal.Overlap => "hit another item",
            Refusal.NoCeiling => "had no ceiling to hang from",
            Refusal.Fixture => "hit a fixture of the level",
            Refusal.Gap => "hung where the wall or the ceiling has a gap",
            Refusal.OpenEdge => "stood tall at an edge that has no wall",
            Refusal.Door => "blocked the door",
            Refusal.Window => "covered the window",
            Refusal.Stairs => "blocked the stairs",
            Refusal.Water => "stood in water",
            Refusal.KeptClear => "stood in an area kept clear",
            Refusal.Crowds => "crowded another item",
            Refusal.Cramped => "lacked room around it",
            Refusal.Hides => "hid something",
            Refusal.Hidden => "would have been hidden",
            Refusal.Camera => "broke the camera's view",
            Refusal.CutsWalkway => "cut a walkway",
            Refusal.Unreachable => "could not be reached",
            Refusal.Relation => "broke a relation that must hold",
            Refusal.Intrudes => "broke a condition of an earlier item",
            Refusal.Size => "was not of the size asked for",
            Refusal.Unique => "would have been a second of a unique prop",
            Refusal.TooMany => "would have been one too many",
            Refusal.Companion => "lacked a required companion",
            Refusal.Fill => "could not hold what its fill requires",
            Refusal.Full => "went over the limit of items in a room",
            Refusal.Kept => "lay in the part of the room that is kept",
            _ => "fitted",
        };
}
