namespace Decorum.Furnishing;

/// <summary>The placements at which an edit tries an item.</summary>
internal static class Placements
{
    /// <summary>The poses near one, on what the item rests on or hangs from.</summary>
    public static IEnumerable<Placement> Near(EditedRoom room, KeptItem item, Pose pose, double reach)
    {
        Site site = room.Space.Site;
        Placement start = Of(room, item, pose);
        if (room.Find(item.Host?.Item.Id) is { } host)
        {
            var seat = new Pose(
                host.Pose.Local(pose.At),
                pose.Y - host.Pose.Y,
                pose.Forward.Unturned(host.Pose.Forward)
            );
            start.Host = host.Index;
            IEnumerable<Placement> onHost = Nudges
                .OnSurfaces(host.Body!, host.Pose, seat)
                .Select(spot => start with { Pose = spot.Pose, Surface = spot.Surface });
            return RoomCheck.Carries(host.Body!, host.Pose, start.Body, pose) ? onHost.Prepend(start) : onHost;
        }
        bool isAtWall = start.Mount != Mount.Ceiling && site.Backs(start.Bounds, Restorer.AtWall);
        IEnumerable<Pose> alongWalls = isAtWall ? Nudges.AlongWalls(site, start.Body, pose, reach) : [];
        return alongWalls.Prepend(pose).Concat(Nudges.Around(pose, reach)).Select(near => start with { Pose = near });
    }

    public static Placement Of(EditedRoom room, KeptItem item, in Pose pose) =>
        new(item.Body!, pose, item.Name, room.Setting)
        {
            Id = item.Item.Id,
            IsByHand = true,
            Mount = item.Item.Mount,
            Role = item.Item.Opens is null ? null : new Role { MustBeReached = true },
        };
}
