using Decorum.Geometry;
using Decorum.Plans;
using Decorum.Runtime;

namespace CityWalk;

/// <summary>10 by 10 districts of 25 by 10 houses of 4 rooms: 100,000 rooms, none of which exists until it is near.</summary>
internal static class City
{
    public const int Columns = 250,
        Rows = 100;
    static readonly Vec2 Lot = new(14, 20);

    public static Streamable Streamable =>
        Streamable.Group("city", Lots(0, 0, Columns, Rows), () =>
            from z in Enumerable.Range(0, 10)
            from x in Enumerable.Range(0, 10)
            select District(25 * x, 10 * z)
        );

    /// <summary>The middle of a house.</summary>
    public static Vec3 Inside(int column, int row) => new(column * Lot.X + 5, 1.6, row * Lot.Z + 4);

    static Rect Lots(int column, int row, int across, int down) =>
        new(new(column * Lot.X, row * Lot.Z), new((column + across) * Lot.X, (row + down) * Lot.Z));

    static Streamable District(int column, int row) =>
        Streamable.Group($"district-{column}-{row}", Lots(column, row, 25, 10), () =>
            from z in Enumerable.Range(row, 10)
            from x in Enumerable.Range(column, 25)
            select Streamable.House($"{x}-{z}", Lots(x, z, 1, 1), () => House(x, z))
        );

    static Plan House(int column, int row)
    {
        Vec2 corner = Lots(column, row, 1, 1).Min;
        double wall = 4.6 + 0.2 * ((column * 7 + row * 3) % 6),
            width = wall + 3.8;
        return new Plan([
            Room(
                "living-room",
                0,
                0,
                wall,
                4.4,
                Door(0.4, 0, 1.3, 0),
                Door(wall, 3, wall, 3.9),
                Door(wall - 1.3, 4.4, wall - 0.4, 4.4),
                Window(2.2, 0, 3.6, 0)
            ),
            Room("kitchen", wall, 0, width, 4.4, Window(wall + 1.2, 0, wall + 2.6, 0)),
            Room("bedroom", 0, 4.4, wall + 1.2, 8, Door(wall + 1.2, 4.8, wall + 1.2, 5.6), Window(0, 5.6, 0, 6.8)),
            Room("bathroom", wall + 1.2, 4.4, width, 8),
        ]);

        Vec2 At(double x, double z) => corner + new Vec2(x, z);
        Opening Door(double x, double z, double toX, double toZ) => new(OpeningKind.Door, At(x, z), At(toX, toZ));
        Opening Window(double x, double z, double toX, double toZ) => new(OpeningKind.Window, At(x, z), At(toX, toZ));
        Room Room(string purpose, double x, double z, double toX, double toZ, params Opening[] openings) =>
            new(purpose, purpose, [At(x, z), At(toX, z), At(toX, toZ), At(x, toZ)]) { Openings = openings };
    }
}
