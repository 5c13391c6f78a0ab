using System.Globalization;
using System.Xml.Linq;

namespace Decorum.Formats.Pictures;

/// <summary>Builds SVG as XML, so that whatever a user named something stays text.</summary>
internal static class Svg
{
    static readonly XNamespace Space = "http://www.w3.org/2000/svg";

    /// <summary>An element. A pair among the content is an attribute, and a string is text.</summary>
    public static XElement Tag(string name, params object?[] content) =>
        new(
            Space + name,
            content.Select(part =>
                part switch
                {
                    (string key, double number) => new XAttribute(key, Number(number)),
                    (string key, object value) => new XAttribute(key, value),
                    string text => JsonText.Printable(text, controls: false),
                    _ => part,
                }
            )
        );

    public static string Document(double width, double height, string style, params object?[] content) =>
        Tag(
                "svg",
                [
                    ("width", width),
                    ("height", height),
                    ("viewBox", $"0 0 {Number(width)} {Number(height)}"),
                    Tag("style", style),
                    Tag("rect", ("width", width), ("height", height), ("fill", Renderer.Paper.ToString())),
                    .. content,
                ]
            )
            .ToString()
            .Replace("\r\n", "\n") + "\n";

    public static XElement Path(string style, IEnumerable<IEnumerable<Vec2>> rings, params object?[] content) =>
        Tag(
            "path",
            [
                ("class", style),
                (
                    "d",
                    string.Concat(
                        rings.Select(ring =>
                            $"M{string.Join(" ", ring.Select(point => $"{Number(point.X)},{Number(point.Z)}"))}Z"
                        )
                    )
                ),
                .. content,
            ]
        );

    public static XElement Line(string style, Vec2 from, Vec2 to) =>
        Tag("line", ("class", style), ("x1", from.X), ("y1", from.Z), ("x2", to.X), ("y2", to.Z));

    public static XElement Dot(string style, Vec2 at, double radius, params object?[] content) =>
        Tag("circle", [("class", style), ("cx", at.X), ("cy", at.Z), ("r", radius), .. content]);

    public static XElement Text(string style, Vec2 at, string text, params object?[] content) =>
        Tag("text", [("class", style), ("x", at.X), ("y", at.Z), text, .. content]);

    public static string Number(double value) =>
        (Math.Round(value, 1) + 0).ToString("0.#", CultureInfo.InvariantCulture);
}
