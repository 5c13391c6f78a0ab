namespace Decorum.Loot;

/// <summary>A way over the sheet, which breaks off wherever it climbs to another storey.</summary>
internal sealed class Walk
{
    /// <summary>Two directions whose dot product is below this are opposite, but for rounding.</summary>
    const double Opposite = -0.9999;

    /// <summary>How far aside, and how far back, one who turns about steps first.</summary>
    static readonly Vec2 AboutTurn = new(0.005, 0.05);

    public Walk(IEnumerable<Leg> legs)
    {
        Legs = [.. legs];
        Length = Legs.Sum(leg => leg.Length);

        List<List<Vec2>> pieces =
        [
            [],
        ];
        foreach (Leg leg in Legs)
        {
            if (leg.Kind == LegKind.Climb)
                pieces.Add([leg.Line[^1]]);
            else
                Extend(pieces[^1], leg.Line);
        }
        Pieces = [.. pieces.Select(Polylines.Tidy)];
    }

    public Leg[] Legs { get; }

    /// <summary>In metres on the plan.</summary>
    public double Length { get; }

    /// <summary>The unbroken lines, each on one storey.</summary>
    public Vec2[][] Pieces { get; }

    /// <summary>The ids of the keys that it goes by, in order.</summary>
    public string[] Keys { get; init; } = [];

    public static Walk Along(Vec2[] line) => new([Leg.Free(line)]);

    public double Distance(Vec2 spot) => Pieces.Min(piece => Polylines.Distance(piece, spot));

    /// <summary>Its point that is nearest to a spot.</summary>
    public Vec2 Nearest(Vec2 spot) =>
        Segments()
            .Select(segment => Rings.Nearest(segment.From, segment.To, spot))
            .Append(Pieces[0][0])
            .OrderBy(point => (point - spot).LengthSquared)
            .First();

    /// <summary>At least two points, evenly spaced from end to end.</summary>
    public Vec2[] Resample(int count)
    {
        if (Pieces is [{ Length: > 1 } only])
            return Polylines.Resample(only, count);

        var points = new List<Vec2>(count);
        double step = Pieces.Sum(Polylines.Length) / (count - 1);
        double behind = 0;
        foreach (var (from, to) in Segments())
        {
            double end = behind + (to - from).Length;
            while (points.Count < count - 1 && points.Count * step < end)
                points.Add(from + (to - from).Unit * (points.Count * step - behind));
            behind = end;
        }
        while (points.Count < count)
            points.Add(Pieces[^1][^1]);
        return [.. points];
    }

    IEnumerable<(Vec2 From, Vec2 To)> Segments() =>
        Pieces.SelectMany(piece => piece.Zip(piece.Skip(1), (from, to) => (from, to)));

    /// <summary>
    /// One who has fetched a key often goes back the very way that they came. That turn has no short way round, so a
    /// small step aside says which way the view sweeps.
    /// </summary>
    static void Extend(List<Vec2> piece, Vec2[] line)
    {
        if (piece.Count > 1 && line.Length > 1)
        {
            Vec2 back = (line[1] - line[0]).Unit;
            if (back.Dot((piece[^1] - piece[^2]).Unit) < Opposite)
                piece.Add(line[0] + back.Inward * AboutTurn.X + back * AboutTurn.Z);
        }
        piece.AddRange(piece.Count == 0 ? line : line.Skip(1));
    }
}
