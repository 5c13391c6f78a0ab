namespace Decorum.Furnishing;

/// <summary>Reports what is amiss with a level before anything is put in it.</summary>
internal static class LevelSurvey
{
    /// <summary>The highest sill, in metres, that a player steps over without a stair.</summary>
    const double HighestSill = 0.5;

    /// <summary>The radius that a stair must suit when the plan states none.</summary>
    const double UsualRadius = 0.3;

    /// <summary>Metres by which a way may fall short through rounding.</summary>
    const double Slack = 0.001;

    public static void Report(LevelPass level, Plan plan)
    {
        foreach (Connection way in level.Graph.Links)
        {
            string? cause = way.Stair is { } stair ? WhyTooNarrow(stair, plan) : WhyImpassable(way, level, plan);
            // A level that is built is as it is, and furnishing has not failed by that.
            if (cause is not null && plan.IsBuilt)
                level.BriefOf(way.First).Warnings.Add(new Remark(way.Source, $"{way.Label} {cause}."));
            else if (cause is not null)
                level.Unmet.Add(new Omission(way.Id!, $"{way.PlacedLabel} {cause}"));
        }

        // Rooms that stand apart are a batch, and no level.
        bool isLevel = level.Graph.Links.Any(way => !way.LeadsOutside);
        for (int room = 0; room < level.Rooms.Length; room++)
        {
            foreach (Remark remark in RemarksOn(level, room, isLevel))
                level.BriefOf(room).Warnings.Add(remark);
        }
    }

    static string? WhyTooNarrow(Stair stair, Plan plan) =>
        WhyTooNarrow(stair.Width, plan.CharacterRadius ?? UsualRadius);

    static string? WhyTooNarrow(double width, double? radius) =>
        width < 2 * radius - Slack
            ? Invariant($"is {width:0.##} m wide, and the character needs {2 * radius:0.##} m. Widen it")
            : null;

    static string? WhyImpassable(Connection way, LevelPass level, Plan plan)
    {
        Opening door = way.Opening!;
        double step = way.LeadsOutside ? 0 : Math.Abs(level.Rooms[way.First].Floor - level.Rooms[way.Second].Floor);
        bool hasStair = level
            .Graph.LinksOf(way.First)
            .Any(other => other.Stair is not null && other.Beyond(way.First) == way.Second);
        if (step > HighestSill && !hasStair)
            return Invariant(
                $"joins floors that are {step:0.##} m apart in height. Join the two rooms by \"stairs\" instead"
            );

        double height = door.Top - door.Sill;
        if (height < plan.CharacterHeight - Slack)
            return Invariant(
                $"is {height:0.##} m high, and the character is {plan.CharacterHeight} m. Raise its \"top\""
            );
        return WhyTooNarrow(door.Width, plan.CharacterRadius);
    }

    static IEnumerable<Remark> RemarksOn(LevelPass level, int index, bool isLevel)
    {
        Room room = level.Rooms[index];
        string name = $"room \"{room.Id}\":";
        if (isLevel && level.Graph.Steps[index] is null && level.Graph.LinksOf(index).Count == 0)
            yield return new Remark(room.Source, $"{name} no door or stair leads to it. Give it one.");
        foreach (var (stair, _) in room.Stairs.Where(inRoom => inRoom.Landing is null))
            yield return new Remark(stair.Source, $"{name} {stair.Label} passes through it, and takes up its floor.");
        foreach (IReadOnlyList<Vec2> pool in room.Water.Where(pool => Outlines.SharedArea([room.Outline], [pool]) == 0))
            yield return new Remark(
                room.Source,
                $"{name} its water at {pool[0]} lies outside it. Measure from its \"at\"."
            );
        foreach (RoomNote note in room.Notes.Where(note => !Rect.Of(room.Outline).Holds(note.At)))
            yield return new Remark(
                room.Source,
                $"{name} its note at {note.At} lies outside it. Measure from its \"at\"."
            );
    }
}
