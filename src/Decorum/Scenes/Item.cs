namespace Decorum.Scenes;

/// <summary>A placed prop.</summary>
/// <param name="Id">Unique in the scene, and the same whenever the scene is made again.</param>
/// <param name="Prop">What it is.</param>
/// <param name="Position">Where the origin of the model file goes, in the world.</param>
/// <param name="Rotation">How the model file is turned, in the world.</param>
public sealed record Item(string Id, Prop Prop, Vec3 Position, Quat Rotation)
{
    /// <summary>The id of its room; null outdoors.</summary>
    public string? Room { get; init; }

    /// <summary>The id of the item it was placed for.</summary>
    public string? Parent { get; init; }

    /// <summary>What holds it up.</summary>
    public Mount Mount { get; init; } = Prop.Mount;

    /// <summary>How much the model file is scaled.</summary>
    public double Scale { get; init; } = Prop.Scale;

    /// <summary>Points on the plan that a character can walk to, and use it from.</summary>
    public IReadOnlyList<Vec2> Use { get; init; } = [];

    /// <summary>The id of the door or the stair of which it is a key.</summary>
    public string? Opens { get; init; }

    /// <summary>The game's own data for it: its prop's, with that of its rule or its pin over it.</summary>
    public IReadOnlyDictionary<string, object> Properties { get; init; } = Prop.Properties;

    /// <summary>The designer or the player put it there, so a mend moves other items before this one.</summary>
    public bool IsPlacedByHand { get; init; }

    /// <summary>Why it is where it is. Only given when explanations are asked for.</summary>
    public string? Why { get; init; }

    /// <summary>The turn from the prop's frame to the world.</summary>
    internal Quat Attitude => Rotation * Prop.ToModel;

    /// <summary>A point of the prop's frame, in the world.</summary>
    internal Vec3 ToWorld(Vec3 point) => Position + Attitude.Rotate((point - Prop.Pivot) * (Scale / Prop.Scale));

    internal Bounds WorldBounds => Bounds.Standing(Prop.Size).Map(ToWorld);
}
