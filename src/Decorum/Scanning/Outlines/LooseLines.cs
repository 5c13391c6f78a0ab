namespace Decorum.Scanning;

/// <summary>
/// Draws lines through points that are on no flat wall: a curve, a rock face, or an edge with no wall.
/// </summary>
internal static class LooseLines
{
    /// <summary>Metres by which a line may stray from a curved or rough wall, and from the edges of cells.</summary>
    const double RoughTolerance = 0.035;

    const double GuessTolerance = 0.13;

    /// <summary>A shorter line only cuts a corner.</summary>
    const double LeastLine = 0.18;

    /// <summary>Fewer guesses in a row are only looks that passed a corner.</summary>
    const int LeastGuesses = 7;

    public static List<WallLine> Through(List<EdgePoint> points)
    {
        IEnumerable<EdgePoint> kept = Stretches(points)
            .Where(stretch => !IsGuess(stretch[0]) || stretch.Count >= LeastGuesses)
            .SelectMany(stretch => stretch);
        return [.. Stretches(kept).SelectMany(Chords)];
    }

    static bool IsGuess(EdgePoint point) => point.Kind == EdgeKind.Guess;

    /// <summary>By turns, points that were guessed and points that were found.</summary>
    static List<List<EdgePoint>> Stretches(IEnumerable<EdgePoint> points)
    {
        List<List<EdgePoint>> stretches = [];
        foreach (EdgePoint point in points)
        {
            if (stretches.Count == 0 || IsGuess(stretches[^1][0]) != IsGuess(point))
                stretches.Add([]);
            stretches[^1].Add(point);
        }
        return stretches;
    }

    static IEnumerable<WallLine> Chords(List<EdgePoint> stretch)
    {
        if (stretch.Count < 2)
            yield break;
        Vec2[] line = [.. stretch.Select(point => point.At)];
        int first = 0;
        foreach (
            Vec2 corner in Polylines.Simplified(line, IsGuess(stretch[0]) ? GuessTolerance : RoughTolerance).Skip(1)
        )
        {
            int last = Array.IndexOf(line, corner, first + 1);
            WallLine chord = WallLine.Between(line[first], corner);

            // A chord of a wall that bulges is moved out of it, so that it does not cross the wall's other side.
            IEnumerable<EdgePoint> onWall = stretch
                .GetRange(first, last - first)
                .Where(point => point.Kind == EdgeKind.Wall);
            double bulge = onWall.Select(point => chord.Along.Cross(point.At - chord.From)).Append(0).Max();
            if (chord.Length >= LeastLine)
                yield return chord.Inset(bulge);
            first = last;
        }
    }
}
