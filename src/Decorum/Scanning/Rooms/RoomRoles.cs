namespace Decorum.Scanning;

/// <summary>Picks out the rooms that are only walked through, and those that are too small for any recipe.</summary>
internal static class RoomRoles
{
    /// <summary>A room with this many ways, and no more square metres to each, is a landing or a lobby.</summary>
    const int LandingWays = 3;

    const double LandingAreaPerWay = 2.8;

    /// <summary>With stairs in it, it may have these.</summary>
    const double HallAreaPerWay = 6;

    /// <summary>
    /// So is one with no more than this share of the square on its widest stair, as between two ramps.
    /// </summary>
    const double StairFootShare = 0.7;

    /// <summary>In square metres.</summary>
    const double LargestCupboard = 1.8;

    /// <param name="room">With its openings.</param>
    /// <param name="isLongAndNarrow">It has a corridor's shape.</param>
    /// <param name="stairs">Those that end in it.</param>
    public static Room Settled(Room room, bool isLongAndNarrow, IEnumerable<Stair> stairs)
    {
        int ways = room.Openings.Count(opening => opening.IsWay) + stairs.Count();
        bool isTiny = room.Area < LargestCupboard;
        bool isLanding = ways >= LandingWays && room.Area <= ways * (stairs.Any() ? HallAreaPerWay : LandingAreaPerWay);
        bool isStairFoot = stairs.Any(stair => room.Area <= StairFootShare * stair.Width * stair.Width);
        return room with
        {
            IsCorridor = (ways > 1 && (isLongAndNarrow || isTiny)) || isLanding || isStairFoot,
            IsLeftAlone = room.IsLeftAlone || (isTiny && ways < 2 && room.Purpose is null),
        };
    }
}
