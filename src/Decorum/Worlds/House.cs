namespace Decorum.Worlds;

/// <summary>A house on its lot.</summary>
/// <param name="Id">Its village's name, a slash and its own.</param>
/// <param name="At">The middle of its footprint.</param>
/// <param name="Floor">The height of its floor.</param>
/// <param name="Facing">Where its front door points, in degrees about Y.</param>
/// <param name="Size">Its width and depth.</param>
public sealed record House(string Id, Vec2 At, double Floor, double Facing, Vec2 Size) : IPlaced
{
    /// <summary>From the ground up to the floor.</summary>
    internal const double Step = 0.15;

    /// <summary>From farther than this, the distance to its area will do, and spares turning its box.</summary>
    const double FarAway = 40;

    /// <inheritdoc/>
    public Rect Area => Rect.Around(At, Size.Length / 2);

    internal Pose Pose => new(At, Floor, Vec2.Toward(Facing));

    /// <summary>
    /// Its footprint. Every house has the same heights here, so that only the plan decides an overlap.
    /// </summary>
    internal Box Box => new(At, Vec2.Toward(Facing), Size.X / 2, Size.Z / 2, 0, 1);

    /// <summary>From a point to its footprint; 0 inside it.</summary>
    internal double Distance(Vec2 point)
    {
        double toArea = Area.Distance(point);
        return toArea > FarAway ? toArea : Math.Sqrt(Box.DistanceSquared(point));
    }

    /// <summary>A scene of its plan, where it is in the world.</summary>
    internal Scene Place(Scene inside) =>
        inside with
        {
            Rooms = [.. inside.Rooms.Select(room => room with { Room = Place(room.Room), Made = null })],
            Items = [.. inside.Items.Select(PlaceItem)],
        };

    /// <summary>A room of its plan, where it is in the world.</summary>
    internal Room Place(Room room)
    {
        Pose pose = Pose;
        return room with
        {
            Id = $"{Id}/{room.Id}",
            Floor = Floor,
            Outline = [.. room.Outline.Select(ToWorld)],
            Openings = [.. room.Openings.Select(PlaceOpening)],
            Fixtures = [.. room.Fixtures.Select(PlaceFixture)],
        };

        Fixture PlaceFixture(Fixture fixture) =>
            fixture with
            {
                At = ToWorld(fixture.At),
                Facing = fixture.Facing + Facing,
            };

        Opening PlaceOpening(Opening opening) =>
            opening with
            {
                Id = opening.Id is null ? null : $"{Id}/{opening.Id}",
                From = ToWorld(opening.From),
                To = ToWorld(opening.To),
            };

        Vec2 ToWorld(Vec2 point) => pose.Point(point).Rounded;
    }

    Item PlaceItem(Item item) =>
        item with
        {
            Id = $"{Id}/{item.Id}",
            Room = $"{Id}/{item.Room}",
            Parent = item.Parent is null ? null : $"{Id}/{item.Parent}",
            Position = Pose.Point(item.Position.Flat).AtHeight(Floor + item.Position.Y).Rounded,
            Rotation = (Quat.Yaw(Facing) * item.Rotation).Rounded,
            Use = [.. item.Use.Select(point => Pose.Point(point).Rounded)],
        };
}
