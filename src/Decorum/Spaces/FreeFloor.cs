namespace Decorum.Spaces;

/// <summary>Works out where in the open a thing can go.</summary>
internal sealed class FreeFloor(Space space)
{
    const int Remembered = 32,
        FewClaims = 48;

    readonly RefList<Answer> answers = new();
    int oldest;

    /// <summary>The result of the last call, which the caller may erode.</summary>
    public BitGrid Cells { get; } = new();

    /// <summary>
    /// Finds the cells at which a thing square to the site fits. A cell is the middle of the padded rectangle; the thing's
    /// own middle is the returned offset away from it.
    /// </summary>
    public Vec2 Find(Vec3 size, double low, Padding padding, Vec2 forward, bool isRug)
    {
        Box body = new Pose(default, low, forward).Place(Bounds.Standing(size)),
            padded = new Pose(default, low, forward).Place(padding.Around(size, 0, size.Y));
        Vec2 bodyHalf = body.Extent,
            paddedHalf = padded.Extent;
        // A hall is asked about the same few props over and over, so only the claims since the last time are applied.
        Answer? earlier =
            space.Claims.Count < FewClaims
                ? null
                : Recall(new Question(bodyHalf, paddedHalf, padded.Centre, body.Low, body.High, isRug));
        int known = earlier is not null && space.Claims.Extends(earlier.Claims) ? earlier.Claims.Count : 0;
        Cells.CopyFrom(known > 0 ? earlier!.Cells : space.Site.Floor);
        foreach (ref readonly Wall wall in known > 0 ? default : space.Site.Walls.AsSpan())
            Cells.ClearSwept(wall.From, wall.To, paddedHalf);
        for (int i = known; i < space.Claims.Count; i++)
        {
            ref readonly Claim claim = ref space.Claims[i];
            if (
                claim.Box.Low >= body.High
                || claim.Box.High <= body.Low
                || claim.Kind == ClaimKind.Pane
                || (claim.Kind == ClaimKind.Rug && !isRug)
                || (isRug && claim.Kind == ClaimKind.Padding)
            )
                continue;
            Vec2 centre = claim.Box.Centre + (claim.Kind == ClaimKind.Solid ? default : padded.Centre);
            Vec2 half = claim.Box.Extent + (claim.Kind == ClaimKind.Solid ? paddedHalf : bodyHalf);
            Cells.ClearRectangle(centre - half, centre + half);
        }
        earlier?.Cells.CopyFrom(Cells);
        earlier?.Claims = space.Claims.Now;
        return -padded.Centre;
    }

    Answer Recall(in Question question)
    {
        foreach (Answer answer in answers.Span)
        {
            if (answer.Question == question)
                return answer;
        }
        Answer fresh = answers[
            answers.Count < Remembered ? answers.Add(new Answer()) : oldest = (oldest + 1) % Remembered
        ];
        (fresh.Question, fresh.Claims) = (question, default);
        return fresh;
    }

    readonly record struct Question(Vec2 BodyHalf, Vec2 PaddedHalf, Vec2 Offset, double Low, double High, bool IsRug);

    sealed class Answer
    {
        public Question Question { get; set; }

        public (int Count, long Time) Claims { get; set; }

        public BitGrid Cells { get; } = new();
    }
}
