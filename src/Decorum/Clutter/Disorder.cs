namespace Decorum.Clutter;

/// <summary>
/// Unsettles furniture once a room is laid out: from a chair a little askew to one lying on its back.
/// </summary>
internal static class Disorder
{
    /// <summary>A flag for each item is kept on the stack in a room of up to this many.</summary>
    const int MostItemsOnStack = 1024;

    /// <summary>The chance that what can topple does, in a ransacked room.</summary>
    const double ToppleChance = 0.65;

    /// <summary>How many ways of falling are tried before an item is left standing.</summary>
    const int ToppleTries = 8;

    /// <summary>The most metres that an item skids as it falls.</summary>
    const double MostSkid = 0.3;

    /// <summary>Disorder multiplies the deviation that a rule allows by no more than this.</summary>
    const double MostSkew = 2;

    /// <summary>The most degrees that an item is turned, for each unit of disorder above the usual.</summary>
    const double ShoveTurn = 55;

    /// <summary>The same for a rug, which drags.</summary>
    const double RugShoveTurn = 20;

    /// <summary>The most metres that an item slides sideways, for each unit of disorder above the usual.</summary>
    const double ShoveSideways = 0.3;

    /// <summary>The same for forwards or backwards.</summary>
    const double ShoveLengthways = 0.8;

    /// <summary>A loose item also slides these metres for each degree of turn, to clear what it stood at.</summary>
    const double SlidePerDegree = 0.004;

    /// <summary>It slides at least this share of the most that it could.</summary>
    const double LeastSlideShare = 0.3;

    /// <summary>The rest is left to chance.</summary>
    const double RandomSlideShare = 0.7;

    /// <summary>An item whose parent is more than this far ahead of it is drawn up to that parent.</summary>
    const double DrawnUpDistance = 0.1;

    /// <summary>A move that does not fit is halved, and tried this many times in all.</summary>
    const int ShiftTries = 3;

    public static void Unsettle(Space space, Dials dials, bool alsoKept = false)
    {
        if (dials.Disorder <= 0)
            return;

        int count = space.Items.Count;
        Span<bool> carriesSomething = count <= MostItemsOnStack ? stackalloc bool[count] : new bool[count];
        foreach (ref readonly Placement item in space.Items.Span)
        {
            if (item.Host >= 0)
                carriesSomething[item.Host] = true;
        }

        for (int i = 0; i < count; i++)
        {
            ref readonly Placement item = ref space.Items[i];
            if (item.Mount != Mount.Floor || item.Pinned || carriesSomething[i] || (item.IsKept && !alsoKept))
                continue;
            string? whatHappened = UnsettleItem(space, i, dials);
            if (whatHappened is not null && space.Tracing)
                space.Items[i].Why += $"; disorder {whatHappened}";
        }
        space.Rewalk();
    }

    /// <summary>Returns what happened to the item in words, or null if that is not worth telling.</summary>
    static string? UnsettleItem(Space space, int index, Dials dials)
    {
        Placement item = space.Items[index];
        Draws draws = item.Draws.For("disorder");
        Looseness looseness = item.Body.Prop.Looseness;

        bool falls = looseness == Looseness.Topples && draws.For("topple").Chance(ToppleChance * dials.Havoc);
        if (falls && TryTopple(space, index, draws))
            return "toppled it";

        double shove = looseness == Looseness.Fixed ? 0 : Math.Max(0, dials.Disorder - Dials.UsualDisorder);
        double shoveTurn = item.IsRug ? RugShoveTurn : ShoveTurn;
        double mostTurn = item.Deviation * Math.Min(dials.Skew, MostSkew) + shove * shoveTurn;
        double turn = draws.For("turn").Signed * mostTurn;
        if (turn == 0)
            return null;

        Vec2 slide = DrawSlide(space, item, shove, turn, draws);
        bool moved = TryShift(space, index, slide, turn);
        return moved && shove > 0 ? "shoved it" : null;
    }

    /// <summary>How far an item slides, in its own frame.</summary>
    static Vec2 DrawSlide(Space space, in Placement item, double shove, double turn, Draws draws)
    {
        double sideways = draws.For("x").Signed * shove * ShoveSideways;

        bool isFixed = item.Body.Prop.Looseness == Looseness.Fixed;
        double forTurn = isFixed ? 0 : Math.Abs(turn) * SlidePerDegree;
        double furthest = shove * ShoveLengthways + forTurn;
        double share = LeastSlideShare + RandomSlideShare * draws.For("z").Unit;
        // A seat drawn up to something is pushed back from it; anything else is pulled forward.
        double direction = IsDrawnUp(space, item) ? -1 : 1;
        return new Vec2(sideways, direction * share * furthest);
    }

    static bool IsDrawnUp(Space space, in Placement item)
    {
        if (item.Parent < 0)
            return false;
        Vec2 toParent = space.Items[item.Parent].Pose.At - item.Pose.At;
        return toParent.Dot(item.Pose.Forward) > DrawnUpDistance;
    }

    static bool TryShift(Space space, int index, Vec2 slide, double turn)
    {
        Body body = space.Items[index].Body;
        Pose start = space.Items[index].Pose;
        double share = 1;
        for (int attempt = 0; attempt < ShiftTries; attempt++)
        {
            Pose pose = start.Then(slide * share, 0, new Vec2(0, 1)).Turned(turn * share);
            if (space.TryMove(index, body, pose))
                return true;
            share /= 2;
        }
        return false;
    }

    static bool TryTopple(Space space, int index, Draws draws)
    {
        Body standing = space.Items[index].Body;
        Vec2 foot = space.Items[index].Pose.At;
        for (int attempt = 0; attempt < ToppleTries; attempt++)
        {
            Draws fall = draws.For(attempt);
            bool backwards = fall.Coin;
            Vec2 direction = Vec2.Toward(360 * fall.For(1).Unit);
            double distance = standing.Size.Y / 2 + MostSkid * fall.For(2).Unit;

            // Either way, its top points the way that it fell.
            Body fallen = backwards ? standing.OnBack : standing.OnSide;
            Vec2 forward = backwards ? -direction : direction.Right;
            if (space.TryMove(index, fallen, new Pose(foot + direction * distance, 0, forward)))
                return true;
        }
        return false;
    }
}
