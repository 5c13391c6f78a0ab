namespace Decorum.Furnishing;

/// <summary>Shares a companion rule's copies among the places by its parent.</summary>
internal sealed class CompanionSlots(Space space)
{
    /// <summary>Seats at a round table are counted on a circle this much wider than it, in metres.</summary>
    const double RoundMargin = 0.1;

    /// <summary>Seats at a round table close in at the knees, so each takes this much more of the edge.</summary>
    const double RoundSpacingFactor = 1.25;

    const int FewestAtRoundTable = 2;
    const int MostAtRoundTable = 12;

    /// <summary>A side that is this share of a seat short of another seat still gets it.</summary>
    const double SeatLeeway = 0.08;

    /// <summary>A stack, since a rule's slots are still in use while its items' own companions are placed.</summary>
    readonly RefList<Slot> slots = new();
    readonly RefList<AnchorPoint> anchors = new();

    /// <summary>
    /// The slots for a number of companions; around a parent or on its anchors, every slot that there is.
    /// </summary>
    /// <param name="rule">The rule.</param>
    /// <param name="request">Names the parent.</param>
    /// <param name="asked">How many companions; null for one at each place.</param>
    public Listing List(CompanionRule rule, in Request request, int? asked)
    {
        int count = asked ?? rule.At.Length;
        int start = slots.Count;
        int places = rule.At.Length;
        int each = Math.Max(1, (count + places - 1) / places);

        // With fewer companions than places, any of the places may be the one that is filled.
        int first = count < places ? request.Draws.For("side").Below(places) : 0;
        for (int place = 0; place < places; place++)
        {
            Where where = rule.At[(first + place) % places];
            if (where == Where.Around)
                AddAround(space.Items[request.Parent].Body, rule.Spacing);
            else if (where == Where.Anchor)
                AddAnchors(rule, request, asked);
            else
                AddInLine(where, each);
        }
        return new Listing(slots, start, slots.Count - start);
    }

    /// <summary>With fewer companions than anchors, any of the anchors may be those that are filled.</summary>
    void AddAnchors(CompanionRule rule, in Request request, int? asked)
    {
        int first = slots.Count;
        int count = CompanionPoses.NamedAnchors(space, request.Parent, rule.Anchor!, anchors);
        AddInLine(Where.Anchor, count);
        if ((asked ?? rule.Quota?.Most ?? count) >= count)
            return;

        Draws shuffle = request.Draws.For("anchors");
        for (int index = 0; index < count - 1; index++)
        {
            int here = first + index;
            int other = here + shuffle.For(index).Below(count - index);
            (slots[here], slots[other]) = (slots[other], slots[here]);
        }
    }

    void AddInLine(Where where, int count)
    {
        for (int index = 0; index < count; index++)
            slots.Add(new Slot(where, index, count, where));
    }

    /// <summary>
    /// Facing pairs down the long sides first and the ends last, so that a few seats still look meant.
    /// </summary>
    void AddAround(Body table, double spacing)
    {
        if (table.IsRound)
        {
            AddOnCircle(table, spacing);
            return;
        }

        int acrossFront = (int)(table.Size.X / spacing + SeatLeeway);
        int acrossSide = (int)(table.Size.Z / spacing + SeatLeeway);
        if (table.Size.X >= table.Size.Z)
        {
            AddFacingPairs(Math.Max(1, acrossFront), Where.Front, Where.Back);
            AddFacingPairs(acrossSide, Where.Left, Where.Right);
        }
        else
        {
            AddFacingPairs(Math.Max(1, acrossSide), Where.Left, Where.Right);
            AddFacingPairs(acrossFront, Where.Front, Where.Back);
        }
    }

    void AddFacingPairs(int pairs, Where side, Where opposite)
    {
        for (int index = 0; index < pairs; index++)
        {
            slots.Add(new Slot(Where.Around, index, pairs, side));
            slots.Add(new Slot(Where.Around, index, pairs, opposite));
        }
    }

    void AddOnCircle(Body table, double spacing)
    {
        double circumference = Math.PI * (table.Size.X + RoundMargin);
        int fit = (int)(circumference / (spacing * RoundSpacingFactor));
        int seats = Math.Clamp(fit, FewestAtRoundTable, MostAtRoundTable);
        for (int order = 0; order < seats; order++)
        {
            // With an even number, each seat is followed by the one across the table from it.
            int index = seats % 2 == 0 ? order / 2 + order % 2 * (seats / 2) : order;
            slots.Add(new Slot(Where.Around, index, seats, Where.Around));
        }
    }

    /// <summary>
    /// One rule's slots, in the order in which to fill them. Disposing of it takes them off the stack.
    /// </summary>
    internal readonly struct Listing(RefList<Slot> slots, int start, int count) : IDisposable
    {
        public int Count => count;

        public Slot this[int index] => slots[start + index];

        /// <summary>Puts the slots in order of a number for each. Equal ones keep their order.</summary>
        public void SortByFalling(double[] ranks)
        {
            Span<Slot> own = slots.Span.Slice(start, count);
            Slot[] unsorted = own.ToArray();
            Slot[] sorted = [.. Enumerable.Range(0, count).OrderByDescending(i => ranks[i]).Select(i => unsorted[i])];
            sorted.CopyTo(own);
        }

        public void Dispose() => slots.Count = start;
    }
}
