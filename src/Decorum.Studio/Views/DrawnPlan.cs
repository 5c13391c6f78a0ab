using System.Globalization;
using System.Text.RegularExpressions;
using Decorum.Formats.Pictures;

namespace Decorum.Studio.Views;

/// <summary>Describes a plan to the page as its file has it, but with every point in the plan's frame.</summary>
internal static partial class DrawnPlan
{
    /// <param name="plan">As it was read.</param>
    /// <param name="own">Its document, if it is in Decorum's format.</param>
    public static object[] Rooms(Plan plan, Node? own) =>
        [.. plan.Rooms.Select((room, i) => Describe(room, own?.All("rooms")[i]["at"]?.Point ?? default))];

    public static object[] Stairs(Plan plan) => [.. plan.Stairs.Select(Describe)];

    /// <summary>Where in the plan a mistake is: the rooms that its message names, and the points.</summary>
    public static object PlaceOf(DecorumException mistake, Plan plan) =>
        new
        {
            Rooms = plan
                .Rooms.Select(room => room.Id)
                .Where(id => mistake.Message.Contains($"room \"{id}\"", StringComparison.Ordinal)),
            Points = PointInMessage().Matches(mistake.Message).Select(PointOf),
        };

    static Vec2 PointOf(Match point) =>
        new(
            double.Parse(point.Groups["x"].Value, CultureInfo.InvariantCulture),
            double.Parse(point.Groups["z"].Value, CultureInfo.InvariantCulture)
        );

    /// <param name="room">With its points in the plan's frame.</param>
    /// <param name="at">Where its points are measured from in the file.</param>
    static object Describe(Room room, Vec2 at) =>
        new
        {
            room.Id,
            room.Purpose,
            room.Outline,
            room.Holes,
            room.Water,
            room.Floor,
            room.Height,
            room.Style,
            room.Clutter,
            room.Disorder,
            room.Turn,
            room.Repeats,
            room.Variant,
            room.Removals,
            Pinned = room.Seed is not null,
            At = at,
            Openings = room.Openings.Select(opening => new
            {
                opening.Kind,
                opening.From,
                opening.To,
                opening.Tags,
                Lock = opening.Lock?.Key,
            }),
            Fixtures = room.Fixtures.Select(fixture => new
            {
                Corners = Prism.CornersOf(fixture.Box),
                fixture.Kind,
                fixture.Low,
                fixture.High,
            }),
            Pins = room.Pins.Select(pin => new
            {
                Id = pin.Id ?? pin.Prop,
                pin.For,
                pin.At,
                pin.Facing,
            }),
        };

    static object Describe(Stair stair) =>
        new
        {
            stair.Kind,
            Line = stair.Bends.Prepend(stair.From).Append(stair.To),
            stair.Width,
            stair.Lower,
            stair.Upper,
            stair.Tags,
            Lock = stair.Lock?.Key,
        };

    /// <summary>A point as <see cref="Vec2.ToString"/> writes it.</summary>
    [GeneratedRegex(@"[\[(](?<x>-?[0-9]{1,9}(\.[0-9]+)?), (?<z>-?[0-9]{1,9}(\.[0-9]+)?)[\])]")]
    private static partial Regex PointInMessage();
}
