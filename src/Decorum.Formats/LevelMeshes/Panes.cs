namespace Decorum.Formats.LevelMeshes;

/// <summary>Finds the glass in a level. A wall of it is a window, though it is as flat as any wall.</summary>
internal static class Panes
{
    /// <summary>Square metres of the smallest face that counts. A bottle has none so large.</summary>
    const double LeastArea = 0.06;

    /// <summary>A mark for each large upright face among some corners, which are in the world.</summary>
    public static IEnumerable<LevelMark> In(ArraySegment<Vec3> corners)
    {
        for (int first = 0; first < corners.Count; first += 3)
        {
            var face = new Triangle(corners[first], corners[first + 1], corners[first + 2]);
            if (!face.IsUpright || face.Normal.Length / 2 < LeastArea)
                continue;
            Vec2 along = face.Normal.Flat.Unit.Right;
            Vec2[] inOrder = [.. face.Corners.OrderBy(along.Dot)];
            Box pane = Box.Along(inOrder[0], inOrder[^1], halfDepth: 0, face.Low, face.High);
            yield return NodeBoxes.ToMark(MarkKind.Window, pane) with
            {
                IsGuess = true,
            };
        }
    }
}
