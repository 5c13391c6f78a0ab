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
    static readonly Effort Companion = new(Props: 4, Poses: 6, Compromises: 1);

    /// <summary>An item that the room needs goes through a whole kit, and along every wall.</summary>
    const int EssentialProps = 64;
    const int EssentialPoses = 60;

    public static Effort For(in Request request)
    {
        Effort effort = request.HasParent ? Companion : Optional;
        if (request.Essential)
            effort = effort with { Props = EssentialProps, Poses = EssentialPoses };
        return request.Same is null ? effort : effort with { Props = 1 };
    }
}
