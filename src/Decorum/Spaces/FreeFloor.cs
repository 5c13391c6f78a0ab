namespace Decorum.Spaces;

/// <summary>
/// Works out where in the open a thing can go. A hall is asked about the same few props over and over, so answers are
/// kept, and only the claims since the last time are applied.
/// </summary>
internal sealed class FreeFloor(Space space)
{
    /// <summary>How many answers are kept. Each holds a grid of the whole room.</summary>
    const int MostAnswers = 32;

    /// <summary>With fewer claims than this there is little work to save, and no answer is kept.</summary>
    const int FewClaims = 48;

    readonly RefList<Answer> answers = new();
    int lastReused;

    /// <summary>The result of the last call, which the caller may erode.</summary>
    public BitGrid Cells { get; } = new();

    /// <summary>
    /// Finds the cells at which a thing square to the site fits. A cell is the middle of the padded rectangle; the
    /// thing's own middle is the returned offset away from it.
    /// </summary>
    public Vec2 Find(Vec3 size, double low, Padding padding, Vec2 forward, bool isRug)
    {
        var pose = new Pose(default, low, forward);
        Box body = pose.Place(Bounds.Standing(size));
        Box padded = pose.Place(padding.Around(size, 0, size.Y));
        var question = new Question(body.Extent, padded.Extent, padded.Centre, body.Low, body.High, isRug);

        if (space.Claims.Count < FewClaims)
            FindAfresh(question);
        else
            FindAndKeep(question);
        return -padded.Centre;
    }

    void FindAfresh(in Question question)
    {
        Cells.CopyFrom(space.Site.Floor);
        foreach (ref readonly Wall wall in space.Site.Walls.AsSpan())
            Cells.ClearSwept(wall.From, wall.To, question.PaddedHalf);
        ClearClaims(question, 0);
    }

    void FindAndKeep(in Question question)
    {
        Answer answer = AnswerTo(question);
        if (answer.AsOf.Count > 0 && space.Claims.Extends(answer.AsOf))
        {
            Cells.CopyFrom(answer.Cells);
            ClearClaims(question, answer.AsOf.Count);
        }
        else
        {
            FindAfresh(question);
        }
        answer.Cells.CopyFrom(Cells);
        answer.AsOf = space.Claims.Now;
    }

    /// <summary>Clears the cells that the claims from some index on rule out.</summary>
    void ClearClaims(in Question question, int firstClaim)
    {
        for (int i = firstClaim; i < space.Claims.Count; i++)
        {
            ref readonly Claim claim = ref space.Claims[i];
            if (!IsInTheWay(claim, question))
                continue;
            if (claim.Kind is ClaimKind.Fixture or ClaimKind.Gap)
            {
                ClearFixture(claim, question);
                continue;
            }
            // A solid must stay out of the thing's padding too. Other claims only keep out its body.
            bool solid = claim.Kind == ClaimKind.Solid;
            Vec2 centre = solid ? claim.Box.Centre : claim.Box.Centre + question.PaddedCentre;
            Vec2 half = claim.Box.Extent + (solid ? question.PaddedHalf : question.BodyHalf);
            Cells.ClearRectangle(centre - half, centre + half);
        }
    }

    /// <summary>A fixture may be long and at any angle, so the rectangle around it would rule out too much.</summary>
    void ClearFixture(in Claim claim, in Question question)
    {
        bool isPadded = claim.Kind == ClaimKind.Fixture && space.Site.TakesElbowRoom(claim);
        Vec2 half = isPadded ? question.PaddedHalf : question.BodyHalf;
        Box box = isPadded ? claim.Box : claim.Box with { Centre = claim.Box.Centre + question.PaddedCentre };
        Cells.ClearAround(box, 0);
        for (int corner = 0; corner < 4; corner++)
            Cells.ClearSwept(box.Corner(corner), box.Corner((corner + 1) % 4), half);
    }

    [MethodImpl(AggressiveInlining)]
    bool IsInTheWay(in Claim claim, in Question question)
    {
        if (claim.Box.Low >= question.High || claim.Box.High <= question.Low)
            return false;
        return claim.Kind switch
        {
            ClaimKind.Pane or ClaimKind.OpenEdge => false,
            ClaimKind.Gap => question.High > space.Site.Height - Collisions.ContactGap,
            ClaimKind.Rug => question.IsRug,
            ClaimKind.Padding => !question.IsRug,
            _ => true,
        };
    }

    /// <summary>The answer that was kept for a question, or else a blank one.</summary>
    Answer AnswerTo(in Question question)
    {
        foreach (Answer answer in answers.Span)
        {
            if (answer.Question == question)
                return answer;
        }
        Answer blank = SpareAnswer();
        blank.Question = question;
        blank.AsOf = default;
        return blank;
    }

    /// <summary>A new answer or, once there are enough, each of the old ones in turn.</summary>
    Answer SpareAnswer()
    {
        if (answers.Count < MostAnswers)
        {
            var added = new Answer();
            answers.Add(added);
            return added;
        }
        lastReused = (lastReused + 1) % MostAnswers;
        return answers[lastReused];
    }

    /// <summary>All about a thing that decides where it fits.</summary>
    /// <param name="BodyHalf">Half its size along the site's axes.</param>
    /// <param name="PaddedHalf">The same with its padding.</param>
    /// <param name="PaddedCentre">The middle of the padded rectangle, from the thing's own middle.</param>
    /// <param name="Low">The height of its underside.</param>
    /// <param name="High">The height of its top.</param>
    /// <param name="IsRug">It keeps off other rugs, and may lie in padding.</param>
    readonly record struct Question(
        Vec2 BodyHalf,
        Vec2 PaddedHalf,
        Vec2 PaddedCentre,
        double Low,
        double High,
        bool IsRug
    );

    /// <summary>The cells at which a thing fitted at some moment.</summary>
    sealed class Answer
    {
        public Question Question { get; set; }

        public ClaimIndex.Moment AsOf { get; set; }

        public BitGrid Cells { get; } = new();
    }
}
