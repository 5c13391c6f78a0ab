namespace Decorum.Plans;

/// <summary>Refuses fixtures that are no boxes.</summary>
internal static class FixtureCheck
{
    public static void Run(Room room)
    {
        if (room.Fixtures.Count > Limits.Fixtures)
            throw room.Error(Invariant($"it has over {Limits.Fixtures} fixtures. Join some, or split the room."));
        foreach (Fixture fixture in room.Fixtures)
        {
            if (FaultOf(fixture) is { } fault)
                throw room.Error($"{fixture.Label} {fault}", fixture.Source);
        }
    }

    static string? FaultOf(Fixture fixture)
    {
        double[] numbers = [fixture.At.X, fixture.At.Z, fixture.Low, fixture.High, fixture.Facing];
        // Asked this way round, NaN fails too.
        if (!numbers.All(number => Math.Abs(number) <= Limits.Coordinate))
            return Invariant($"has a number that is not within {Limits.Coordinate:0} of 0. Correct it.");
        if (!IsSide(fixture.Size.X) || !IsSide(fixture.Size.Z))
            return Invariant(
                $"has the size {fixture.Size}. Give a width and a depth above 0, up to {Limits.LevelSpan} m."
            );
        if (fixture.Low >= fixture.High)
            return Invariant(
                $"runs from {fixture.Low} m up to {fixture.High} m. Its \"low\" must be below its \"high\"."
            );
        return null;
    }

    static bool IsSide(double length) => length is > 0 and <= Limits.LevelSpan;
}
