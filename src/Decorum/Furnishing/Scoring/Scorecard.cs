namespace Decorum.Furnishing;

/// <summary>The terms by which attempts at a room are compared, with their weights.</summary>
internal sealed class Scorecard(Scorecard.Line[] lines)
{
    /// <summary>
    /// A bare room is the worst fault, so fullness leads: a tenth of it is worth five companions. Next comes furniture
    /// that is all at one end. The rest choose between rooms that are about equally full and balanced.
    /// </summary>
    public static Scorecard Usual { get; } =
        new([
            new("fullness", new FullnessTerm(), 8),
            new("balance", new BalanceTerm(), 4),
            new("walkable", new WalkableTerm(), 1.5),
            new("relations", new RelationsTerm(), 1),
            new("evenness", new EvennessTerm(), 0.8),
            new("companions", new CompanionsTerm(), 0.15),
        ]);

    public IEnumerable<Line> Lines => lines;

    /// <summary>The same with one more term, or with another weight for a term that it has.</summary>
    public Scorecard With(Line line)
    {
        bool isNew = lines.All(old => old.Name != line.Name);
        return new Scorecard(isNew ? [.. lines, line] : [.. lines.Select(old => old.Name == line.Name ? line : old)]);
    }

    public double Score(RoomLayout room)
    {
        double total = 0;
        foreach (Line line in lines)
        {
            if (line.Weight != 0)
                total += line.Weight * line.Term.Score(room);
        }
        return total;
    }

    /// <summary>A term, with the name by which recipes know it.</summary>
    internal readonly record struct Line(string Name, IScoreTerm Term, double Weight);
}
