using System.Xml.Linq;
using static Decorum.Formats.Pictures.Svg;

namespace Decorum.Formats.Pictures;

/// <summary>
/// Draws every prop of a kit from the front, with an arrow for its front, its boxes in orange and its surfaces in
/// green. Beside it is a person, and the prop again at that person's scale. Lengths are in pixels.
/// </summary>
internal static class ContactSheet
{
    const int TileSide = 170;
    const int InsetWidth = 84;
    const int TileWidth = TileSide + InsetWidth;
    const int CaptionHeight = 56;
    const int TilesPerRow = 6;

    /// <summary>How far above the caption the person stands, to leave room for the near side of the prop.</summary>
    const int InsetLift = 24;

    /// <summary>Pixels in a metre beside the person, unless the prop would not fit there.</summary>
    const double InsetZoom = 44;

    /// <summary>As many as fit under a tile.</summary>
    const int MostRemarkLetters = 44;

    /// <summary>As many as fit under a tile.</summary>
    const int MostTags = 4;

    /// <summary>The size of the arrow, as a share of the prop's longest side.</summary>
    const double ArrowShare = 0.12;

    /// <summary>So great that the lens always lowers it, and every prop fills its tile.</summary>
    const double UnlimitedZoom = 1e6;

    const int EllipseSegments = 16;

    const string StyleSheet =
        "text{font:10px sans-serif;text-anchor:middle;fill:#5b5560}"
        + ".name{font-size:11px;font-weight:bold;fill:#2b2830}"
        + ".box{fill:none;stroke:#e07b20;stroke-width:.7;opacity:.7}"
        + ".surface{fill:#3fa66a;fill-opacity:.3;stroke:#1d7a45;stroke-width:.7}"
        + ".remark{fill:#b3261e}"
        + ".person{fill:#9b96a3}"
        + ".front{fill:#2f6fd1}";

    /// <summary>From in front, above and to one side.</summary>
    static readonly Vec3 ViewDirection = new(-0.5, -0.6, -1);

    /// <summary>The corners of a box's back, front, bottom and top, which between them have all of its edges.</summary>
    static readonly int[][] BoxFaces =
    [
        [0, 1, 3, 2],
        [4, 5, 7, 6],
        [0, 1, 5, 4],
        [2, 3, 7, 6],
    ];

    /// <param name="props">In the order in which they are drawn.</param>
    /// <param name="remarks">What to say under some of them, by name.</param>
    public static string Write(IReadOnlyList<Prop> props, IReadOnlyDictionary<string, string>? remarks = null)
    {
        int columns = Math.Clamp(props.Count, 1, TilesPerRow);
        int rows = (props.Count + TilesPerRow - 1) / TilesPerRow;
        IEnumerable<int> indices = Enumerable.Range(0, props.Count);
        List<XElement> tiles =
        [
            .. indices
                .AsParallel()
                .AsOrdered()
                .Select(index => Tile(props[index], index, remarks?.GetValueOrDefault(props[index].Name))),
        ];
        return Svg.Document(columns * TileWidth, rows * (TileSide + CaptionHeight), StyleSheet, tiles);
    }

    static XElement Tile(Prop prop, int index, string? remark)
    {
        int column = index % TilesPerRow;
        int row = index / TilesPerRow;
        var corner = new Vec2(column * TileWidth, row * (TileSide + CaptionHeight));
        return Moved(corner, Picture(prop, id: Invariant($"prop{index}")), Caption(prop), Remark(remark));
    }

    /// <summary>A rendering of the prop, with its measurements drawn over it.</summary>
    static IEnumerable<XElement> Picture(Prop prop, string id)
    {
        Bounds whole = Bounds.Standing(prop.Size);
        Vec3[] arrow = FrontArrow(prop);
        Vec3[] shown = [.. Enumerable.Range(0, 8).Select(whole.Corner), .. arrow];
        Lens lens = Lens.Around(shown, ViewDirection, UnlimitedZoom, largest: TileSide - 6, margin: 4);
        // It stands at the bottom of its tile, in the middle.
        var corner = new Vec2((TileSide - lens.Width) / 2, TileSide - lens.Height);

        yield return Rendering(prop, lens, corner, id);
        yield return Inset(lens, corner, id);
        IEnumerable<Vec3[]> boxFaces = prop.Boxes.DefaultIfEmpty(whole).SelectMany(FacesOf);
        yield return Svg.Path("box", boxFaces.Select(face => face.Select(ToPixel)));
        foreach (Surface surface in prop.Surfaces)
            yield return Svg.Path("surface", [OutlineOf(surface).Select(ToPixel)]);
        yield return Svg.Path("front", [arrow.Select(ToPixel)]);

        Vec2 ToPixel(Vec3 point)
        {
            Vec3 projected = lens.Project(point);
            return new Vec2(projected.X, projected.Y) + corner;
        }
    }

    /// <summary>A person, and the rendering of the prop shrunk to that person's scale, on one ground.</summary>
    static XElement Inset(Lens lens, Vec2 corner, string renderingId)
    {
        double metresWide = HumanFigure.Width + lens.Width / lens.Zoom;
        double zoom = Math.Min(InsetZoom, InsetWidth / metresWide);
        // Seen from above, heights are foreshortened, and the person's must be too.
        double personZoom = zoom * lens.Up.Y;
        var feet = new Vec2(TileSide + HumanFigure.Width * zoom / 2, TileSide - InsetLift);

        double shrinkage = zoom / lens.Zoom;
        Vec3 foot = lens.Project(default(Vec3));
        var target = new Vec2(TileSide + HumanFigure.Width * zoom, feet.Z);
        Vec2 shift = target - (corner + new Vec2(0, foot.Y)) * shrinkage;
        string placing = Invariant($"translate({Number(shift.X)} {Number(shift.Z)}) scale({shrinkage:0.######})");
        XElement copy = Tag("use", ("href", "#" + renderingId), ("transform", placing));
        return Tag("g", copy, HumanFigure.Draw("person", feet, personZoom));
    }

    static XElement? Remark(string? remark)
    {
        if (remark is null)
            return null;
        string shown = remark.Length <= MostRemarkLetters ? remark : remark[..MostRemarkLetters] + "…";
        return Text("remark", new Vec2(TileWidth / 2, TileSide + 47), shown);
    }

    static XElement Rendering(Prop prop, Lens lens, Vec2 corner, string id)
    {
        var renderer = new Renderer();
        // This puts the model in the prop's own frame, in which its boxes and surfaces are.
        var item = new Item("", prop, prop.Pivot, prop.FromModel);
        renderer.Add(item, finish: null, offset: default);
        byte[] png = renderer.Png(lens, Renderer.Paper, draft: true);
        return Tag(
            "image",
            ("id", id),
            ("x", corner.X),
            ("y", corner.Z),
            ("width", lens.Width),
            ("height", lens.Height),
            ("href", "data:image/png;base64," + Convert.ToBase64String(png))
        );
    }

    /// <summary>A triangle on the floor before the prop.</summary>
    static Vec3[] FrontArrow(Prop prop)
    {
        double size = prop.Size.Longest * ArrowShare;
        double back = prop.Size.Z / 2 + size / 3;
        return [new(-size * 0.7, 0, back), new(size * 0.7, 0, back), new(0, 0, back + size * 1.5)];
    }

    static IEnumerable<Vec3[]> FacesOf(Bounds box) => BoxFaces.Select(face => Array.ConvertAll(face, box.Corner));

    static IEnumerable<Vec3> OutlineOf(Surface surface)
    {
        IEnumerable<Vec2> outline = surface.Round
            ? Rings.Ellipse(default, surface.Size / 2, EllipseSegments)
            : Rings.Rectangle(surface.Size / -2, surface.Size / 2);
        return outline.Select(point => surface.Centre + point.AtHeight(0));
    }

    static IEnumerable<XElement> Caption(Prop prop)
    {
        IEnumerable<string> lastLevels = prop.Tags.Select(tag => tag.Split('.')[^1]);
        string tags = prop.Tags.Count == 0 ? "no tags" : string.Join(" ", lastLevels.Take(MostTags));
        string mount = prop.Mount.ToString().ToLowerInvariant();
        string size = Invariant($"{prop.Size.X:0.00} × {prop.Size.Y:0.00} × {prop.Size.Z:0.00} m, {mount}");
        return
        [
            Text("name", new Vec2(TileWidth / 2, TileSide + 11), prop.FullName),
            Text("tags", new Vec2(TileWidth / 2, TileSide + 23), tags),
            Text("size", new Vec2(TileWidth / 2, TileSide + 35), size),
        ];
    }
}
