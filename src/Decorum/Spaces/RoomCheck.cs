namespace Decorum.Spaces;

/// <summary>Puts the items of one room of a scene back into a space, and lists the rules that they break.</summary>
internal sealed class RoomCheck
{
    /// <summary>Scenes are stored to a tenth of a millimetre, and people type to the millimetre.</summary>
    const double Slack = 0.002;

    /// <summary>How far a corner may overhang a surface that the item is still within.</summary>
    const double CornerSlack = 3 * Slack;

    /// <summary>An item this near to the height of a surface rests on it.</summary>
    const double RestGap = 0.02;

    /// <summary>A floor item that is lower than this is on the floor, and not stacked on another.</summary>
    const double FloorGap = 0.005;

    readonly Collisions collisions;

    RoomCheck(Site site)
    {
        collisions = new Collisions(Space, Slack);
        Space.Reset(site, 1, tracing: false);
    }

    public Space Space { get; } = new();

    public List<Fault> Faults { get; } = [];

    /// <summary>A door or an item cannot be walked to.</summary>
    public bool HasWalkingFault => Faults.Exists(fault => fault.Kind is "cut-off" or "use");

    public static RoomCheck Run(Site site, IEnumerable<Item> items)
    {
        var check = new RoomCheck(site);
        // From the floor up, so that what holds an item is there before it.
        IEnumerable<Placement> placements = items
            .Select(item => SceneItems.ToPlacement(item, site))
            .OrderBy(item => item.Mount == Mount.Surface)
            .ThenBy(item => !item.IsThickRug)
            .ThenBy(item => item.Pose.Y);
        foreach (Placement placement in placements)
            check.Add(placement);
        check.CheckCamera();
        check.CheckWalkways();
        return check;
    }

    void Add(Placement item)
    {
        item.Host = HostOf(item);
        Box shrunk = item.Bounds.Grown(-Slack);
        CheckSupport(item, shrunk);
        CheckClaims(item, shrunk);
        Space.Add(item);
    }

    /// <summary>The last item that has a surface which carries this one, or -1.</summary>
    int HostOf(in Placement item)
    {
        if (!NeedsHost(item.Mount, item.Pose))
            return -1;

        int found = -1;
        foreach (int index in Space.Claims.Near(item.Bounds))
        {
            ref readonly Claim claim = ref Space.Claims[index];
            if (claim.Kind != ClaimKind.Solid)
                continue;

            ref readonly Placement host = ref Space.Items[claim.Owner];
            if (Carries(host.Body, host.Pose, item.Body, item.Pose))
                found = claim.Owner;
        }
        return found;
    }

    /// <summary>Whether a thing neither hangs nor is on the floor.</summary>
    public static bool NeedsHost(Mount mount, in Pose pose) =>
        mount is not (Mount.Wall or Mount.Ceiling) && (mount != Mount.Floor || pose.Y >= FloorGap);

    /// <summary>Whether one thing has a surface on which another rests.</summary>
    public static bool Carries(Body host, in Pose hostPose, Body body, in Pose pose)
    {
        // What stands on a rug is on the floor, and does not go where the rug goes.
        if (host.IsThickRug)
            return false;
        foreach (Surface surface in host.Surfaces)
        {
            if (Carries(host, hostPose, surface, body, pose))
                return true;
        }
        return Stacking.IsBlock(host) && Carries(host, hostPose, WholeTop(host), body, pose);
    }

    static Surface WholeTop(Body block) => new(new Vec3(0, block.Size.Y, 0), block.Size.Flat);

    /// <summary>Whether a surface is under the middle of an item, with room for the item there.</summary>
    static bool Carries(Body host, in Pose hostPose, Surface surface, Body body, in Pose pose)
    {
        if (Math.Abs(hostPose.Y + surface.Centre.Y - pose.Y) > RestGap)
            return false;
        if (!surface.Holds(hostPose.Local(pose.At), Slack))
            return false;

        // On the very top of its host, an item can overhang without hitting it.
        if (pose.Y >= hostPose.Y + host.Size.Y - Slack)
            return true;

        Box bounds = pose.Place(body.Bounds);
        for (int corner = 0; corner < 4; corner++)
        {
            if (!surface.Holds(hostPose.Local(bounds.Corner(corner)), CornerSlack))
                return false;
        }
        return body.Size.Y <= surface.Headroom + Slack;
    }

    void CheckSupport(in Placement item, in Box shrunk)
    {
        Box bounds = shrunk with { Low = shrunk.Low + Slack, High = shrunk.High - Slack };
        Refusal refusal = collisions.Support(item, bounds);
        if (refusal == Refusal.None)
            return;
        string kind = refusal is Refusal.Unsupported or Refusal.NoCeiling ? "unsupported" : "outside";
        Faults.Add(new Fault(kind, item.Name, $"it {refusal.InWords()}"));
    }

    void CheckClaims(in Placement item, in Box shrunk)
    {
        foreach (int index in Space.Claims.Near(shrunk))
        {
            Claim claim = Space.Claims[index];
            // A clear view of a hung item is a matter of taste, and no fault. Nor is a wet one.
            if (claim.Kind is ClaimKind.View or ClaimKind.Water)
                continue;
            Refusal refusal = collisions.Against(claim, item, shrunk, Space.Items.Count);
            if (refusal == Refusal.None)
                continue;
            // Two legs of one stair make one fault.
            Fault fault = Describe(refusal, claim.Owner, item.Name);
            if (Faults.Count == 0 || Faults[^1] != fault)
                Faults.Add(fault);
        }
    }

    Fault Describe(Refusal refusal, int claimOwner, string id) =>
        refusal switch
        {
            Refusal.Door => new("door", id, $"it blocks {OpeningLabel(claimOwner)}"),
            Refusal.Window => new("window", id, $"it covers {OpeningLabel(claimOwner)}"),
            Refusal.Stairs => new("stairs", id, $"it blocks {Space.Site.Room.Stairs[claimOwner].Stair.Label}"),
            Refusal.Fixture => new("overlap", id, $"it overlaps {Space.Site.Room.Fixtures[claimOwner].Label}"),
            Refusal.Gap => new("unsupported", id, $"it hangs in {Space.Site.Room.Fixtures[claimOwner].Label}"),
            Refusal.KeptClear => new("keep-clear", id, "it stands in an area kept clear"),
            _ => new("overlap", id, $"it overlaps {Space.Items[claimOwner].Name}"),
        };

    void CheckCamera()
    {
        if (Space.Site.Eye is not { } eye)
            return;
        for (int i = 0; i < Space.Items.Count; i++)
        {
            ref readonly Placement item = ref Space.Items[i];
            if (collisions.BreaksView(eye, item, i))
                Faults.Add(new Fault("camera", item.Name, "it hides something from the camera, or is hidden from it"));
        }
    }

    void CheckWalkways()
    {
        Space.Rewalk(Slack);
        foreach (int owner in Space.Walkways.Unreachable())
        {
            bool isDoor = owner < 0;
            if (isDoor)
                Faults.Add(
                    new Fault("cut-off", Space.Site.Room.Id, $"{Space.Site.Gates[~owner].Label} cannot be walked to")
                );
            else if (Space.Items[owner].MustBeReached)
                Faults.Add(new Fault("use", Space.Items[owner].Name, "a character cannot get to it"));
            else if (Space.Items[owner].Body.Uses.Length > 0)
                Faults.Add(
                    new Fault("use", Space.Items[owner].Name, "a character cannot get to where it is used from")
                );
        }
    }

    string OpeningLabel(int opening) => Space.Site.Room.Openings[opening].Label;
}
