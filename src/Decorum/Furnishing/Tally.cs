namespace Decorum.Furnishing;

/// <summary>Counts why the poses of one item were refused, and puts that into words.</summary>
internal sealed class Tally
{
    readonly int[] counts = new int[(int)Refusal.Full + 1];
    string? companion;

    public void Count(Refusal refusal, string? failure)
    {
        counts[(int)refusal]++;
        companion ??= refusal == Refusal.Companion ? failure : null;
    }

    /// <summary>Why a request failed.</summary>
    /// <param name="request">The request.</param>
    /// <param name="body">The narrowest prop that was tried, if any.</param>
    /// <param name="space">The room.</param>
    /// <param name="room">Measures its walls.</param>
    /// <param name="padding">What that prop needed around it.</param>
    public string Explain(in Request request, Body? body, Space space, RoomPoses room, Padding padding)
    {
        if (body is null)
        {
            return request.Setting.Choices(request.Rule.Want!).Length == 0
                ? $"the kit has no prop for \"{request.Rule.Want}\" that suits this room"
                : $"every prop for \"{request.Rule.Want}\" is companion-only, or unique and here already";
        }
        string needs = "";
        if (
            request.Parent < 0
            && counts.Sum() == 0
            && RoomPoses.PlacesFor(request.Rule, body).Any(where => where is Where.Wall or Where.Corner)
        )
        {
            double low = RoomPoses.LowOf(request.Rule, body, space.Site),
                width = body.Size.X + padding.Left + padding.Right,
                longest = room.LongestStretch(body, low, padding);
            SampleWalls(body, low, padding, space);
            needs =
                longest < width + 0.3
                    ? Invariant(
                        $"it needs {width:0.00} m of free wall, {body.Size.Z + padding.Front:0.00} m deep; the longest stretch here is {longest:0.00} m"
                    )
                    : "no corner is free";
        }
        if (counts.Sum() == 0 && needs == "")
        {
            if (request.Parent < 0)
                space.Reject(
                    body,
                    new Pose(space.Site.Centre, RoomPoses.LowOf(request.Rule, body, space.Site), new Vec2(0, 1)),
                    Refusal.Cramped
                );
            return request.Parent >= 0 ? "there is no place for it by its parent"
                : request.Rule.Anchor is { } anchor ? $"no \"{anchor}\" anchor is free"
                : Invariant(
                    $"it needs {body.Size.X + padding.Left + padding.Right:0.0} by {body.Size.Z + padding.Front + padding.Back:0.0} m of open space, and there is none"
                );
        }
        IEnumerable<string> reasons = Enumerable
            .Range(1, counts.Length - 1)
            .Where(i => counts[i] > 0)
            .OrderByDescending(i => counts[i])
            .Select(i =>
                Invariant($"{counts[i]} {((Refusal)i).InWords()}")
                + ((Refusal)i == Refusal.Companion ? $" ({companion})" : "")
            );
        string tried =
            counts.Sum() == 0
                ? ""
                : Invariant(
                    $"{counts.Sum()} {(counts.Sum() == 1 ? "pose" : "poses")} tried; {string.Join(", ", reasons)}"
                );
        return tried == "" || needs == "" ? tried + needs : $"{tried}; {needs}";
    }

    /// <summary>No pose was listed, because none is free. Testing some along each wall shows what is in the way.</summary>
    void SampleWalls(Body body, double low, Padding padding, Space space)
    {
        var collisions = new Collisions(space);
        double away = body.Size.Z / 2 + (body.Prop.Mount == Mount.Wall ? FreeWall.HungGap : FreeWall.Gap);
        foreach (Wall wall in space.Site.Walls)
        {
            for (double along = body.Size.X / 2 + FreeWall.Gap; along < wall.Length - body.Size.X / 2; along += 0.5)
            {
                var item = new Placement(body, new Pose(wall.Point(along, away), low, wall.Normal), "", null!)
                {
                    Padding = padding with { Back = 0 },
                };
                if (collisions.Test(item, space.Items.Count) is not Refusal.None and var refusal)
                {
                    counts[(int)refusal]++;
                    space.Reject(body, item.Pose, refusal);
                }
            }
        }
    }
}
