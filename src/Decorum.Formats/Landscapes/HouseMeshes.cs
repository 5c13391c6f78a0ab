namespace Decorum.Formats.Landscapes;

/// <summary>The outsides of houses. Each is measured from its house's middle, and sizes are in metres.</summary>
internal static class HouseMeshes
{
    // The plinth is deep enough to reach the ground on any lot, and stops just short of the floor, or they would
    // flicker.
    const double PlinthDepth = 4;
    const double PlinthFoot = -4.02;

    // How much longer and wider than the house each part is. Eaves overhang far more than the ends of the roof do.
    const double PlinthMargin = 0.3;
    const double GableMargin = 0.12;
    const double EavesMargin = 1.2;

    /// <summary>Less than the gables' margin, so that their plaster shows at the ends of the roof.</summary>
    const double RidgeMargin = 0.1;

    /// <summary>The height of the gables for each metre of the house's width, which is a pitch of 36 degrees.</summary>
    const double RisePerWidth = 0.36;

    /// <summary>Keeps the underside of the roof out of the plane of the gables' base.</summary>
    const double RoofLift = 0.01;

    // The chimney starts inside the roof, towards one end and a little off the ridge, and is taller than the gables.
    const double ChimneySide = 0.7;
    const double ChimneyExtraHeight = 0.9;
    const double ChimneyShareAlong = 0.28;
    const double ChimneyOffRidge = 0.8;
    const double ChimneyLift = 0.1;

    // How the top of a box is scaled: not at all, or to a ridge along its length.
    static readonly Vec2 Upright = new(1, 1);
    static readonly Vec2 Ridged = new(1, 0.001);

    static readonly Paint Stone = new("plinth", Scenery.Colour("#8d8983"));
    static readonly Paint[] Roofs =
    [
        new("tiles", Scenery.Colour("#a5533c")),
        new("old-tiles", Scenery.Colour("#8a4a38")),
        new("slate", Scenery.Colour("#5d6470")),
        new("shingles", Scenery.Colour("#8a6f4c")),
    ];

    public static Paint Plaster { get; } = new("plaster", Scenery.Colour("#e9dfc8"));

    /// <summary>It depends on the house's id alone.</summary>
    public static Paint RoofOf(House house) => Roofs[Draws.Seeded(0).For(house.Id).Below(Roofs.Length)];

    /// <summary>The outside of a house, and the walls of its rooms.</summary>
    public static IEnumerable<MeshPart> Whole(House house, Scene interior)
    {
        MeshPart[] outside = Outside(house, wallHeight: interior.Rooms[0].Room.Height);
        return outside.Concat(
            interior.Rooms.SelectMany(room => Shell.Walls(room, interior.WallThickness, house.At, null, Plaster))
        );
    }

    /// <summary>A plinth that reaches down into the ground, and a gabled roof with a chimney.</summary>
    public static MeshPart[] Outside(House house, double wallHeight)
    {
        // The parts are built with the ridge along X, and turned so that it runs the long way of the house.
        bool isWide = house.Size.X >= house.Size.Z;
        double length = isWide ? house.Size.X : house.Size.Z;
        double width = isWide ? house.Size.Z : house.Size.X;
        Vec2 forward = Vec2.Toward(house.Facing + (isWide ? 0 : 90));

        // The roof is taller by as much as its eaves make it wider, so it has the pitch of the gables.
        double gableHeight = width * RisePerWidth;
        double roofHeight = gableHeight * (1 + EavesMargin / width);

        var plinth = new Vec3(length + PlinthMargin, PlinthDepth, width + PlinthMargin);
        var gables = new Vec3(length + GableMargin, gableHeight, width + GableMargin);
        var roof = new Vec3(length + RidgeMargin, roofHeight, width + EavesMargin);
        var chimney = new Vec3(ChimneySide, gableHeight + ChimneyExtraHeight, ChimneySide);
        var chimneyFoot = new Vec3(length * ChimneyShareAlong, wallHeight + ChimneyLift, ChimneyOffRidge);
        return
        [
            Box(Stone, plinth, Upright, new Vec3(0, PlinthFoot, 0)),
            Box(Plaster, gables, Ridged, new Vec3(0, wallHeight, 0)),
            Box(RoofOf(house), roof, Ridged, new Vec3(0, wallHeight + RoofLift, 0)),
            Box(Stone, chimney, Upright, chimneyFoot),
        ];

        MeshPart Box(Paint paint, Vec3 size, Vec2 taper, Vec3 foot)
        {
            List<Vec3> corners = Loft.Box(size, bevel: 0, taper).Triangles();
            return new MeshPart(paint, [.. corners.Select(corner => Place(corner, foot))]);
        }

        Vec3 Place(Vec3 corner, Vec3 foot) =>
            (corner + foot).Flat.Turned(forward).AtHeight(house.Floor + corner.Y + foot.Y);
    }
}
