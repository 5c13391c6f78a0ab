namespace Decorum.Spaces;

/// <summary>Turns the items of a scene back into the placements that a space holds.</summary>
internal static class SceneItems
{
    /// <summary>A unit axis that rises less than this is nearer to level than to upright.</summary>
    const double LevelRise = 0.7;

    /// <summary>A tilt whose W is above this is half a degree at the most, and is put down to rounding.</summary>
    const double UprightW = 0.99999;

    /// <summary>A scale this near to 1 is put down to rounding.</summary>
    const double ScaleTolerance = 1e-6;

    /// <summary>An item this near to a pin on the plan is taken to be the pinned one.</summary>
    const double PinTolerance = 0.01;

    /// <summary>The item in a site's frame, named by its id, and with no host yet.</summary>
    public static Placement ToPlacement(Item item, Site site)
    {
        Body body = BodyOf(item, new Body(item.Prop, 0, site.Room.Clearances));
        Pose pose = PoseOf(item, body, site.World);

        // Nothing is chosen for an item that is only being checked, so it needs no setting.
        return new Placement(body, pose, item.Id, null!)
        {
            Mount = item.Mount,
            Pin = PinAt(pose.At, site),
            IsByHand = item.IsPlacedByHand,
            Role = item.Opens is null ? null : new Role { Opens = item.Opens, MustBeReached = true },
        };
    }

    /// <summary>A prop at the size that an item has, and tipped over as that is.</summary>
    public static Body BodyOf(Item item, Body standing)
    {
        Quat attitude = item.Attitude;
        Quat tilt = TiltOf(attitude, HeadingOf(attitude));
        Prop prop = Resized(standing.Prop, item.Scale / item.Prop.Scale);
        bool isPlain = tilt == Quat.Identity && ReferenceEquals(prop, standing.Prop);
        return isPlain ? standing : new Body(prop, standing.Family, standing.Clearances, tilt);
    }

    /// <summary>The pose of an item's body, in a frame of the world.</summary>
    public static Pose PoseOf(Item item, Body body, in Pose frame)
    {
        Vec2 forward = HeadingOf(item.Attitude);
        Vec3 origin = item.ToWorld(default);
        Vec2 at = frame.Local(origin.Flat - body.Offset.Flat.Turned(forward));
        double height = origin.Y - body.Offset.Y - frame.Y;
        // A rug of no thickness is drawn a little above its pose, but not in a scene from an earlier release.
        if (body.IsRug && height < 0 && height >= -body.Offset.Y - Box.Touch)
            height = 0;
        return new Pose(at, height, forward.Unturned(frame.Forward));
    }

    /// <summary>The heading is that of whichever axis of the prop is still level.</summary>
    static Vec2 HeadingOf(Quat attitude)
    {
        Vec3 right = attitude.Rotate(new Vec3(1, 0, 0));
        if (Math.Abs(right.Y) < LevelRise)
            return right.Flat.Unit.Inward;
        return attitude.Rotate(new Vec3(0, 0, 1)).Flat.Unit;
    }

    /// <summary>What is left of an attitude without its heading.</summary>
    static Quat TiltOf(Quat attitude, Vec2 forward)
    {
        Quat tilt = (Quat.Facing(forward).Inverse * attitude).Rounded;
        return tilt.W > UprightW ? Quat.Identity : tilt.Unit;
    }

    static int PinAt(Vec2 at, Site site)
    {
        IReadOnlyList<Pin> pins = site.Room.Pins;
        for (int i = 0; i < pins.Count; i++)
        {
            if ((site.Local(pins[i].At) - at).Length < PinTolerance)
                return i;
        }
        return -1;
    }

    static Prop Resized(Prop prop, double factor)
    {
        if (Math.Abs(factor - 1) < ScaleTolerance)
            return prop;
        return prop with
        {
            Size = prop.Size * factor,
            Scale = prop.Scale * factor,
            Pivot = prop.Pivot * factor,
            Boxes = [.. prop.Boxes.Select(box => new Bounds(box.Min * factor, box.Max * factor))],
            Surfaces = [.. prop.Surfaces.Select(surface => Resized(surface, factor))],
            Uses = [.. prop.Uses.Select(spot => new UseSpot(spot.From * factor, spot.To * factor))],
        };
    }

    static Surface Resized(Surface surface, double factor) =>
        new(surface.Centre * factor, surface.Size * factor, surface.Headroom * factor, surface.Round);
}
