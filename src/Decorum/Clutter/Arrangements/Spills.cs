namespace Decorum.Clutter;

/// <summary>In a ransacked room, knocks small things over where they stood, or sweeps them on to the floor.</summary>
internal static class Spills
{
    /// <summary>The chance that a thing is knocked over, in a room at the height of disorder.</summary>
    const double KnockChance = 0.6;

    /// <summary>The chance that it then stays on its surface.</summary>
    const double StayChance = 0.3;

    /// <summary>The most degrees that it spins there.</summary>
    const double MostSpin = 60;

    /// <summary>It falls within this many degrees of the front of the furniture, and so not into the wall.</summary>
    const double WidestFall = 110;

    /// <summary>Metres from the furniture at which it comes to rest.</summary>
    static readonly Interval Roll = new(0.15, 0.95);

    /// <summary>False leaves the thing to be put down as usual.</summary>
    public static bool TryKnockOver(in SurfaceJob job, in SurfaceJob.Thing thing, in Pose stood, Draws draws)
    {
        bool topples = thing.Body.Prop.Looseness == Looseness.Topples;
        if (!topples || !draws.For("knocked").Chance(KnockChance * job.Dials.Havoc))
            return false;

        SurfaceJob.Thing fallen = thing with { Body = Fallen(thing.Body, draws) };
        if (draws.For("stays").Chance(StayChance))
        {
            Pose spun = stood.Turned(draws.For("spin").Signed * MostSpin);
            if (job.TryPlace(job.Proposal(fallen, spun, draws)).Accepted)
                return true;
        }
        return !fallen.Body.IsRug && TrySweepOff(job, fallen, draws);
    }

    static Body Fallen(Body body, Draws draws)
    {
        bool liesFlat = body.Size.Y < Math.Min(body.Size.X, body.Size.Z);
        if (liesFlat)
            return body;
        return draws.For("fall").Coin ? body.OnSide : body.OnBack;
    }

    static bool TrySweepOff(in SurfaceJob job, in SurfaceJob.Thing fallen, Draws draws)
    {
        Space space = job.Space;
        int lowest = job.Host;
        while (space.Items[lowest].Host >= 0)
            lowest = space.Items[lowest].Host;
        Box furniture = space.Items[lowest].Bounds;

        for (int attempt = 0; attempt < Jitter.Tries; attempt++)
        {
            Draws fall = draws.For("spill").For(attempt);
            Vec2 way = Vec2.Toward(fall.Signed * WidestFall).Turned(furniture.Forward);
            Vec2 at = furniture.Centre + way * (furniture.Reach(way) + fall.For(1).In(Roll));
            var pose = new Pose(at, 0, Vec2.Toward(360 * fall.For(2).Unit));
            Placement spilt = job.Proposal(fallen, pose, draws) with
            {
                Mount = Mount.Floor,
                Host = -1,
                Surface = null,
                Careless = true,
                Fill = null,
            };
            if (space.Tracing)
                spilt.Why += "; disorder swept it on to the floor";
            if (job.TryPlace(spilt).Accepted)
                return true;
        }
        return false;
    }
}
