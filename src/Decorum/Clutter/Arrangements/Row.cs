namespace Decorum.Clutter;

/// <summary>Things side by side, as books stand on a shelf.</summary>
internal static class Row
{
    /// <summary>Metres between neighbours in a tidy row.</summary>
    const double Seam = 0.006;

    /// <summary>The most metres that the usual disorder adds to that.</summary>
    const double LooseGap = 0.02;

    /// <summary>The most metres by which the usual disorder pulls a thing out of line.</summary>
    const double OutOfLine = 0.03;

    /// <summary>Metres that the row moves on when something is in its way.</summary>
    const double Skip = 0.08;

    /// <summary>Returns how many things were placed.</summary>
    /// <param name="job">The layer and the surface.</param>
    /// <param name="count">The most things.</param>
    /// <param name="share">Of the surface's length.</param>
    public static int Lay(in SurfaceJob job, int count, double share)
    {
        double width = job.Room.X - 2 * SurfaceJob.Rim;
        double length = width * share;
        double x = (width - length) * StartShare(job) - width / 2;
        double end = x + length;
        double way = RunsFromRight(job) ? -1 : 1;

        int placed = 0;
        for (int index = 0; placed < count && x < end && index < Limits.Count; index++)
        {
            if (job.Pick(index, job.Room with { X = width / 2 - x }) is not { } thing)
                break;

            Draws draws = job.Draws.For(index);
            double thingWidth = thing.Body.Size.X;
            var at = new Vec2(way * (x + thingWidth / 2), Depth(job, thing.Body, draws));
            if (job.TryPut(thing, at, turn: 0, draws).Accepted)
            {
                placed++;
                x += thingWidth + Seam + LooseGap * job.Dials.Skew * draws.For("gap").Unit;
            }
            else
            {
                x += Skip;
            }
        }
        return placed;
    }

    /// <summary>How much of the spare length comes before the row. Half of all rows lean on an end.</summary>
    static double StartShare(in SurfaceJob job)
    {
        if (job.Layer.Align == Align.Centre)
            return 0.5;
        Draws start = job.Draws.For("start");
        bool fromEnd = job.Layer.Align is Align.Left or Align.Right or Align.End || start.Coin;
        return fromEnd ? 0 : start.For(1).Unit;
    }

    static bool RunsFromRight(in SurfaceJob job) =>
        job.Layer.Align switch
        {
            Align.Right => true,
            Align.Left => false,
            _ => job.Draws.For("way").Coin,
        };

    /// <summary>How far forward of the surface's middle a thing stands.</summary>
    static double Depth(in SurfaceJob job, Body body, Draws draws)
    {
        double play = job.Play(body).Z;
        if (job.Layer.Align == Align.Front)
            return play;
        double line = job.Layer.Align == Align.Centre ? 0 : -play;
        return line + Math.Min(play, OutOfLine * job.Dials.Skew * draws.For("out").Unit);
    }
}
