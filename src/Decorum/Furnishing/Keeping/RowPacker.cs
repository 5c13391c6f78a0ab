namespace Decorum.Furnishing;

/// <summary>One of the items that stand side by side along a wall. Its lengths are along that wall.</summary>
/// <param name="Span">Where it was.</param>
/// <param name="Blocked">The stretches that it cannot enter, with those beyond the wall's ends.</param>
internal sealed record RowPiece(Interval Span, Interval[] Blocked)
{
    /// <summary>Neighbours with the same number belong together, and no hole should open between them.</summary>
    public int Chain { get; init; }

    /// <summary>The cost of leaving it out, as the metres by which one piece would sooner be slid.</summary>
    public double Worth { get; init; }

    /// <summary>Its chain began against something, as a run does in a corner, and should still do so.</summary>
    public bool StartsSnug { get; init; }

    /// <summary>The same for the chain's end.</summary>
    public bool EndsSnug { get; init; }
}

/// <summary>
/// Fits a row of pieces to its wall, in their order, by the least sliding and leaving out. It finds the cheapest way to
/// end the row at each piece and each offset from those of the pieces before it.
/// </summary>
internal sealed class RowPacker(IReadOnlyList<RowPiece> pieces)
{
    /// <summary>Metres between the offsets that are tried.</summary>
    const double Step = 0.01;

    /// <summary>A piece slides by up to this many steps either way.</summary>
    const int MostSteps = 120;

    const int Offsets = 2 * MostSteps + 1;

    /// <summary>The cost of a hole in a chain, in the units of <see cref="RowPiece.Worth"/>.</summary>
    const double HoleCost = 2.5;

    /// <summary>A gap of fewer steps than this is a seam, and no hole.</summary>
    const int SeamSteps = 2;

    readonly Ending[,] endings = new Ending[pieces.Count, Offsets];

    /// <summary>The metres by which each piece slides; null for one that is left out.</summary>
    public double?[] Pack()
    {
        var best = new Ending(WorthOf(0, pieces.Count), Piece: -1, Offset: 0);
        for (int piece = 0; piece < pieces.Count; piece++)
        {
            EndAt(piece);
            double rest = WorthOf(piece + 1, pieces.Count);
            for (int offset = 0; offset < Offsets; offset++)
                best = best.Or(endings[piece, offset].Cost + EndCost(piece, offset) + rest, piece, offset);
        }

        double?[] slides = new double?[pieces.Count];
        for (Ending at = best; at.Piece >= 0; at = endings[at.Piece, at.Offset])
            slides[at.Piece] = Metres(at.Offset);
        return slides;
    }

    static double Metres(int offset) => (offset - MostSteps) * Step;

    void EndAt(int piece)
    {
        double before = WorthOf(0, piece);
        for (int offset = 0; offset < Offsets; offset++)
            endings[piece, offset] = new Ending(before + StartCost(piece, offset), Piece: -1, Offset: 0);
        for (int earlier = 0; earlier < piece; earlier++)
            Follow(earlier, piece);
        for (int offset = 0; offset < Offsets; offset++)
        {
            double own = IsFree(piece, offset) ? Math.Abs(Metres(offset)) : double.PositiveInfinity;
            endings[piece, offset] = endings[piece, offset] with { Cost = endings[piece, offset].Cost + own };
        }
    }

    /// <summary>Tries a piece straight after an earlier one, with all between them left out.</summary>
    void Follow(int earlier, int piece)
    {
        bool isOneChain = pieces[earlier].Chain == pieces[piece].Chain;
        double skipped = WorthOf(earlier + 1, piece);
        double gap = pieces[piece].Span.Min - pieces[earlier].Span.Max;
        // The steps by which the two may close up. Next neighbours in a chain stay as far apart as they were.
        int slack = isOneChain && piece == earlier + 1 ? 0 : Portable.Floor(Math.Max(0, gap) / Step);

        var loose = new Ending(double.PositiveInfinity, Piece: -1, Offset: 0);
        int seen = 0;
        for (int offset = 0; offset < Offsets; offset++)
        {
            int tight = offset + slack;
            for (; seen <= Math.Min(tight, Offsets - 1); seen++)
                loose = loose.Or(
                    endings[earlier, seen].Cost + (isOneChain ? 0 : EndCost(earlier, seen)),
                    earlier,
                    seen
                );

            double apart = isOneChain ? HoleCost : StartCost(piece, offset);
            Ending best = endings[piece, offset].Or(loose.Cost + apart + skipped, loose.Piece, loose.Offset);
            if (isOneChain && tight < Offsets)
                best = best.Or(endings[earlier, tight].Cost + skipped, earlier, tight);
            endings[piece, offset] = best;
        }
    }

    double StartCost(int piece, int offset) =>
        pieces[piece].StartsSnug && IsFree(piece, offset - SeamSteps) ? HoleCost : 0;

    double EndCost(int piece, int offset) => pieces[piece].EndsSnug && IsFree(piece, offset + SeamSteps) ? HoleCost : 0;

    bool IsFree(int piece, int offset)
    {
        double from = pieces[piece].Span.Min + Metres(offset) + Box.Touch;
        double to = pieces[piece].Span.Max + Metres(offset) - Box.Touch;
        foreach (Interval blocked in pieces[piece].Blocked)
        {
            if (blocked.Min < to && from < blocked.Max)
                return false;
        }
        return true;
    }

    double WorthOf(int from, int to)
    {
        double worth = 0;
        for (int piece = from; piece < to; piece++)
            worth += pieces[piece].Worth;
        return worth;
    }

    /// <summary>The cost of a row so far, with the piece before its last and the offset of that; -1 for none.</summary>
    readonly record struct Ending(double Cost, int Piece, int Offset)
    {
        public Ending Or(double cost, int piece, int offset) => cost < Cost ? new Ending(cost, piece, offset) : this;
    }
}
