using System.Xml.Linq;
using static Decorum.Formats.Pictures.Svg;

namespace Decorum.Formats.Pictures;

/// <summary>Draws the openings and the stairs of one room on a floor plan.</summary>
/// <param name="room">The room.</param>
/// <param name="wallStroke">How thick its walls are drawn, in pixels.</param>
/// <param name="toPixel">From the plan to the page.</param>
internal sealed class WayDrawing(Room room, double wallStroke, Func<Vec2, Vec2> toPixel)
{
    /// <summary>In metres. A wider leaf is drawn with this width.</summary>
    const double WidestDoorLeaf = 0.8;

    const int DoorArcSegments = 8;

    // In pixels.
    const double BarSpacing = 12;
    const double ArrowHead = 9;
    const double LineHeight = 12;
    const double LetterWidth = 6.6;
    const double SymbolSpacing = 26;
    const double SymbolClearance = 17;

    /// <summary>The gaps in the walls. Each is a pixel wider than its wall, so that no edge of that shows.</summary>
    public IEnumerable<XElement> Gaps()
    {
        string width = $"stroke-width:{Number(wallStroke + 1)}";
        IEnumerable<Opening> forStairs = room
            .AllRings.SelectMany(Rings.Edges)
            .SelectMany(edge => Flights.GapsIn(room, edge.From, edge.To));
        foreach (Opening opening in room.Openings.Concat(forStairs))
        {
            string style = opening.IsSecret ? "hidden" : opening.KindWord;
            yield return Line(style, toPixel(opening.From), toPixel(opening.To), ("style", width));
        }
    }

    /// <summary>The floor that each leaf of a door sweeps.</summary>
    public IEnumerable<XElement> Swings()
    {
        foreach (Opening door in room.Openings.Where(Swings))
        {
            bool isDouble = door.Tags.Contains(WayTags.Double);
            Vec2 along = (door.To - door.From).Unit;
            double leaf = isDouble ? door.Width / 2 : Math.Min(door.Width, WidestDoorLeaf);
            yield return Swing(door.From, along * leaf, along.Inward * leaf);
            if (isDouble)
                yield return Swing(door.To, along * -leaf, along.Inward * leaf);
        }
    }

    /// <summary>An opening's data, with its bars, its symbols and its name if it is more than a plain one.</summary>
    public XElement Signs(Opening opening, GameData data)
    {
        Vec2 along = (opening.To - opening.From).Unit;
        Vec2 intoWall = along.Inward * (-wallStroke / 2);
        Vec2 from = toPixel(opening.From) + intoWall;
        Vec2 to = toPixel(opening.To) + intoWall;
        Vec2 middle = (from + to) / 2;
        return Tag(
            "g",
            Tag("title", opening.Id),
            Data(data),
            opening.Tags.Contains(WayTags.Barred) ? Bars(from, to) : null,
            Symbols(middle, along, opening.IsSecret, opening.Lock),
            Caption(middle, along.Inward, Remarks(opening.Id, opening.Tags, opening.Lock))
        );
    }

    /// <summary>A stair's treads or rungs, and an arrow that points away from this room's storey.</summary>
    public XElement Flight(Stair stair)
    {
        bool goesUp = GoesUp(stair);
        List<XElement> lines = [];
        if (stair.Kind == StairKind.Stairs)
            lines.AddRange(Treads(stair));
        Vec2[] line = [stair.From, .. stair.Legs.Select(leg => leg.To)];
        if (stair.IsFlight)
            lines.AddRange(Arrow(goesUp ? line : [.. Enumerable.Reverse(line)]));
        else
            lines.AddRange(Ladder(stair));

        string style = goesUp ? "flight" : "flight down";
        string outline = stair.Kind == StairKind.Trapdoor ? $"{style} hatch" : style;
        XElement footprint = Path(outline, [stair.Footprint.Select(toPixel)]);
        return Tag("g", Tag("title", stair.Id), Data(GameData.Of(stair)), footprint, lines);
    }

    /// <summary>Says on a stair's landing where it leads, and what is special about it.</summary>
    public XElement Signs(Stair stair)
    {
        bool goesUp = GoesUp(stair);
        string kind = stair.Kind == StairKind.Stairs ? "" : $"{stair.Kind.ToString().ToLowerInvariant()} ";
        string? target = goesUp ? stair.Upper : stair.Lower;
        string leads = kind + (goesUp ? "up" : "down") + (target is null ? " and out" : $" to {target}");
        List<string> lines = [leads, .. Remarks(stair.Id, stair.Tags, stair.Lock)];

        // A stair that only passes through is captioned at its foot.
        Vec2[] corners = stair.Legs[0].Corners(stair.Width);
        var edge = room.Stairs.First(own => own.Stair.Id == stair.Id).Landing ?? (corners[1], corners[0]);
        Vec2 along = (edge.To - edge.From).Unit;
        Vec2 middle = toPixel(Flights.Beyond(edge, 0));
        return Tag(
            "g",
            Symbols(middle, along, stair.Tags.Contains(WayTags.Secret), stair.Lock),
            Caption(middle, along.Inward, lines)
        );
    }

    static bool Swings(Opening opening) =>
        opening.Kind == OpeningKind.Door && !opening.IsSecret && !opening.Tags.Contains(WayTags.Barred);

    /// <summary>
    /// The lines to write by a way. A lock's id is among them, since its keys are labelled with that.
    /// </summary>
    static List<string> Remarks(string? id, IReadOnlyList<string> tags, DoorLock? doorLock)
    {
        List<string> lines = [];
        if (doorLock is not null)
            lines.Add(doorLock.Keys == 1 ? $"{id}" : Invariant($"{id}: {doorLock.Keys} keys"));
        if (tags.Count > 0)
            lines.Add(string.Join(", ", tags));
        return lines;
    }

    /// <summary>Lines of text that start just clear of a symbol, in some direction from it.</summary>
    static IEnumerable<XElement> Caption(Vec2 symbol, Vec2 direction, List<string> lines)
    {
        double width = LetterWidth * lines.Select(line => line.Length).DefaultIfEmpty().Max();
        double extent = Math.Abs(direction.X) * width + Math.Abs(direction.Z) * LineHeight * lines.Count;
        Vec2 middle = symbol + direction * (SymbolClearance + extent / 2);
        for (int i = 0; i < lines.Count; i++)
        {
            // A baseline lies a little under the middle of its letters.
            Vec2 at = middle + new Vec2(0, LineHeight * (i - (lines.Count - 1) / 2.0 + 0.3));
            foreach (XElement text in PlanMarks.Caption(at, lines[i]))
                yield return text;
        }
    }

    static IEnumerable<XElement> Symbols(Vec2 at, Vec2 along, bool isSecret, DoorLock? doorLock)
    {
        Vec2 apart = isSecret && doorLock is not null ? along * (SymbolSpacing / 2) : default;
        if (isSecret)
            yield return PlanMarks.Secret(at - apart);
        if (doorLock is not null)
            yield return PlanMarks.Padlock(at + apart);
    }

    static IEnumerable<XElement> Bars(Vec2 from, Vec2 to)
    {
        int gaps = Math.Max(2, (int)((to - from).Length / BarSpacing));
        yield return Line("bar", from, to);
        for (int bar = 1; bar < gaps; bar++)
            yield return Dot("bar", from + (to - from) * bar / gaps, radius: 3);
    }

    bool GoesUp(Stair stair) => stair.Bottom >= room.Floor && stair.Upper != room.Id;

    /// <summary>A quarter of a circle about a hinge.</summary>
    XElement Swing(Vec2 hinge, Vec2 closed, Vec2 open)
    {
        IEnumerable<Vec2> arc = Enumerable
            .Range(0, DoorArcSegments + 1)
            .Select(i => Vec2.Toward(90.0 / DoorArcSegments * i))
            .Select(turn => hinge + closed * turn.Z + open * turn.X);
        return Path("swing", [arc.Prepend(hinge).Select(toPixel)]);
    }

    IEnumerable<XElement> Treads(Stair stair)
    {
        var sweep = new StairSweep(stair);
        int steps = StairBuilder.StepsOf(stair);
        for (int step = 1; step < steps; step++)
        {
            StairSweep.Section edge = sweep.At(stair.Run * step / steps);
            yield return Line("tread", toPixel(edge.Right), toPixel(edge.Left));
        }
    }

    IEnumerable<XElement> Arrow(Vec2[] line)
    {
        Vec2 step = (line[^1] - line[^2]).Unit * ArrowHead;
        Vec2 tip = toPixel(line[^1]) - step;
        Vec2 neck = tip - step * 1.5;
        Vec2 tail = toPixel(line[0]) + (line[1] - line[0]).Unit * ArrowHead;
        Vec2[] shaft = [tail, .. line[1..^1].Select(toPixel), neck];
        for (int index = 1; index < shaft.Length; index++)
            yield return Line("arrow", shaft[index - 1], shaft[index]);
        yield return Path(
            "arrow",
            [
                [tip, neck + step.Inward * 0.7, neck - step.Inward * 0.7],
            ]
        );
    }

    /// <summary>A ladder as if it were laid flat in its hole.</summary>
    IEnumerable<XElement> Ladder(Stair stair)
    {
        const int Rungs = 4;
        Vec2 aside = stair.Up.Inward * (stair.Width / 5);
        Vec2 length = (stair.To - stair.From) * 0.8;
        Vec2 foot = (stair.From + stair.To - length) / 2;
        yield return Line("arrow", toPixel(foot - aside), toPixel(foot + length - aside));
        yield return Line("arrow", toPixel(foot + aside), toPixel(foot + length + aside));
        for (int rung = 0; rung < Rungs; rung++)
        {
            Vec2 middle = foot + length * ((rung + 0.5) / Rungs);
            yield return Line("arrow", toPixel(middle - aside), toPixel(middle + aside));
        }
    }
}
