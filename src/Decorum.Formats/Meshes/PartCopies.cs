namespace Decorum.Formats.Meshes;

/// <summary>Turns and moves the shape of a part into place, and makes the copies that its line asks for.</summary>
internal static class PartCopies
{
    /// <summary>Repeats, then spins, then mirrors. Each step copies all that the steps before it made.</summary>
    /// <param name="part">The line.</param>
    /// <param name="shape">Its solids, standing on the origin.</param>
    public static List<Solid> Place(PartLine part, Solid[] shape)
    {
        List<Solid> solids = Repeat(part, shape);
        AddSpun(solids, (int)part.Number("spin", 1));
        if (part.Has("mirror-x") || part.Has("mirror-xz"))
            AddMirrored(solids, point => point with { X = -point.X });
        if (part.Has("mirror-z") || part.Has("mirror-xz"))
            AddMirrored(solids, point => point with { Z = -point.Z });
        return solids;
    }

    static List<Solid> Repeat(PartLine part, Solid[] shape)
    {
        Vec3 position = part.Numbers("at") is { } at ? new Vec3(at[0], at[1], at[2]) : default;
        Vec3 step = part.Numbers("repeat") is { } repeat ? new Vec3(repeat[1], repeat[2], repeat[3]) : default;
        int count = (int)part.Number("repeat", 1);
        Quat rotation = RotationOf(part);
        // A part turns about its own middle.
        var middle = new Vec3(0, part.Size.Y / 2, 0);

        var solids = new List<Solid>();
        for (int copy = 0; copy < count; copy++)
        {
            double shortening = part.Number("vary") * Draws.Seeded(copy).For(part.Colours[0]).Unit;
            var squash = new Vec3(1, 1 - shortening, 1);
            Vec3 offset = step * copy;
            string colour = part.Colours[copy % part.Colours.Length];
            foreach (Solid solid in shape)
                solids.Add(solid.Map(PlacePoint) with { Colour = colour });

            Vec3 PlacePoint(Vec3 point) => rotation.Rotate(point.Times(squash) - middle) + middle + position + offset;
        }
        return solids;
    }

    static Quat RotationOf(PartLine part)
    {
        Quat turn = Quat.Yaw(part.Number("turn"));
        Quat tilt = Quat.About(new Vec3(1, 0, 0), part.Number("tilt"));
        Quat roll = Quat.About(new Vec3(0, 0, 1), part.Number("roll"));
        return turn * tilt * roll;
    }

    /// <summary>Adds copies, so that a number of them in all stand evenly round the prop's middle.</summary>
    static void AddSpun(List<Solid> solids, int spins)
    {
        int originals = solids.Count;
        for (int copy = 1; copy < spins; copy++)
        {
            Quat turn = Quat.Yaw(360.0 * copy / spins);
            for (int i = 0; i < originals; i++)
                solids.Add(solids[i].Map(turn.Rotate));
        }
    }

    static void AddMirrored(List<Solid> solids, Func<Vec3, Vec3> reflect)
    {
        int originals = solids.Count;
        for (int i = 0; i < originals; i++)
            solids.Add(solids[i].Map(reflect, mirrors: true));
    }
}
