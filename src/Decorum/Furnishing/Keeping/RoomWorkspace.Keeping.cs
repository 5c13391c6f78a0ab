namespace Decorum.Furnishing;

// The part of a workspace that mends a room.
internal sealed partial class RoomWorkspace
{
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
        WarnOfLosses(kept, job.Setting.Catalogue);
        FurnishedRoom made = RoomResult.Of(Space, book, job.Setting, job.Draws, options.Explain, kept.Deleted);
        Result = new MendedRoom(kept, Space, job.Setting.Catalogue, book).From(made);
        options.Inspect?.Invoke(Space, job.Recipe);
    }

    /// <summary>Most losses are only listed among the changes. These are not what anyone meant.</summary>
    void WarnOfLosses(KeptRoom kept, Catalogue catalogue)
    {
        Source at = Space.Site.Room.Source;
        foreach (KeptItem item in kept.Items.Where(item => item.Index < 0))
        {
            Prop prop = item.Item.Prop;
            if (item.Body is null && KeptItems.IsOfAbsentKit(prop, catalogue))
                Space.Warn(
                    at,
                    $"the items of the kit \"{prop.KitName}\" are left out. Give that kit too, to keep them."
                );
            else if (item is { Item.IsPlacedByHand: true, Barred: null })
                Space.Warn(at, $"{item.Item.Id} was placed by hand, and is left out: it {item.Trouble}.");
        }
    }

    IEnumerable<Decision> Restore(RoomJob job, KeptRoom kept)
    {
        best.Space.Rerolled.Clear();
        var mender = new Mender(kept, job, best.Solver);
        return new MendSearch(mender, best.Space, Lay).Run(options.Attempts, options.Attempts * RetryFactor);

        void Lay(int attempt)
        {
            foreach (string _ in Attempt(job with { Mender = mender }, best, attempt, tracing: true)) { }
        }
    }

    void WarnOfKeptLooks(Room room) =>
        Space.Warn(
            room.Source,
            $"room \"{room.Id}\": its kept items stay as they are, whatever its style and disorder. "
                + "Raise its \"variant\" to lay it out afresh."
        );
}
