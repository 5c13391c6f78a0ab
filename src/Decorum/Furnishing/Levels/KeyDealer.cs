namespace Decorum.Furnishing;

/// <summary>
/// Chooses the room for each key. It explores the level as a player would, and puts the keys of each lock that it
/// comes to among the rooms that it has reached, so no chain of locks can shut a key in.
/// </summary>
internal sealed class KeyDealer(LevelPass level)
{
    /// <summary>
    /// The odds of a room that the last lock opened. They make locks a chain, with a reason for each.
    /// </summary>
    const double NewlyOpenedOdds = 8;

    /// <summary>The odds of a room that the lock is not in. A key beside its own door is no puzzle.</summary>
    const double AwayFromLockOdds = 30;

    /// <summary>The odds of a dead end, which rewards the detour.</summary>
    const double DeadEndOdds = 3;

    /// <summary>A room with fewer square metres of dry floor may have no place for a key.</summary>
    const double LeastArea = 4;

    readonly Exploration player = new(level.Graph);

    public static void Deal(LevelPass level)
    {
        bool hasPinnedKey = level.Rooms.Any(room => room.Pins.Any(pin => pin.Opens is not null));
        if (hasPinnedKey || level.Graph.Links.Any(link => link.Lock is not null))
            new KeyDealer(level).Deal();
    }

    void Deal()
    {
        while (OpenOne() || (player.Locks.Length == 0 && player.ForceBars())) { }

        Connection[] locks =
        [
            .. level.Graph.Links.Where(link => link.Lock is not null).GroupBy(link => link.Id).Select(Enumerable.First),
        ];
        foreach (Connection locked in locks.Where(locked => !player.HasOpened(locked)))
            level.Unmet.Add(new Omission(locked.Id!, $"{locked.PlacedLabel} cannot be opened: {WhyShut(locked)}"));
        CheckPins(locks);
    }

    /// <summary>
    /// Opens a lock that the player has come to, unless a key that is pinned for it is still out of reach.
    /// </summary>
    bool OpenOne()
    {
        Connection[] locks = player.Locks;
        if (locks.Length == 0 || !player.HasReached(level.Graph.Start))
            return false;

        // The way out is opened last, so that its keys may lie behind every other lock.
        Connection? locked = locks
            .Where(link => PinnedFor(link).All(player.HasReached))
            .OrderBy(link => link.LeadsOutside)
            .ThenByDescending(player.IsSeenFromTheOpen)
            .ThenBy(link => level.Draws.For("lock").For(link.Id!).Unit)
            .FirstOrDefault();
        if (locked is null)
            return false;

        for (int key = PinnedFor(locked).Count(); key < locked.Lock!.Keys; key++)
            Hide(locked, key);
        player.Open(locked);
        return true;
    }

    /// <summary>The room of each key that the designer has pinned for a lock.</summary>
    IEnumerable<int> PinnedFor(Connection locked) =>
        level.Rooms.SelectMany((room, index) => room.Pins.Where(pin => pin.Opens == locked.Id).Select(_ => index));

    void Hide(Connection locked, int key)
    {
        Want want = level.WantFor(locked.Lock!.Key, locked.Source);
        var role = new Role
        {
            Opens = locked.Id,
            MustBeReached = true,
            Asker = $"the lock \"{locked.Id}\"",
        };
        string name = $"key-{locked.Id}";
        if (!level.KitHas(want))
        {
            if (key == 0)
                level.Unmet.Add(new Omission(locked.Id!, WhyNoKey(locked)));
            return;
        }
        if (!Reached().Any())
        {
            const string Cause = "every room before it is left alone. Pin its key in one";
            if (key == PinnedFor(locked).Count())
                level.Unmet.Add(new Omission(locked.Id!, $"{locked.PlacedLabel} cannot be opened: {Cause}"));
            return;
        }
        if (TryGiveNotedKey(name, want, role))
            return;

        Draws draws = level.Draws.For(locked.Id!).For(key);
        int room = Reached()
            .OrderByDescending(room => HasSpareKeptKey(room, locked))
            .ThenBy(Unfitness)
            .ThenBy(room => draws.For(level.Rooms[room].Id).Race(Odds(room, locked)))
            .First();

        // Where all that has been reached is flooded, a wet key is better than none.
        Errand errand = PurposeDealer.IsFlooded(level.Rooms[room])
            ? Errand.For(name, want, role with { MayWade = true }, Rings.Centroid(level.Rooms[room].Outline))
            : Errand.For(name, want, role);
        level.BriefOf(room).Errands.Add(errand);
    }

    /// <summary>
    /// A note that tells of a key on this side of the lock tells of this one. The author may have hidden it behind a
    /// secret door, but one in the open goes first.
    /// </summary>
    bool TryGiveNotedKey(string name, Want want, Role role)
    {
        foreach (
            int room in Reached().Where(room => level.ErrandsOf(room) > 0).OrderBy(room => player.IsBehindSecret[room])
        )
        {
            List<Errand> errands = level.BriefOf(room).Errands;
            int noted = errands.FindIndex(errand =>
                errand is { At: not null, Rule: PropRule { Role.Opens: null } rule }
                && level.Catalogue.Kit.Props.Any(prop => want.Matches(prop) && rule.Want.Matches(prop))
            );
            if (noted < 0)
                continue;
            errands[noted] = Errand.For(name, want, role with { MayWade = true }, errands[noted].At);
            return true;
        }
        return false;
    }

    /// <summary>Whether a kept scene has a key in a room, besides those that have been dealt to it or pinned.</summary>
    bool HasSpareKeptKey(int room, Connection locked)
    {
        int kept = level.Earlier?.KeysIn(level.Rooms[room].Id, locked.Id!) ?? 0;
        if (kept == 0)
            return false;
        int dealt = level.BriefOf(room).Errands.Count(errand => (errand.Rule as PropRule)?.Role?.Opens == locked.Id);
        return kept > dealt + PinnedFor(locked).Count(pinned => pinned == room);
    }

    /// <summary>The rooms that the player has reached, and that may be given a key.</summary>
    IEnumerable<int> Reached() =>
        Enumerable
            .Range(0, level.Rooms.Length)
            .Where(room => player.HasReached(room) && !level.Rooms[room].IsLeftAlone);

    /// <summary>A room gets a key only if no fitter one has been reached. The worst failing comes first.</summary>
    (bool Hidden, bool Cramped, bool Flooded, bool Prefab, bool Corridor) Unfitness(int room) =>
        (
            player.IsBehindSecret[room],
            level.Rooms[room].DryArea < LeastArea,
            PurposeDealer.IsFlooded(level.Rooms[room]),
            level.IsPrefab(room),
            PurposeDealer.IsCorridor(level.Rooms[room])
        );

    double Odds(int room, Connection locked)
    {
        double odds = 1;
        if (player.StageOf[room] == player.Stage)
            odds *= NewlyOpenedOdds;
        if (room != locked.First && room != locked.Second)
            odds *= AwayFromLockOdds;
        if (level.Graph.LinksOf(room).Count == 1)
            odds *= DeadEndOdds;

        // Several keys are spread over several rooms.
        double crowding = 1 + level.ErrandsOf(room) * AwayFromLockOdds;
        return odds / crowding;
    }

    string WhyNoKey(Connection locked)
    {
        string key = locked.Lock!.Key;
        IEnumerable<string> known = level.Catalogue.Kit.Props.SelectMany(prop => prop.TagWords.Append(prop.Name));
        return $"{locked.PlacedLabel} cannot be opened: the kit has no prop for \"{key}\"."
            + $"{Spelling.DidYouMean(key, known.Distinct())} Add one, or name another under \"lock\"";
    }

    string WhyShut(Connection locked)
    {
        if (!player.HasReached(level.Graph.Start))
            return "the entrance is locked, so no room lies before it. Unlock it, or mark another way as the entrance";
        if (player.Locks.All(reached => reached.Id != locked.Id))
            return "no way leads to it from the entrance. Join its room to the rest by a door or a stair";
        Room room = level.Rooms[PinnedFor(locked).First(room => !player.HasReached(room))];
        return $"its key is pinned in \"{room.Id}\", which a player cannot reach first. Move the pin";
    }

    void CheckPins(Connection[] locks)
    {
        foreach (Room room in level.Rooms)
        {
            foreach (Pin pin in room.Pins.Where(pin => pin.Opens is not null && locks.All(one => one.Id != pin.Opens)))
            {
                string hint = Spelling.DidYouMean(pin.Opens!, locks.Select(locked => locked.Id!));
                throw room.Error($"no door or stair with a lock has the id \"{pin.Opens}\".{hint}", pin.Source);
            }
        }
    }
}
