namespace Decorum.Worlds;

/// <summary>A road, by points on its middle line a few metres apart.</summary>
public sealed record Road : IPlaced
{
    /// <summary>How far above the water a road stays.</summary>
    internal const double Freeboard = 0.6;

    internal Road(string id, Vec3[] points, double width)
    {
        Id = id;
        Points = new ValueList<Vec3>(points);
        Width = width;
        Area = Rect.Of(points.Select(point => point.Flat)).Grown(width / 2);
    }

    /// <summary>The places that it joins, or the village whose lane it is.</summary>
    public string Id { get; }

    /// <summary>With the height to which the ground is levelled.</summary>
    public IReadOnlyList<Vec3> Points { get; }

    /// <summary>In metres.</summary>
    public double Width { get; }

    /// <inheritdoc/>
    public Rect Area { get; }
}
