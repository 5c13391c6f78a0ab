using NetTopologySuite.Geometries;
using NetTopologySuite.Index.Strtree;

namespace Decorum.Formats.Levels;

using Segment = (Decorum.Geometry.Vec2 From, Decorum.Geometry.Vec2 To);

/// <summary>Closes the gaps in walls that were drawn by hand, so that they enclose rooms.</summary>
internal static class WallGaps
{
    /// <summary>A wall that stops short of another by less was meant to meet it.</summary>
    const double Slip = 0.5;

    /// <summary>A wall this near to an end is meant to meet it, even if it lies behind.</summary>
    const double Touching = 0.05;

    /// <summary>The cosine past which a wall is behind an end, as the last pieces of that end's own wall are.</summary>
    const double BehindCosine = -0.5;

    /// <summary>A patch runs this far through the wall that it meets, so that rounding cannot leave it short.</summary>
    const double Overshoot = 0.0005;

    // A gap between two free ends is closed up to the widest doorway. Over the narrowest, it can be walked through.
    const double WidestDoorway = 3.2;
    const double NarrowestDoorway = 0.65;

    /// <summary>The cosine by which a free end may point away from the other side of its doorway.</summary>
    const double FacingSlack = 0.1;

    /// <summary>Points are rounded to this.</summary>
    const double Rounding = 0.0001;

    /// <summary>The lines that close the gaps, and those among them that cross a doorway.</summary>
    public static (List<Segment> Patches, List<Segment> Doorways) Close(Segment[] walls)
    {
        var patches = new List<Segment>();
        var freeEnds = new List<End>();
        foreach (var (end, neighbours) in UnjoinedEnds(walls))
        {
            if (NearestTarget(end, neighbours) is not { } target)
                freeEnds.Add(end);
            else if (target != end.At)
                patches.Add((end.At, target + (target - end.At).Unit * Overshoot));
        }

        // A wall that doubles back has two ends at its tip.
        List<Segment> bridges = Bridge([.. freeEnds.GroupBy(end => end.At).Select(same => same.First())]);
        patches.AddRange(bridges);
        return (patches, bridges.FindAll(bridge => LengthOf(bridge) > NarrowestDoorway));
    }

    static double LengthOf(Segment segment) => (segment.To - segment.From).Length;

    /// <summary>The ends at which no other wall ends, each with the other walls that are near it.</summary>
    static IEnumerable<(End End, Segment[] Neighbours)> UnjoinedEnds(Segment[] walls)
    {
        var index = new STRtree<int>();
        for (int i = 0; i < walls.Length; i++)
            index.Insert(new Envelope(Shapes.At(walls[i].From), Shapes.At(walls[i].To)), i);

        for (int i = 0; i < walls.Length; i++)
        {
            foreach (End end in EndsOf(walls[i]))
            {
                Segment[] neighbours = [.. WallsNear(end.At, own: i).Where(wall => !RunsBack(wall, end))];
                if (!neighbours.Any(wall => wall.From == end.At || wall.To == end.At))
                    yield return (end, neighbours);
            }
        }

        // In the order in which they were drawn, so that the layout of the index settles no tie.
        Segment[] WallsNear(Vec2 point, int own)
        {
            IList<int> near = index.Query(new Envelope(point.X - Slip, point.X + Slip, point.Z - Slip, point.Z + Slip));
            return [.. near.Where(other => other != own).OrderBy(other => other).Select(other => walls[other])];
        }
    }

    /// <summary>Whether a wall is drawn over the one that ends, and so leads no further.</summary>
    static bool RunsBack(Segment wall, End end)
    {
        Vec2[] offsets = [wall.From - end.At, wall.To - end.At];
        bool isBehind = offsets.All(offset => offset.Dot(end.Heading) < Rounding);
        bool isInLine = offsets.All(offset => Math.Abs(offset.Cross(end.Heading)) < Touching);
        return isBehind && isInLine && offsets.Any(offset => offset.Length > Touching);
    }

    static End[] EndsOf(Segment wall) =>
        [new End(wall.To, (wall.To - wall.From).Unit), new End(wall.From, (wall.From - wall.To).Unit)];

    /// <summary>The point of another wall that an end was meant to reach, if there is one.</summary>
    static Vec2? NearestTarget(End end, Segment[] neighbours)
    {
        IEnumerable<Vec2> nearestPoints = neighbours.Select(wall => Rings.Nearest(wall.From, wall.To, end.At));
        Vec2[] targets = [.. nearestPoints.Where(IsTarget).OrderBy(point => (point - end.At).Length)];
        return targets.Length > 0 ? targets[0] : null;

        bool IsTarget(Vec2 point)
        {
            Vec2 gap = point - end.At;
            return gap.Length < Touching || (gap.Length < Slip && gap.Unit.Dot(end.Heading) > BehindCosine);
        }
    }

    /// <summary>Joins free ends that face each other, the nearest first, and each only once.</summary>
    static List<Segment> Bridge(List<End> freeEnds)
    {
        var bridges = new List<Segment>();
        var joined = new HashSet<Vec2>();
        foreach (Segment gap in GapsBetween(freeEnds).OrderBy(LengthOf))
        {
            if (joined.Contains(gap.From) || joined.Contains(gap.To))
                continue;
            joined.Add(gap.From);
            joined.Add(gap.To);
            bridges.Add(gap);
        }
        return bridges;
    }

    static IEnumerable<Segment> GapsBetween(List<End> freeEnds)
    {
        // In order of x, each end need only be tried with the few that follow it.
        List<End> ends = [.. freeEnds];
        ends.Sort((a, b) => (a.At.X, a.At.Z).CompareTo((b.At.X, b.At.Z)));
        for (int i = 0; i < ends.Count; i++)
        {
            for (int j = i + 1; j < ends.Count && ends[j].At.X - ends[i].At.X < WidestDoorway; j++)
            {
                if (FaceEachOther(ends[i], ends[j]))
                    yield return (ends[i].At, ends[j].At);
            }
        }
    }

    static bool FaceEachOther(End first, End second)
    {
        Vec2 gap = second.At - first.At;
        return gap.Length < WidestDoorway
            && gap.Unit.Dot(first.Heading) > -FacingSlack
            && gap.Unit.Dot(second.Heading) < FacingSlack;
    }

    /// <summary>An end of a wall, and the direction in which the wall would go on.</summary>
    readonly record struct End(Vec2 At, Vec2 Heading);
}
