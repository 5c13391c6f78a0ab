namespace Decorum.Geometry;

/// <summary>Things found by where they are on the plan.</summary>
/// <param name="side">Of a square of the index, in metres: about as large as what is asked for.</param>
internal sealed class PlanIndex<T>(double side)
{
    readonly Dictionary<(int X, int Z), List<int>> squares = [];
    readonly List<(T Thing, Rect Bounds)> entries = [];

    public void Add(T thing, Rect bounds)
    {
        var (first, last) = SquaresUnder(bounds);
        for (int z = first.Z; z <= last.Z; z++)
        {
            for (int x = first.X; x <= last.X; x++)
            {
                if (!squares.TryGetValue((x, z), out List<int>? square))
                    squares[(x, z)] = square = [];
                square.Add(entries.Count);
            }
        }
        entries.Add((thing, bounds));
    }

    /// <summary>Those whose bounds meet an area, each once, in the order in which they were added.</summary>
    public List<T> Near(Rect area)
    {
        List<int> found = [];
        var (first, last) = SquaresUnder(area);
        for (int z = first.Z; z <= last.Z; z++)
        {
            for (int x = first.X; x <= last.X; x++)
            {
                if (squares.TryGetValue((x, z), out List<int>? square))
                    found.AddRange(square);
            }
        }
        found.Sort();

        List<T> things = [];
        for (int i = 0; i < found.Count; i++)
        {
            bool isRepeat = i > 0 && found[i] == found[i - 1];
            if (!isRepeat && entries[found[i]].Bounds.Meets(area))
                things.Add(entries[found[i]].Thing);
        }
        return things;
    }

    ((int X, int Z) First, (int X, int Z) Last) SquaresUnder(Rect area) => (SquareAt(area.Min), SquareAt(area.Max));

    (int X, int Z) SquareAt(Vec2 point) => (Portable.Floor(point.X / side), Portable.Floor(point.Z / side));
}
