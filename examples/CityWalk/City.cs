using Decorum.Geometry;
using Decorum.Plans;
using Decorum.Runtime;

namespace CityWalk;

/// <summary>
/// 10 by 10 districts of 25 by 10 houses of 4 rooms: 100,000 rooms, none of which exists until it is near.
/// </summary>
internal static class City
{
    // In houses.
    public const int Columns = 250;
    public const int Rows = 100;
    const int DistrictColumns = 25;
    const int DistrictRows = 10;

    const double EyeHeight = 1.6;

    /// <summary>The metres that each house has to itself, with its share of the streets.</summary>
    static readonly Vec2 LotSize = new(14, 20);

    /// <summary>From the corner of its lot, about the middle of any house.</summary>
    static readonly Vec2 HouseMiddle = new(5, 4);

    /// <summary>A group lists its parts only when a player comes near, so the whole city costs nothing yet.</summary>
    public static Streamable Streamable => Streamable.Group("city", Lots(0, 0, Columns, Rows), Districts);

    /// <summary>The eyes of a player who stands in the middle of a house.</summary>
    public static Vec3 Inside(int column, int row)
    {
        Vec2 middle = LotCorner(column, row) + HouseMiddle;
        return new Vec3(middle.X, EyeHeight, middle.Z);
    }

    static Vec2 LotCorner(int column, int row) => new(column * LotSize.X, row * LotSize.Z);

    static Rect Lots(int column, int row, int across, int down) =>
        new(LotCorner(column, row), LotCorner(column + across, row + down));

    static IEnumerable<Streamable> Districts()
    {
        for (int row = 0; row < Rows; row += DistrictRows)
        {
            for (int column = 0; column < Columns; column += DistrictColumns)
                yield return District(column, row);
        }
    }

    static Streamable District(int column, int row)
    {
        Rect area = Lots(column, row, DistrictColumns, DistrictRows);
        return Streamable.Group($"district-{column}-{row}", area, () => Houses(column, row));
    }

    static IEnumerable<Streamable> Houses(int firstColumn, int firstRow)
    {
        for (int row = firstRow; row < firstRow + DistrictRows; row++)
        {
            for (int column = firstColumn; column < firstColumn + DistrictColumns; column++)
                yield return House(column, row);
        }
    }

    static Streamable House(int column, int row) =>
        Streamable.House($"{column}-{row}", Lots(column, row, 1, 1), () => HousePlan(column, row));

    /// <summary>
    /// A living room and a kitchen in front of a bedroom and a bathroom, in metres from the lot's corner.
    /// </summary>
    static Plan HousePlan(int column, int row)
    {
        // Living rooms come in six widths, mixed so that no house is like the one beside it or behind it.
        int widthStep = (column * 7 + row * 3) % 6;

        // The x of the walls that run from front to back, and the z of those that run across.
        double kitchenWall = 4.6 + 0.2 * widthStep;
        double bathroomWall = kitchenWall + 1.2;
        double sideWall = kitchenWall + 3.8;
        const double MiddleWall = 4.4;
        const double BackWall = 8;

        Vec2 corner = LotCorner(column, row);
        Opening frontDoor = Door(At(0.4, 0), At(1.3, 0));
        Opening kitchenDoor = Door(At(kitchenWall, 3), At(kitchenWall, 3.9));
        Opening bedroomDoor = Door(At(kitchenWall - 1.3, MiddleWall), At(kitchenWall - 0.4, MiddleWall));
        Opening bathroomDoor = Door(At(bathroomWall, 4.8), At(bathroomWall, 5.6));
        Opening frontWindow = Window(At(2.2, 0), At(3.6, 0));
        Opening kitchenWindow = Window(At(kitchenWall + 1.2, 0), At(kitchenWall + 2.6, 0));
        Opening bedroomWindow = Window(At(0, 5.6), At(0, 6.8));

        // A door between two rooms need only be given to one of them.
        return new Plan([
            Room(
                "living-room",
                At(0, 0),
                At(kitchenWall, MiddleWall),
                frontDoor,
                kitchenDoor,
                bedroomDoor,
                frontWindow
            ),
            Room("kitchen", At(kitchenWall, 0), At(sideWall, MiddleWall), kitchenWindow),
            Room("bedroom", At(0, MiddleWall), At(bathroomWall, BackWall), bathroomDoor, bedroomWindow),
            Room("bathroom", At(bathroomWall, MiddleWall), At(sideWall, BackWall)),
        ]);

        Vec2 At(double x, double z) => corner + new Vec2(x, z);
    }

    static Opening Door(Vec2 from, Vec2 to) => new(OpeningKind.Door, from, to);

    static Opening Window(Vec2 from, Vec2 to) => new(OpeningKind.Window, from, to);

    /// <summary>A rectangle. A house has one room of each purpose, so that serves as its id too.</summary>
    static Room Room(string purpose, Vec2 min, Vec2 max, params Opening[] openings)
    {
        Vec2[] outline = [min, new(max.X, min.Z), max, new(min.X, max.Z)];
        return new Room(purpose, purpose, outline) { Openings = openings };
    }
}
