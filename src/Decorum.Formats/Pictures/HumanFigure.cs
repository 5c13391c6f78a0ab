using System.Xml.Linq;

namespace Decorum.Formats.Pictures;

/// <summary>The silhouette of a person, by which to judge the size of a prop.</summary>
internal static class HumanFigure
{
    /// <summary>In metres.</summary>
    public const double Height = 1.75;

    /// <summary>In metres, with the arms.</summary>
    public const double Width = 0.52;

    const double HeadRadius = 0.115;

    /// <summary>
    /// The right half of the body, from the neck to between the legs: metres from the middle, and up.
    /// </summary>
    static readonly Vec2[] HalfBody =
    [
        new(0.05, 1.52),
        new(0.22, 1.45),
        new(0.26, 0.8),
        new(0.19, 0.8),
        new(0.17, 1.25),
        new(0.16, 0),
        new(0.04, 0),
        new(0, 0.85),
    ];

    /// <param name="style">The CSS class of its shapes.</param>
    /// <param name="feet">Where it stands, in pixels.</param>
    /// <param name="zoom">Pixels in a metre.</param>
    public static XElement[] Draw(string style, Vec2 feet, double zoom)
    {
        IEnumerable<Vec2> leftHalf = Enumerable.Reverse(HalfBody).Select(point => point with { X = -point.X });
        Vec2 head = ToPixel(new Vec2(0, Height - HeadRadius));
        return [Svg.Path(style, [HalfBody.Concat(leftHalf).Select(ToPixel)]), Svg.Dot(style, head, HeadRadius * zoom)];

        Vec2 ToPixel(Vec2 point) => feet + new Vec2(point.X, -point.Z) * zoom;
    }
}
