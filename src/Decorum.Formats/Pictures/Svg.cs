using System.Globalization;
using System.Xml.Linq;

namespace Decorum.Formats.Pictures;

/// <summary>
/// Builds SVG as XML, so that whatever a user named something stays text. Points are in pixels, with Z down the page.
/// A shape's style is its CSS class.
/// </summary>
internal static class Svg
{
    static readonly XNamespace Namespace = "http://www.w3.org/2000/svg";

    /// <summary>
    /// An element. Among its content, a pair is an attribute, a string is text, an element or a sequence of them is
    /// its children, and null is nothing.
    /// </summary>
    public static XElement Tag(string name, params object?[] content) => new(Namespace + name, content.Select(ToXml));

    /// <summary>A group with an id, which an editor shows as a layer.</summary>
    public static XElement Layer(string id, params object?[] content) => Tag("g", [("id", id), .. content]);

    /// <summary>A group that is moved.</summary>
    public static XElement Moved(Vec2 by, params object?[] content) =>
        Tag("g", [("transform", $"translate({Number(by.X)} {Number(by.Z)})"), .. content]);

    /// <summary>The text of a whole file, with its style sheet and a background of paper.</summary>
    public static string Document(double width, double height, string styleSheet, params object?[] content)
    {
        object?[] frame =
        [
            ("width", width),
            ("height", height),
            ("viewBox", $"0 0 {Number(width)} {Number(height)}"),
            Tag("style", styleSheet),
            Tag("rect", ("width", width), ("height", height), ("fill", Renderer.Paper.ToString())),
        ];
        XElement root = Tag("svg", [.. frame, .. content]);
        return root.ToString().Replace("\r\n", "\n") + "\n";
    }

    /// <summary>A shape of closed rings.</summary>
    public static XElement Path(string style, IEnumerable<IEnumerable<Vec2>> rings, params object?[] content)
    {
        string commands = string.Concat(rings.Select(ring => $"M{Points(ring)}Z"));
        return Tag("path", [("class", style), ("d", commands), .. content]);
    }

    public static XElement Line(string style, Vec2 from, Vec2 to, params object?[] content) =>
        Tag("line", [("class", style), ("x1", from.X), ("y1", from.Z), ("x2", to.X), ("y2", to.Z), .. content]);

    public static XElement Dot(string style, Vec2 at, double radius, params object?[] content) =>
        Tag("circle", [("class", style), ("cx", at.X), ("cy", at.Z), ("r", radius), .. content]);

    public static XElement Text(string style, Vec2 at, string text, params object?[] content) =>
        Tag("text", [("class", style), ("x", at.X), ("y", at.Z), text, .. content]);

    /// <summary>Text of the style "label" over a copy of the style "halo", so that it reads on any ground.</summary>
    public static XElement[] Label(Vec2 at, string text, params object?[] content) =>
        [Text("halo", at, text, content), Text("label", at, text, content)];

    /// <summary>An attribute that holds what a game is told of a shape, as JSON, which loses no character.</summary>
    public static XAttribute Data(GameData data) => new("data-decorum", data.Json);

    /// <summary>Points as an attribute lists them.</summary>
    public static string Points(IEnumerable<Vec2> points) =>
        string.Join(" ", points.Select(point => $"{Number(point.X)},{Number(point.Z)}"));

    /// <summary>A number to one decimal place.</summary>
    public static string Number(double value)
    {
        // Adding zero turns -0 into 0.
        double rounded = Math.Round(value, 1) + 0;
        return rounded.ToString("0.#", CultureInfo.InvariantCulture);
    }

    static object? ToXml(object? content) =>
        content switch
        {
            (string key, double number) => new XAttribute(key, Number(number)),
            (string key, object value) => new XAttribute(key, value),
            string text => JsonText.Printable(text, controls: false),
            _ => content,
        };
}
