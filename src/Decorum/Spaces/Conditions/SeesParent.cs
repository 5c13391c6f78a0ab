namespace Decorum.Spaces;

/// <summary><c>sight</c> on a companion: nothing comes between it and its parent.</summary>
internal sealed class SeesParent(Source source) : Condition
{
    /// <summary>The claim on the line of sight keeps everything else out of it.</summary>
    public override bool Holds(Space space, int owner) => true;

    public override bool TryClaim(Space space, int owner)
    {
        int parent = space.Items[owner].Parent;
        return space.TryKeepSight(owner, space.Items[parent].Bounds, parent);
    }

    /// <summary>The claim does not move, so neither may its two ends.</summary>
    public override bool SurvivesMove(Space space, int owner, int moved) =>
        moved != owner && moved != space.Items[owner].Parent;

    public override string ToString() => $"\"sight\" at {source}";
}
