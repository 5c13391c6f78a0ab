namespace Decorum.Plans;

/// <summary>Gives every opening an id, and sees that no two ways of a level share one.</summary>
internal static class WayNames
{
    /// <summary>A room as drawn, whose openings each have an id, and their tags in their standard form.</summary>
    public static Room Name(Room room)
    {
        var named = new Opening[room.Openings.Count];
        Span<int> ofKind = stackalloc int[(int)OpeningKind.Passage + 1];
        for (int index = 0; index < named.Length; index++)
        {
            Opening opening = room.Openings[index];
            Check(room, opening);
            int nth = ++ofKind[(int)opening.Kind];
            named[index] = opening with
            {
                Id = opening.Id ?? Invariant($"{room.Id}-{opening.KindWord}-{nth}"),
                HasGivenId = opening.Id is not null,
                Tags = opening.IsEntrance ? [.. opening.Tags.Union([WayTags.Entrance])] : opening.Tags,
            };
        }
        return room with { Openings = named };
    }

    /// <summary>One opening that two rooms have each drawn. Both sides get the same id, tags and lock.</summary>
    public static Opening Joined(Opening first, Opening second)
    {
        bool firstNames =
            first.HasGivenId == second.HasGivenId ? string.CompareOrdinal(first.Id, second.Id) <= 0 : first.HasGivenId;
        Opening leading = firstNames ? first : second;
        Opening other = firstNames ? second : first;
        return first with
        {
            Id = leading.Id,
            HasGivenId = leading.HasGivenId,
            Tags = [.. leading.Tags.Union(other.Tags)],
            Lock = leading.Lock ?? other.Lock,
        };
    }

    /// <summary>Keys name their locks by id, so two ways with one id would be one lock.</summary>
    public static void CheckUnique(LevelGraph level)
    {
        Dictionary<string, Connection> byId = [];
        foreach (Connection link in level.Links)
        {
            if (byId.TryAdd(link.Id!, link) || AreOneWay(byId[link.Id!], link))
                continue;
            string fault = $"{link.Label} has the id \"{link.Id}\", and so has {byId[link.Id!].Label}.";
            throw new DecorumException(link.Source, $"{fault} Give each its own.");
        }
    }

    /// <summary>
    /// A wide opening may lead into several rooms, and is a connection to each. An id that was made up is never shared
    /// in any other way.
    /// </summary>
    static bool AreOneWay(Connection first, Connection second)
    {
        if (first.Opening is not { } one || second.Opening is not { } other)
            return false;
        if (!one.HasGivenId && !other.HasGivenId)
            return true;
        bool wasWrittenOnce = one.Source.File is not null && one.Source == other.Source;
        return wasWrittenOnce || (one.Middle - other.Middle).Length < (one.Width + other.Width) / 2;
    }

    static void Check(Room room, Opening opening)
    {
        if (opening.Lock is null)
            return;
        if (!opening.IsWay)
            throw room.Error($"{opening.Label} cannot have a lock. Remove it, or make this a door.", opening.Source);
        if (opening.Lock.Keys is < 1 or > Limits.Count)
            throw room.Error(Invariant($"{opening.Label} must have 1 to {Limits.Count} keys."), opening.Source);
    }
}
