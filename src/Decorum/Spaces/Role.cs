namespace Decorum.Spaces;

/// <summary>What an item is to the game, beyond being furniture. Most items have none.</summary>
internal sealed record Role
{
    /// <summary>The id of the door or the stair of which it is a key.</summary>
    public string? Opens { get; init; }

    /// <summary>The game's own data for it, over that of its prop.</summary>
    public IReadOnlyDictionary<string, object> Properties { get; init; } = Prop.NoProperties;

    /// <summary>A character must be able to get within arm's length of it, on whatever it rests.</summary>
    public bool MustBeReached { get; init; }

    /// <summary>The level has asked for it, and has counted it in its budgets.</summary>
    public bool IsErrand { get; init; }

    /// <summary>What asks for it, in words, if no rule of a recipe does.</summary>
    public string? Asker { get; init; }

    /// <summary>The level's author has said where it is, so water does not keep it out.</summary>
    public bool MayWade { get; init; }

    /// <summary>A prop's properties, with these over them.</summary>
    public IReadOnlyDictionary<string, object> PropertiesOver(Prop prop)
    {
        if (Properties.Count == 0)
            return prop.Properties;
        var all = prop.Properties.ToDictionary(pair => pair.Key, pair => pair.Value);
        foreach (var (name, value) in Properties)
            all[name] = value;
        return all;
    }
}
