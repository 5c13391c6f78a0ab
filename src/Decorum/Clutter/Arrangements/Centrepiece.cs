namespace Decorum.Clutter;

/// <summary>One thing in the middle, or where the layer aligns it. With a count, the others gather round it.</summary>
internal static class Centrepiece
{
    /// <summary>Degrees: it was set down with some care.</summary>
    const double Askew = 2;

    /// <summary>Returns how many things were placed.</summary>
    public static int Lay(in SurfaceJob job, int count)
    {
        if (job.Pick(0, job.Room) is not { } thing)
            return 0;

        Align align = job.Layer.Align == Align.Any ? Align.Centre : job.Layer.Align;
        Vec2 at = job.Spot(thing.Body, align, job.Draws);
        if (!job.TryPut(thing, at, job.Askew(thing.Body, job.Draws, Askew), job.Draws).Accepted)
            return 0;
        return 1 + Strewing.Around(job, count - 1, at);
    }
}
