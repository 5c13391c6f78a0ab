namespace Decorum.Clutter;

/// <summary>As much of a fixture's top as one fill dresses.</summary>
/// <param name="Box">Its long side is its width, and its front is away from the nearer wall.</param>
/// <param name="Label">How a message names the fixture.</param>
internal sealed record FixtureTop(Box Box, string Label)
{
    // In metres. What is lower is a step, and nobody sees on to what is higher.
    const double Lowest = 0.28;
    const double Highest = 1.65;

    // The heights from which a top is like a table, like a counter, and like a cupboard's.
    const double TableHeight = 0.6;
    const double CounterHeight = 0.84;
    const double CupboardHeight = 1.25;

    /// <summary>Nothing stays on what is narrower.</summary>
    const double LeastDepth = 0.08;

    /// <summary>What is narrower is a shelf or a sill, at any height.</summary>
    const double LedgeDepth = 0.3;

    /// <summary>Fills are written for furniture, so a larger top is dressed in parts of about this size.</summary>
    const double PartWidth = 2;
    const double PartDepth = 1.5;

    /// <summary>Along each side. It leaves a platform mostly bare.</summary>
    const int MostParts = 5;

    /// <summary>The name of the general fill for a top of its height and size.</summary>
    public string Fill =>
        Box switch
        {
            { HalfDepth: < LedgeDepth / 2 } => "fixture-ledge",
            { High: < TableHeight } => "fixture-low",
            { High: < CounterHeight } => "fixture-table",
            { High: < CupboardHeight } => "fixture-counter",
            _ => "fixture-high",
        };

    public static IEnumerable<FixtureTop> AllOf(Site site)
    {
        for (int index = 0; index < site.Fixtures.All.Length; index++)
        {
            if (site.Fixtures[index] is not { Kind: FixtureKind.Top, Box.High: >= Lowest and <= Highest } fixture)
                continue;
            Box whole = FacingRoom(fixture.Box, site);
            if (2 * whole.HalfDepth < LeastDepth)
                continue;
            foreach (Box part in PartsOf(whole))
                yield return new FixtureTop(part, site.Room.Fixtures[index].Label);
        }
    }

    static Box FacingRoom(Box box, Site site)
    {
        if (box.HalfDepth > box.HalfWidth)
            box = box with { Forward = box.Forward.Right, HalfWidth = box.HalfDepth, HalfDepth = box.HalfWidth };
        site.Cast(box.Centre, box.Forward, out double ahead);
        site.Cast(box.Centre, -box.Forward, out double behind);
        return ahead < behind ? box with { Forward = -box.Forward } : box;
    }

    static IEnumerable<Box> PartsOf(Box whole)
    {
        int columns = Math.Min(MostParts, Portable.Ceiling(2 * whole.HalfWidth / PartWidth));
        int rows = Math.Min(MostParts, Portable.Ceiling(2 * whole.HalfDepth / PartDepth));
        Box part = whole with { HalfWidth = whole.HalfWidth / columns, HalfDepth = whole.HalfDepth / rows };
        for (int row = 0; row < rows; row++)
        {
            for (int column = 0; column < columns; column++)
            {
                var offset = new Vec2(
                    (2 * column + 1 - columns) * part.HalfWidth,
                    (2 * row + 1 - rows) * part.HalfDepth
                );
                yield return part with
                {
                    Centre = whole.Centre + offset.Turned(whole.Forward),
                };
            }
        }
    }
}
