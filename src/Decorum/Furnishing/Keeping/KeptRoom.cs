namespace Decorum.Furnishing;

/// <summary>An earlier room beside the plan as it is now: what has changed, and what is to be kept.</summary>
internal sealed class KeptRoom
{
    /// <summary>A dial that differs by less than this has only been rounded by a file.</summary>
    const double DialRounding = 1e-5;

    const string Removed = "the plan removes it";

    readonly RoomJob job;

    public KeptRoom(EarlierRoom earlier, RoomJob job)
    {
        this.job = job;
        Earlier = earlier;
        Shift = RoomShift.Between(Was, Now);
        IsSameShape = RoomShift.IsSameShape(Was, Now, Shift);
        Afresh = earlier.Rearranging ?? WhyAfresh();
        Catalogue catalogue = job.Setting.Catalogue;
        Items = KeptItems.Of(earlier, job.Site, Shift, catalogue);
        NewPins = new KeptPins(Items, earlier, job, Shift).Match();
        if (!IsSameShape)
            NewFloor = new NewFloor(new Site(Was, job.Site.Ways.Radius), job.Site, Shift);

        RankItems();
        foreach (KeptItem item in Items)
            item.Barred ??= WhyBarred(item);
        FreeCompanionsOfRemoved();
        if (!earlier.IsSaved)
            BarSpareKeys();
        Deleted = [.. earlier.Furnished.Deleted, .. Now.Removals.Select(AsDeleted)];
    }

    public EarlierRoom Earlier { get; }

    /// <summary>In the earlier scene's order.</summary>
    public KeptItem[] Items { get; }

    /// <summary>The pins for which no item is kept.</summary>
    public List<int> NewPins { get; }

    /// <summary>What the designer has deleted by hand, and what the plan removes.</summary>
    public DeletedItem[] Deleted { get; }

    public Pose Shift { get; }

    public bool IsSameShape { get; }

    /// <summary>Null if the room has the shape that it had.</summary>
    public NewFloor? NewFloor { get; }

    /// <summary>Why only the designer's items are kept, if that is so.</summary>
    public string? Afresh { get; }

    public bool HasNewClutter => Math.Abs((Was.Clutter ?? Now.Clutter!.Value) - Now.Clutter!.Value) > DialRounding;

    public bool HasNewDisorder => Math.Abs((Was.Disorder ?? Now.Disorder!.Value) - Now.Disorder!.Value) > DialRounding;

    public bool HasNewStyle => Now.Style.Except(Was.Style).Any();

    public bool HasSameWater =>
        RoomShift.AreSame(Was.Water.SelectMany(pool => pool), Now.Water.SelectMany(pool => pool), Shift);

    /// <summary>
    /// The room of a save has only been moved. A game's word on where things are is final, so they all follow untested.
    /// </summary>
    public bool IsOnlyMoved =>
        Earlier.IsSaved
        && IsSameShape
        && NewPins.Count == 0
        && Afresh is null
        && Items.All(item => item.Redirected is null && item.Body!.Size == item.Was.Size);

    /// <summary>The re-rolls that the plan has gained.</summary>
    public IEnumerable<string> NewRerolls =>
        Now.Rerolls.SkipWhile((id, index) => index < Was.Rerolls.Count && Was.Rerolls[index] == id);

    Room Was => Earlier.Room;

    Room Now => job.Site.Room;

    /// <summary>Whether the recipe or the level requires something of a name.</summary>
    public bool Requires(string name) =>
        job
            .Recipe.AllRules.Concat(job.Brief.Errands.Select(errand => errand.Rule))
            .Any(rule => rule.Required && rule.Name == name);

    /// <summary>Whether the earlier room lacked something of a name too.</summary>
    public bool WasUnmet(string name) => Earlier.Furnished.Unmet.Any(unmet => unmet.What.Split('/')[^1] == name);

    static IEnumerable<Want> RequiredLeads(Rule rule) =>
        rule switch
        {
            { Required: false } => [],
            AllOfRule or RunRule => rule.Inner.SelectMany(RequiredLeads),
            _ => rule.Leads.SelectMany(lead => Enumerable.Repeat(lead, (int)(rule.Count?.Min ?? 1))),
        };

    /// <summary>Whether an item answers one of some requirements, which no later item then does.</summary>
    static bool TakeRequirement(KeptItem item, List<Want> required) =>
        required.Find(want => want.Matches(item.Was)) is { } answered && required.Remove(answered);

    /// <summary>What holds an item up is as much needed as the item.</summary>
    static void Raise(KeptItem item, Rank rank)
    {
        for (KeptItem? below = item; below is not null && below.Rank > rank; below = below.Host)
            below.Rank = rank;
    }

    static bool IsOnGiven(KeptItem item) => item.Rank == Rank.Given || (item.Host is { } host && IsOnGiven(host));

    void RankItems()
    {
        List<Want> required = [.. job.Recipe.Rules.SelectMany(RequiredLeads)];
        UnitRule[] units = [.. job.Recipe.Rules.SelectMany(Census.PropRules).OfType<UnitRule>()];
        foreach (KeptItem item in Items)
        {
            Box bounds = item.Start.Place(item.Was.Bounds);
            bool isUpright = item is { Host: null, Was: { Upright: true, IsRug: false }, Item.Mount: Mount.Floor };
            item.WasAtWall = isUpright && (NewFloor?.WasAtWall(bounds) ?? job.Site.Backs(bounds, Restorer.AtWall));
            item.IsUnit = item.WasAtWall && units.Any(unit => Census.Names(unit, item.Name, item.Was));
            if (item.IsGiven)
                Raise(item, Rank.Given);
            else if (item.Item.Opens is not null || (item.Leader is null && TakeRequirement(item, required)))
                Raise(item, Rank.Essential);
        }
        foreach (KeptItem unit in Items.Where(item => item.IsUnit && item.Rank != Rank.Given))
        {
            bool hasNamesake = Items.Any(other => other != unit && other.IsUnit && other.Name == unit.Name);
            unit.IsSpareUnit = hasNamesake || unit.Rank == Rank.Ordinary;
        }
    }

    /// <summary>As in a room that is furnished afresh, only what rests on a removed item goes with it.</summary>
    void FreeCompanionsOfRemoved()
    {
        foreach (KeptItem item in Items.Where(item => item is { Host: null, Leader.Barred: Removed }))
            item.Leave();
    }

    string? WhyAfresh()
    {
        if (Now.IsLeftAlone != Was.IsLeftAlone)
            return Now.IsLeftAlone ? "it is now left alone" : "it is no longer left alone";
        if (Now.Purpose != Was.Purpose && !Now.IsLeftAlone)
            return $"its purpose is now {Now.Purpose}, and was {Was.Purpose}";
        // A seed that is only taken away asks for nothing.
        bool hasNewSeed = Now.Seed is not null && Now.Seed != Was.Seed;
        return Now.Variant != Was.Variant || hasNewSeed ? "the plan gives it another seed or variant" : null;
    }

    string? WhyBarred(KeptItem item)
    {
        if (Now.Removals.Contains(ItemIds.Within(Now, item.Item.Id)))
            return Removed;
        if (item.Body is null && KeptItems.IsOfAbsentKit(item.Item.Prop, job.Setting.Catalogue))
            return $"its kit \"{item.Item.Prop.KitName}\" was not given";
        if (item.Body is null)
            return $"its prop \"{item.Item.Prop}\" has left the kit";
        if (Afresh is null)
            return null;
        if (!IsOnGiven(item))
            return Afresh;
        if (item.Host is null)
            item.Leave();
        return null;
    }

    /// <summary>A key whose lock is gone, or has its key in another room now, would mislead a player.</summary>
    void BarSpareKeys()
    {
        List<string?> asked = [.. job.Brief.Errands.Select(errand => (errand.Rule as PropRule)?.Role?.Opens)];
        foreach (KeptItem key in Items.Where(item => item is { Item.Opens: not null, Pin: < 0, Barred: null }))
        {
            if (asked.Remove(key.Item.Opens))
                continue;
            if (key.Item.IsPlacedByHand)
                key.Item = key.Item with { Opens = null };
            else
                key.Barred = $"no lock \"{key.Item.Opens}\" needs a key in this room any more";
        }
    }

    DeletedItem AsDeleted(string removal)
    {
        string id = $"{Now.Id}/{removal}";
        return new DeletedItem(id, Prop: null, removal.Contains('/') ? id[..id.LastIndexOf('/')] : null);
    }
}
