namespace Decorum.Furnishing;

/// <summary>The part of a room in which nothing could be before: beyond an old wall, or where a door was.</summary>
/// <param name="was">The room as it was.</param>
/// <param name="now">The room as it is.</param>
/// <param name="shift">How it has moved.</param>
internal sealed class NewFloor(Site was, Site now, Pose shift)
{
    /// <summary>Fewer square metres than this, as when a wall is set back, make room for nothing.</summary>
    const double LeastGain = 0.75;

    /// <summary>Metres by which a thing must be on the new floor.</summary>
    const double Margin = 0.1;

    public bool Any => FreeArea(now) - FreeArea(was) > LeastGain;

    /// <summary>Whether a box of the present room would not have fitted in the earlier one.</summary>
    public bool Holds(in Box box)
    {
        Box before = InEarlierFrame(box);
        before = before.Grown(-Math.Min(Margin, Math.Min(box.HalfWidth, box.HalfDepth) / 2));
        if (!was.Holds(before))
            return true;
        foreach (Claim claim in was.Claims)
        {
            if (Forbids(claim) && claim.Box.Overlaps(before))
                return true;
        }
        return false;
    }

    /// <summary>Whether a box of the present room had its back to a wall of the earlier one.</summary>
    public bool WasAtWall(in Box box) => was.Backs(InEarlierFrame(box), Restorer.AtWall);

    /// <summary>Whether a box of the present room was within the walls of the earlier one.</summary>
    public bool WasInRoom(in Box box) => was.Holds(InEarlierFrame(box));

    static bool Forbids(in Claim claim) =>
        claim.Kind is ClaimKind.Door or ClaimKind.Flight or ClaimKind.Fixture or ClaimKind.KeptClear or ClaimKind.Water;

    static double FreeArea(Site site) =>
        site.Area
        - site.Claims.Where(claim => Forbids(claim))
            .Sum(claim => 4 * claim.InnerHalf.HalfWidth * claim.InnerHalf.HalfDepth);

    Box InEarlierFrame(in Box box) =>
        box with
        {
            Centre = was.World.Local(shift.Local(now.World.Point(box.Centre))),
            Forward = box.Forward.Turned(now.World.Forward).Unturned(shift.Forward).Unturned(was.World.Forward),
        };
}
