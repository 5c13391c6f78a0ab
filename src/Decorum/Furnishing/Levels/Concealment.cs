namespace Decorum.Furnishing;

/// <summary>
/// Hangs something over each secret door, and more like it elsewhere, so that no one of them stands out.
/// </summary>
internal static class Concealment
{
    /// <summary>Square metres of room for each that hides nothing.</summary>
    const double AreaForDecoy = 14;

    const int MostDecoys = 3;

    public static void Hang(Solver solver, Want want, in Request room)
    {
        Space space = solver.Space;
        var rule = new RoomPropRule("hanging", Draws.Hash("hanging"), want.Source, want)
        {
            Stage = Stage.Decoration,
            Role = new Role { Asker = "a secret door", MayWade = true },
        };
        Body[] narrowestFirst =
        [
            .. room.Setting.Choices(want).SelectMany(choice => choice.Forms).OrderBy(body => body.Size.X),
        ];
        for (int opening = 0; opening < space.Site.Openings.Length; opening++)
        {
            Opening door = space.Site.Room.Openings[opening];
            if (
                !door.IsSecret
                || IsCovered(space, want, space.Site.Openings[opening])
                || TryOver(solver, rule, room, narrowestFirst, space.Site.Openings[opening])
            )
                continue;
            if (narrowestFirst.Length > 0)
            {
                string needs =
                    "it must hang on a wall, be tagged walk-through, and be as wide as the door, with wall to spare";
                space.Warn(door.Source, $"nothing for \"{want}\" can hang over {door.Label}: {needs}.");
                continue;
            }
            string? reason = space.Tracing ? $"the kit has no \"{want}\" to hang over {door.Label}" : null;
            solver.NoteSkipped(rule, parent: -1, Outcome.Nothing(reason));
        }
    }

    /// <summary>Hangs the same again on other walls, once what the room needs has had its pick of them.</summary>
    public static void HangDecoys(Solver solver, Want want, in Request room)
    {
        if (solver.Space.FirstFor(want, from: 0) is null)
            return;
        var decoys = new RoomPropRule("hanging", Draws.Hash("decoy"), want.Source, want)
        {
            Stage = Stage.Decoration,
            At = [Where.Wall],
            Per = AreaForDecoy,
            Count = new Interval(1, MostDecoys),
            Matching = true,
        };
        decoys.Apply(solver, room with { MatchFrom = 0 });
    }

    /// <summary>Whether something that was kept or pinned hangs over a door already.</summary>
    static bool IsCovered(Space space, Want want, Box door) =>
        space
            .Items.Span.ToArray()
            .Any(item => want.Matches(item.Body) && item.Bounds.Overlaps(door.Grown(Restorer.AtWall)));

    static bool TryOver(Solver solver, RoomPropRule rule, in Request room, Body[] bodies, in Box door)
    {
        double width = 2 * door.HalfWidth;
        foreach (Body body in bodies.Where(body => body.Size.X >= width && body.Prop.Mount == Mount.Wall))
        {
            Vec2 at = door.Centre + door.Forward * (body.Size.Z / 2 + solver.Space.Site.HungGap(body.Size.Z));
            var pose = new Pose(at, rule.UndersideOf(body, solver.Space.Site), door.Forward);
            if (!solver.Props.TryAt(rule, room, body, new Candidate(pose, Where.Wall, Score: 0)).Failed)
                return true;
        }
        return false;
    }
}
