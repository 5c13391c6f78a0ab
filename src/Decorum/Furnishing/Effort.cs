namespace Decorum.Furnishing;

/// <summary>How long the search for one item goes on.</summary>
/// <param name="Props">The most props to try.</param>
/// <param name="Poses">The most poses to try for each prop.</param>
/// <param name="Compromises">How many poses that fit, but lack a companion, to compare before taking the best.</param>
internal readonly record struct Effort(int Props, int Poses, int Compromises)
{
    /// <summary>An optional item gives up early, since the room is sound without it.</summary>
    static readonly Effort Optional = new(Props: 3, Poses: 10, Compromises: 4);

    /// <summary>A companion has few poses, and takes the first that fits: its parent does the comparing.</summary>
    static readonly Effort Companion = new(Props: 4, Poses: 32, Compromises: 1);

    /// <summary>An item that the room needs goes through a whole kit, and along every wall.</summary>
    const int EssentialProps = 64;
    const int EssentialPoses = 60;

    /// <summary>Companions' relations depend on where their parent is, so about all its poses are compared.</summary>
    const int ComparedForCompanions = 24;

    /// <summary>A game's own constraint may hold in one corner only, and the only way to find out is to ask.</summary>
    const int PosesForOwnConstraint = 400;

    public static Effort For(PropRule rule, in Request request)
    {
        Effort effort = request.HasParent ? Companion : Optional;
        if (request.Essential)
            effort = effort with { Props = EssentialProps, Poses = EssentialPoses };
        if (rule.CompanionsHaveRelations)
            effort = effort with { Poses = EssentialPoses, Compromises = ComparedForCompanions };
        if (rule.HasOwnConstraint)
            effort = effort with { Poses = PosesForOwnConstraint };
        return effort;
    }
}
