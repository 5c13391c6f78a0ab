namespace Decorum.Worlds;

/// <summary>A road, by points on its middle line a few metres apart.</summary>
public sealed record Road : IPlaced
{
    internal Road(string id, Vec3[] points, double width) =>
        (Id, Points, Width, Area) = (
            id,
            new Values<Vec3>(points),
            width,
            Rect.Of(points.Select(point => point.Flat)).Grown(width / 2)
        );

    /// <summary>The places that it joins, or the village whose lane it is.</summary>
    public string Id { get; }

    /// <summary>With the height to which the ground is levelled.</summary>
    public IReadOnlyList<Vec3> Points { get; }

    /// <summary>In metres.</summary>
    public double Width { get; }

    /// <inheritdoc/>
    public Rect Area { get; }
}

/// <summary>A short stretch of a road. Tiles read these, so that a change at one end of a road leaves the other alone.</summary>
internal sealed record RoadPiece(Values<Vec3> Points, double Width) : IPlaced
{
    public Rect Area { get; } = Rect.Of(Points.Select(point => point.Flat)).Grown(Width / 2);

    /// <summary>The distance to its middle line, and the road's height there.</summary>
    public (double Gap, double Height) Nearest(Vec2 point)
    {
        (double least, double height, Vec3[] line) = (double.MaxValue, 0, Points.Items);
        for (int i = 1; i < line.Length; i++)
        {
            Vec2 run = (line[i] - line[i - 1]).Flat,
                from = point - line[i - 1].Flat;
            double share = Math.Clamp(from.Dot(run) / Math.Max(1e-12, run.LengthSquared), 0, 1),
                gap = (from - run * share).LengthSquared;
            if (gap < least)
                (least, height) = (gap, line[i - 1].Y + (line[i].Y - line[i - 1].Y) * share);
        }
        return (Math.Sqrt(least), height);
    }
}

/// <summary>Two points that a road should join. A lane of a village is narrower, and is not missed if it cannot be made.</summary>
internal sealed record Link(string Id, Vec2 From, Vec2 To, bool IsLane)
{
    public bool IsPoint => (To - From).Length < 1;
}

/// <summary>The way that a link takes over the land without its small edits. It has no corners if no way is dry.</summary>
internal sealed record Route(Link Link, Values<Vec2> Corners);

/// <summary>Two places that a road might join.</summary>
internal sealed record Pairing(Place First, Place Second);

/// <summary>The pairings worth a look.</summary>
internal sealed record Pairings(Values<Pairing> All);

/// <summary>A pairing with its length, which counts water on the way many times over.</summary>
internal sealed record Survey(Pairing Pair, double Length);

/// <summary>The links that join all places.</summary>
internal sealed record Network(Values<Link> Links);
