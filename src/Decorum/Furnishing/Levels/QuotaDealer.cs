namespace Decorum.Furnishing;

/// <summary>Shares out each of a level's quotas among the rooms that may have it, and denies it to the rest.</summary>
internal static class QuotaDealer
{
    /// <summary>
    /// A room with fewer square metres of dry floor is filled by its doors, and gets a share only if all are.
    /// </summary>
    const double LeastArea = 7;

    public static void Deal(LevelPass level, LevelQuota[] quotas)
    {
        // Two quotas of one thing, such as chests near the entrance and chests far in, add up.
        foreach (IGrouping<string, LevelQuota> same in quotas.GroupBy(quota => string.Join<Want>(" | ", quota.Kinds)))
        {
            Want[] kinds = same.First().Kinds;
            int[] pinned = [.. level.Rooms.Select(room => room.Pins.Count(pin => IsOf(level, pin, kinds)))];
            int pinsToCount = pinned.Sum();
            var shares = new List<(int Room, Rule Rule)>();
            foreach (LevelQuota quota in same)
            {
                Draws draws = level.Draws.For("quota").For(quota.Rule.Key);
                int wanted = quota.Rule.ComesUp(draws, depth: 0) ? draws.For("count").Whole(quota.Count) : 0;
                int metByPins = Math.Min(wanted, pinsToCount);
                pinsToCount -= metByPins;
                shares.AddRange(RoomsFor(level, quota, wanted - metByPins, draws).Select(room => (room, quota.Rule)));
            }
            if (pinsToCount > 0)
                Report(level, same.First(), Invariant($"the plan pins {pinsToCount} more than that. Remove some"));
            Brief(level, shares, pinned, kinds, same.First().Rule.Source);
        }
    }

    static bool IsOf(LevelPass level, Pin pin, Want[] kinds)
    {
        Want pinned = level.WantFor(pin.Prop, pin.Source);
        Prop[] props = [.. level.Catalogue.Kit.Props.Where(pinned.Matches)];
        return props.Length > 0 && props.All(prop => kinds.Any(kind => kind.Matches(prop)));
    }

    /// <summary>
    /// A room for each copy. No room gets a second until each has one, and larger rooms are likelier.
    /// </summary>
    static IEnumerable<int> RoomsFor(LevelPass level, LevelQuota quota, int copies, Draws draws)
    {
        if (copies == 0)
            return [];
        int[] allowed = [.. Enumerable.Range(0, level.Rooms.Length).Where(room => Allows(quota, level, room))];
        if (allowed.Length == 0)
        {
            Report(level, quota, WhyNoRoom(quota, level));
            return [];
        }

        // What nobody can get to would not be there for the player, and a prefab is meant to stay like its fellows.
        int[] fittest = [.. allowed.GroupBy(Unfitness).OrderBy(same => same.Key).First()];
        int[] order = [.. fittest.OrderBy(room => draws.For(level.Rooms[room].Id).Race(Odds(level, room)))];
        return Enumerable.Range(0, copies).Select(copy => order[copy % order.Length]);

        (bool CutOff, bool Cramped, bool Flooded, bool Prefab) Unfitness(int room) =>
            (
                level.Graph.Steps[room] is null,
                level.Rooms[room].DryArea < LeastArea,
                PurposeDealer.IsFlooded(level.Rooms[room]),
                level.IsPrefab(room)
            );
    }

    static double Odds(LevelPass level, int room) => (1 + level.Rooms[room].DryArea) / (1 + level.ErrandsOf(room));

    static bool Allows(LevelQuota quota, LevelPass level, int index)
    {
        Room room = level.Rooms[index];
        return HasPurpose(quota, room)
            && quota.Rule.Depth.Holds(room.Depth)
            && quota.Rule.Area.Holds(room.Area)
            && quota.Rule.If?.Matches(room.WordsWith(room.Style)) != false;
    }

    static bool HasPurpose(LevelQuota quota, Room room) =>
        !room.IsLeftAlone
        && (quota.Purposes.Length == 0 ? !PurposeDealer.IsCorridor(room) : quota.Purposes.Contains(room.Purpose));

    static string WhyNoRoom(LevelQuota quota, LevelPass level)
    {
        string kind = quota.Purposes.Length == 0 ? "room that is not a corridor" : string.Join(" or ", quota.Purposes);
        Room[] rooms = [.. level.Rooms.Where(room => HasPurpose(quota, room))];
        if (rooms.Length == 0 && level.Rooms.Any(room => HasPurpose(quota, room with { IsLeftAlone = false })))
            return $"every {kind} is left alone. Give another room that purpose, or widen \"in\"";
        if (rooms.Length == 0)
            return $"the level has no {kind}. Give a room that purpose, or widen \"in\"";
        if (rooms.Any(room => quota.Rule.Depth.Holds(room.Depth)))
            return $"no {kind} at that depth has the area and the style that it asks for. Widen \"area\" or \"if\"";
        var depths = new Interval(rooms.Min(room => room.Depth), rooms.Max(room => room.Depth));
        return $"no {kind} is at a depth of {quota.Rule.Depth}; they are at {depths}. Widen \"depth\"";
    }

    static void Report(LevelPass level, LevelQuota quota, string cause)
    {
        string reason = $"{quota.Rule.Source}: the level is to have {quota.Count}, but {cause}";
        level.Unmet.Add(new Omission(quota.Rule.Name, reason) { Query = quota.Rule.Asks?.ToString() });
    }

    static Rule AsErrand(Rule rule) =>
        rule switch
        {
            PropRule prop => prop with { Role = (prop.Role ?? new Role()) with { IsErrand = true } },
            ChoiceRule choice => choice with { Parts = [.. choice.Parts.Select(AsErrand)] },
            _ => rule,
        };

    static void Brief(LevelPass level, List<(int Room, Rule Rule)> shares, int[] pinned, Want[] kinds, Source source)
    {
        ILookup<int, Rule> byRoom = shares.ToLookup(share => share.Room, share => share.Rule);
        for (int room = 0; room < level.Rooms.Length; room++)
        {
            Quota? limit =
                kinds.Length == 0 ? null : new Quota(pinned[room] + byRoom[room].Count(), null, kinds, source);
            if (limit is not null)
                level.BriefOf(room).Limits.Add(limit);
            foreach (var (rule, copy) in byRoom[room].Select((rule, copy) => (rule, copy)))
            {
                // The level has drawn the chance, and has chosen the room for its style.
                Rule one = rule with { Key = rule.Key + (ulong)copy, Chance = ByDepth.One, If = null };
                level.BriefOf(room).Errands.Add(new Errand(AsErrand(one)) { Share = limit });
            }
        }
    }
}
