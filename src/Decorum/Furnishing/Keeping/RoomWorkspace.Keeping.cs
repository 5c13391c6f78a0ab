namespace Decorum.Furnishing;

// The part of a workspace that mends a room.
internal sealed partial class RoomWorkspace
{
    /// <summary>Each item that is barred may leave another in breach of its rule, but seldom for long.</summary>
    const int MostReviews = 4;

    /// <summary>Each pin that is not where its prop stood costs a layout, so only the first few are asked.</summary>
    const int MostLayoutsForPins = 4;

    /// <summary>Furnishes or mends a room, pausing after each decision.</summary>
    public IEnumerable<Decision> Furnish(Room room, Draws draws, EarlierRoom? earlier)
    {
        if (earlier is not null)
            return Mend(JobFor(room, draws), earlier);
        return room.Pins.Count > 0 && !room.IsLeftAlone ? FurnishAroundPins(room, draws) : LayOut(JobFor(room, draws));
    }

    /// <summary>
    /// Pinning an item where it stands must change nothing. So the room is laid out without its later pins, and that
    /// layout is kept if it has them all in their places.
    /// </summary>
    IEnumerable<Decision> FurnishAroundPins(Room room, Draws draws)
    {
        RoomJob job = JobFor(room, draws);
        int heeded = 0;
        for (int layouts = 0; layouts < MostLayoutsForPins && heeded < room.Pins.Count; layouts++)
        {
            foreach (
                Decision step in LayOut(JobFor(room with { Pins = [.. room.Pins.Take(heeded)] }, draws), isTrial: true)
            )
                yield return step;

            FurnishedRoom draft = Result;
            var earlier = new EarlierRoom(draft.Room, draft.Items);
            KeptItem[] items = KeptItems.Of(earlier, job.Site, RoomShift.None, job.Setting.Catalogue);
            int standing = room
                .Pins.Skip(heeded)
                .TakeWhile(pin => items.Any(item => KeptPins.StandsAt(item, pin, job.Site, job.Setting.Catalogue)))
                .Count();
            heeded += standing + 1;
            if (heeded <= room.Pins.Count)
                continue;

            foreach (Decision step in Mend(job, earlier))
                yield return step;
            Result = Result with
            {
                Room = Result.Room with { Warnings = [.. draft.Room.Warnings.Union(Result.Room.Warnings)] },
            };
            yield break;
        }
        foreach (Decision step in LayOut(job))
            yield return step;
    }

    IEnumerable<Decision> Mend(RoomJob job, EarlierRoom earlier)
    {
        // A room that has been turned has its grid from another corner, on which a tight walkway may seem cut. So the
        // other corners are tried, as they are in a check, and the first again if none is better.
        KeptRoom kept = null!;
        Remark[] remarks = [];
        for (int quarter = 0; quarter <= Site.Quarters; quarter++)
        {
            if (quarter > 0)
                job = job with { Site = new Site(job.Site.Room, job.Site.Ways.Radius, quarter % Site.Quarters) };
            kept = new KeptRoom(earlier, job);
            remarks = [.. KeptRerolls.Apply(kept, job)];
            job = job with { Kept = kept };
            foreach (Decision step in kept.Afresh is null ? Restore(job, kept) : ChooseLayout(job, []))
                yield return step;
            if (!kept.IsSameShape || !kept.Items.Any(item => item.HasMetWalkway))
                break;
        }

        Space = best.Space;
        bool isMoreUntidy = kept.HasNewDisorder && job.Dials.Disorder > earlier.Room.Disorder;
        if (isMoreUntidy || Space.Items.Span.ToArray().Any(item => !item.IsKept))
            Disorder.Unsettle(Space, job.Dials, alsoKept: isMoreUntidy);
        bool dressesFixtures = kept.Afresh is not null || kept.HasNewClutter;
        foreach (string fill in dressesFixtures ? LayClutter(job) : best.Dresser.LayTheRest())
            yield return new Decision(0, fill);

        Space.Warnings.AddRange(remarks);
        if (kept.Afresh is null && (kept.HasNewStyle || (kept.HasNewDisorder && !isMoreUntidy)))
            WarnOfKeptLooks(job.Site.Room);
        FurnishedRoom made = RoomResult.Of(Space, book, job.Setting, job.Draws, options.Explain, kept.Deleted);
        Result = new MendedRoom(kept, Space, job.Setting.Catalogue).From(made);
        options.Inspect?.Invoke(Space, job.Recipe);
    }

    void WarnOfKeptLooks(Room room) =>
        Space.Warn(
            room.Source,
            $"room \"{room.Id}\": its kept items stay as they are, whatever its style and disorder. "
                + "Raise its \"variant\" to lay it out afresh."
        );

    /// <summary>Mends a room as gently as will give it all that it had, or is newly asked for.</summary>
    IEnumerable<Decision> Restore(RoomJob job, KeptRoom kept)
    {
        var mender = new Mender(kept, job, best.Solver);
        best.Space.Rerolled.Clear();
        for (int review = 0; review == 0 || (mender.HasBarred && review <= MostReviews); review++)
        {
            mender.IsReviewing = review < MostReviews;
            yield return Try(Yielding.Nothing, attempt: 0);
        }

        (Yielding Yielding, int Attempt) winner = default;
        int fewest = Lacks();
        bool isWinnerLaid = true;
        for (int attempt = 1; fewest > 0 && attempt <= options.Attempts * RetryFactor; attempt++)
        {
            Yielding yielding = attempt <= options.Attempts ? Yielding.Ordinary : Yielding.Essential;
            yield return Try(yielding, attempt);
            isWinnerLaid = Lacks() < fewest;
            if (!isWinnerLaid)
                continue;
            fewest = Lacks();
            winner = (yielding, attempt);
        }
        if (!isWinnerLaid)
            yield return Try(winner.Yielding, winner.Attempt);

        int Lacks() =>
            best.Space.Notes.Span.ToArray().Count(note => mender.IsNew(note))
            + kept.Items.Count(item => item is { IsGiven: true, Barred: null, Index: < 0 });

        Decision Try(Yielding yielding, int attempt)
        {
            mender.Yielding = yielding;
            foreach (string _ in Attempt(job with { Mender = mender }, best, attempt, tracing: true)) { }
            return new Decision(attempt, "keep");
        }
    }
}
