namespace Decorum.Clutter;

/// <summary>Unsettles furniture once a room is laid out: from a chair a little askew to one lying on its back.</summary>
internal static class Disorder
{
    public static void Unsettle(Space space, Dials dials)
    {
        if (dials.Disorder <= 0)
            return;
        Span<bool> laden = space.Items.Count <= 1024 ? stackalloc bool[space.Items.Count] : new bool[space.Items.Count];
        foreach (ref readonly Placement item in space.Items.Span)
        {
            if (item.Host >= 0)
                laden[item.Host] = true;
        }
        for (int i = 0; i < space.Items.Count; i++)
        {
            if (
                space.Items[i] is { Mount: Mount.Floor, Pinned: false }
                && !laden[i]
                && Unsettle(space, i, dials) is { } how
                && space.Tracing
            )
                space.Items[i].Why += $"; disorder {how}";
        }
        space.Rewalk();
    }

    static string? Unsettle(Space space, int index, Dials dials)
    {
        Placement item = space.Items[index];
        Draws draws = item.Draws.For("disorder");
        Looseness looseness = item.Body.Prop.Looseness;
        if (
            looseness == Looseness.Topples
            && draws.For("topple").Chance(0.65 * dials.Havoc)
            && Topple(space, index, draws)
        )
            return "toppled it";
        double shove = looseness == Looseness.Fixed ? 0 : Math.Max(0, dials.Disorder - Dials.UsualDisorder);
        double turn =
            draws.For("turn").Signed * (item.Deviation * Math.Min(dials.Skew, 2) + shove * (item.IsRug ? 20 : 55));
        if (turn == 0)
            return null;
        // A seat drawn up to something is pushed back from it; anything else is pulled forward.
        double way =
            item.Parent >= 0 && (space.Items[item.Parent].Pose.At - item.Pose.At).Dot(item.Pose.Forward) > 0.1 ? -1 : 1;
        var slide = new Vec2(
            draws.For("x").Signed * shove * 0.3,
            way
                * (0.3 + 0.7 * draws.For("z").Unit)
                * (shove * 0.8 + (looseness == Looseness.Fixed ? 0 : Math.Abs(turn) * 0.004))
        );
        for (double share = 1; share > 0.2; share /= 2)
        {
            if (space.TryMove(index, item.Body, item.Pose.Then(slide * share, 0, new Vec2(0, 1)).Turned(turn * share)))
                return shove > 0 ? "shoved it" : null;
        }
        return null;
    }

    static bool Topple(Space space, int index, Draws draws)
    {
        Placement item = space.Items[index];
        for (int attempt = 0; attempt < 8; attempt++)
        {
            Draws one = draws.For(attempt);
            Body fallen = one.Coin ? item.Body.OnBack : item.Body.OnSide;
            Vec2 way = Vec2.Toward(360 * one.For(1).Unit);
            var pose = new Pose(
                item.Pose.At + way * (item.Body.Size.Y / 2 + 0.3 * one.For(2).Unit),
                0,
                one.Coin ? -way : way.Right
            );
            if (space.TryMove(index, fallen, pose))
                return true;
        }
        return false;
    }
}
