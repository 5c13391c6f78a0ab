using System.Xml.Linq;
using static Decorum.Formats.Pictures.Svg;

namespace Decorum.Formats.Pictures;

/// <summary>Draws one room's share of each layer of a floor plan.</summary>
/// <param name="scene">Its scene.</param>
/// <param name="furnished">The room.</param>
/// <param name="items">Its items.</param>
/// <param name="shift">From the plan to the page, in metres.</param>
internal sealed class RoomDrawing(Scene scene, SceneRoom furnished, Item[] items, Vec2 shift)
{
    public const double PixelsPerMetre = 90;

    /// <summary>In metres. A thinner wall is drawn this thick, so that it shows.</summary>
    const double LeastWallThickness = 0.12;

    /// <summary>In metres. A fixture that starts higher is drawn as a plan draws a beam, in broken lines.</summary>
    const double OverheadHeight = 1;

    const int EllipseSegments = 20;

    /// <summary>In square metres. A larger prop is drawn box by box, so that the L of a sofa shows.</summary>
    const double LargePropArea = 2.2;

    /// <summary>Any number would do. It fixes which kind of prop gets which colour.</summary>
    const int ColourSeed = 3;

    Room Room => furnished.Room;

    /// <summary>Decorum builds it, and is told of no gap.</summary>
    bool HasWallsAllRound => !scene.IsBuilt && Room.Fixtures.Count == 0;

    double WallStroke => Math.Max(LeastWallThickness, scene.WallThickness) * PixelsPerMetre;

    /// <summary>Only where the room has them.</summary>
    public IEnumerable<XElement> Walls()
    {
        var stretches = HasWallsAllRound ? [] : WallStretches.Of(Room).ToArray();
        if (stretches.All(stretch => stretch.HasWall))
            return [Area("wall", Room.AllRings, ("stroke-width", WallStroke))];
        return stretches
            .Where(stretch => stretch.HasWall)
            .Select(wall =>
                Line(
                    "wall",
                    ToPixel(wall.From),
                    ToPixel(wall.To),
                    ("stroke-width", WallStroke),
                    ("stroke-linecap", "square")
                )
            );
    }

    /// <summary>The level's own solids from the floor up, and the edges that have no wall.</summary>
    public IEnumerable<XElement> Fixtures()
    {
        foreach (
            Fixture fixture in Room
                .Fixtures.Where(fixture => fixture.Kind != FixtureKind.Gap)
                .OrderBy(fixture => fixture.High)
        )
        {
            string title = Invariant($"fixture, {fixture.Low:0.##} to {fixture.High:0.##} m high");
            yield return Area(StyleOf(fixture), [Prism.CornersOf(fixture.Box)], Tag("title", title));
        }
        if (HasWallsAllRound)
            yield break;
        foreach (var (from, to, _) in WallStretches.Of(Room).Where(stretch => !stretch.HasWall))
            yield return Line("unwalled", ToPixel(from), ToPixel(to));
    }

    /// <summary>Draws the doors and stairs of this room.</summary>
    public WayDrawing Ways => new(Room, WallStroke, ToPixel);

    /// <summary>The floor, its water, and the areas of it that are kept clear or must be reached.</summary>
    public IEnumerable<XElement> Floor()
    {
        yield return Area("floor", Room.AllRings, Data(GameData.Of(Room)));
        if (Room.Water.Count > 0)
        {
            foreach (var pool in Shapes.Polygons(Shell.OnFloor(Room, Room.Water)))
                yield return Area("water", pool.InteriorRings.Prepend(pool.ExteriorRing).Select(Shapes.Corners));
        }
        foreach (IReadOnlyList<Vec2> area in Room.KeepClear)
            yield return Area("clear", [area]);
        foreach (IReadOnlyList<Vec2> area in Room.Reach)
            yield return Area("reach", [area]);
    }

    /// <summary>From the floor up, so that each lies over what it rests on.</summary>
    public IEnumerable<XElement> Items() =>
        items
            .Where(item => !item.Prop.IsMarker)
            .OrderBy(item => item.WorldBounds.Min.Y)
            .ThenBy(item => item.WorldBounds.Max.Y)
            .Select(DrawItem);

    /// <summary>Where a character can walk, the zones that are claimed, and where items are used from.</summary>
    /// <param name="withPadding">
    /// Whether to draw the solver's own zones, if the room has them. A scene.json does not keep their padding.
    /// </param>
    public IEnumerable<XElement> Debug(bool withPadding)
    {
        Space space = RebuildSpace();
        IEnumerable<Vec2[]> runs = space.Walkways.Reach.Runs();
        yield return Area("walk", runs.Select(run => Array.ConvertAll(run, space.Site.World.Point)));
        foreach (var zone in withPadding && furnished.Zones.Count > 0 ? furnished.Zones : ZonesOf(space))
            yield return Area($"zone-{zone.Kind}", [zone.Corners]);
        foreach (Vec2 point in items.SelectMany(item => item.Use))
            yield return Dot("use", ToPixel(point), radius: 3);
    }

    public IEnumerable<XElement> Labels() =>
        [.. PlanLabels.ForItems(items, ToPixel), .. PlanLabels.ForRoom(furnished, ToPixel(MostOpenSpot()))];

    /// <summary>Markers, keys and notes, which go over everything else.</summary>
    public IEnumerable<XElement> Marks()
    {
        foreach (Item marker in items.Where(item => item.Prop.IsMarker))
            yield return PlanMarks.Marker(marker, ToPixel(marker.WorldBounds.Centre.Flat));
        foreach (Item key in items.Where(item => item.Opens is not null))
            yield return PlanMarks.Key(key, ToPixel(key.WorldBounds.Centre.Flat));
        foreach (RoomNote note in Room.Notes)
            yield return PlanMarks.Note(note, ToPixel(note.At));
    }

    static string StyleOf(Fixture fixture)
    {
        if (fixture.Kind == FixtureKind.Top)
            return "fixture top";
        return fixture.Low > OverheadHeight ? "fixture overhead" : "fixture";
    }

    /// <summary>What a space keeps clear for doors, windows and the view.</summary>
    static IEnumerable<Zone> ZonesOf(Space space)
    {
        for (int index = 0; index < space.Claims.Count; index++)
        {
            Claim claim = space.Claims[index];
            if (claim.Kind is not (ClaimKind.Door or ClaimKind.Window or ClaimKind.View))
                continue;
            Box box = claim.IsFixed ? claim.InnerHalf : claim.Box;
            IEnumerable<Vec2> corners = Enumerable.Range(0, 4).Select(box.Corner).Select(space.Site.World.Point);
            yield return new Zone(claim.Kind.ToString().ToLowerInvariant(), [.. corners]);
        }
    }

    XElement DrawItem(Item item)
    {
        bool isUpright = ItemPose.IsUpright(item);
        bool looksRound = isUpright && IsRound(item.Prop);
        IEnumerable<Vec2[]> outlines = looksRound ? [RoundOutline(item)] : BoxOutlines(item);
        string style = item.Mount is Mount.Wall or Mount.Ceiling ? "item hung" : "item";
        bool showsFront = isUpright && !looksRound && item.Use.Count > 0;
        return Tag(
            "g",
            Tag("title", item.Id),
            GameData.Concerns(item) ? Data(GameData.Of(item)) : null,
            ("fill", ColourOf(item.Prop).ToString()),
            outlines.Select(outline => Area(style, [outline])),
            showsFront ? FrontMark(item) : null
        );
    }

    /// <summary>A heavy line along the middle half of the item's front.</summary>
    XElement FrontMark(Item item)
    {
        Vec3 size = item.Prop.Size;
        Vec2 from = item.ToWorld(new Vec3(-size.X / 4, 0, size.Z / 2)).Flat;
        Vec2 to = item.ToWorld(new Vec3(size.X / 4, 0, size.Z / 2)).Flat;
        return Line("front", ToPixel(from), ToPixel(to));
    }

    static bool IsRound(Prop prop) => prop.Surfaces.Any(surface => surface.Round) || Query.Has(prop.Tags, "round");

    static Vec2[] RoundOutline(Item item)
    {
        IEnumerable<Vec2> ellipse = Rings.Ellipse(default, item.Prop.Size.Flat / 2, EllipseSegments);
        return [.. ellipse.Select(point => item.ToWorld(point.AtHeight(0)).Flat)];
    }

    static IEnumerable<Vec2[]> BoxOutlines(Item item)
    {
        Prop prop = item.Prop;
        if (prop.Size.X * prop.Size.Z > LargePropArea && prop.Boxes.Count > 0)
            return prop.Boxes.OrderBy(box => box.Max.Y).Select(box => Footprint(item, box));
        return [Footprint(item, Bounds.Standing(prop.Size))];
    }

    /// <summary>The outline of one of an item's boxes from above, however the item lies.</summary>
    static Vec2[] Footprint(Item item, Bounds box)
    {
        IEnumerable<Vec2> corners = Enumerable.Range(0, 8).Select(i => item.ToWorld(box.Corner(i)).Flat.Rounded);
        var hull = Shapes.Factory.CreateMultiPointFromCoords([.. corners.Select(Shapes.At)]).ConvexHull();
        return [.. hull.Coordinates.Select(Shapes.Point)];
    }

    /// <summary>A pale colour for each kind of prop.</summary>
    static Rgb ColourOf(Prop prop)
    {
        Draws draws = Draws.Seeded(ColourSeed).For(prop.TagWords.FirstOrDefault() ?? prop.Name);
        float red = 0.74f + 0.22f * (float)draws.For(0).Unit;
        float green = 0.74f + 0.18f * (float)draws.For(1).Unit;
        float blue = 0.68f + 0.22f * (float)draws.For(2).Unit;
        return new Rgb(red, green, blue);
    }

    /// <summary>The walkable floor is worn away from its edges, and the spot is the last of it to be left.</summary>
    Vec2 MostOpenSpot()
    {
        BitGrid open = RebuildSpace().Walkways.Reach;
        while (open.Erode()) { }
        if (open.Count() == 0)
            return Rings.Centroid(Room.Outline);

        var middleCell = open.Nth(open.Count() / 2);
        return new Site(Room, scene.CharacterRadius).World.Point(open.Point(middleCell));
    }

    Space RebuildSpace() => Validity.Rebuild(Room, items, scene.CharacterRadius, []);

    XElement Area(string style, IEnumerable<IEnumerable<Vec2>> rings, params object?[] content) =>
        Svg.Path(style, rings.Select(ring => ring.Select(ToPixel)), content);

    Vec2 ToPixel(Vec2 point) => (point + shift) * PixelsPerMetre;
}
