using System.Linq;
using Decorum.Furnishing;
using Decorum.Geometry;
using Decorum.Plans;
using Decorum.Scenes;
using Godot;

namespace Decorum.Godot;

/// <summary>
/// A room that furnishes itself, in the editor or as the game starts. Baking makes its items ordinary nodes of the
/// scene.
/// </summary>
[Tool]
[GlobalClass]
public partial class DecorumRoom : Node3D
{
    [Export]
    public DecorumProps Props { get; set; } = new();

    /// <summary>The name of its recipe.</summary>
    [Export]
    public string Purpose { get; set; } = "living-room";

    /// <summary>The walls' inner face, as X and Z.</summary>
    [Export]
    public Vector2[] Outline { get; set; } = [new(0, 0), new(5, 0), new(5, 4), new(0, 4)];

    /// <summary>Two points for each door.</summary>
    [Export]
    public Vector2[] Doors { get; set; } = [new(0, 1), new(0, 1.9f)];

    /// <summary>Two points for each window.</summary>
    [Export]
    public Vector2[] Windows { get; set; } = [];

    [Export]
    public float Height { get; set; } = 2.6f;

    [Export]
    public long Seed { get; set; }

    /// <summary>From 0 (bare surfaces) to 1 (crowded).</summary>
    [Export(PropertyHint.Range, "0,1")]
    public float Clutter { get; set; } = 0.5f;

    /// <summary>From 0 (squared up) to 1 (ransacked).</summary>
    [Export(PropertyHint.Range, "0,1")]
    public float Disorder { get; set; } = 0.2f;

    /// <summary>Its items are saved with the scene, and are left alone when it starts.</summary>
    [Export]
    public bool Baked { get; set; }

    [ExportToolButton("Furnish")]
    public Callable FurnishButton => Callable.From(Furnish);

    [ExportToolButton("Bake")]
    public Callable BakeButton => Callable.From(Bake);

    public override void _Ready()
    {
        if (!Baked)
            Furnish();
    }

    /// <summary>Replaces the items. After a mistake in the room, which is logged, they stay as they were.</summary>
    public void Furnish()
    {
        var plan = new Plan([ToRoom()]);
        try
        {
            Furnisher furnisher = Props.NewFurnisher(new FurnishOptions { Clutter = Clutter, Disorder = Disorder });
            Scene scene = furnisher.Furnish(plan, Seed);
            ReplaceItems(scene);
            foreach (Omission unmet in scene.Rooms[0].Unmet)
                GD.PushWarning($"{Name}: {unmet.What}: {unmet.Reason}");
            Baked = false;
        }
        catch (DecorumException error)
        {
            GD.PushError(error.Message);
        }
    }

    /// <summary>Keeps the items as they are. Godot saves a node with its scene only if it has an owner.</summary>
    public void Bake()
    {
        foreach (Node item in Items())
            item.Owner = Owner ?? this;
        Baked = true;
    }

    static Vec2 Point(Vector2 point) => new(point.X, point.Y);

    /// <summary>A point that is left over makes an opening of no width.</summary>
    static Opening[] Openings(Vector2[] ends, OpeningKind kind) =>
        [.. ends.Chunk(2).Select(pair => new Opening(kind, Point(pair[0]), Point(pair[^1])))];

    Room ToRoom() =>
        new(Name, Purpose, [.. Outline.Select(Point)])
        {
            Height = Height,
            Openings = [.. Openings(Doors, OpeningKind.Door), .. Openings(Windows, OpeningKind.Window)],
        };

    void ReplaceItems(Scene scene)
    {
        // They are freed at once, and not queued, so that the new ones can have their names.
        foreach (Node old in Items())
            old.Free();
        foreach (Item item in scene.Items)
            AddChild(Props.Spawn(item));
    }

    /// <summary>The children that are items. Any others are the designer's own.</summary>
    Node[] Items() => [.. GetChildren().Where(child => child.HasMeta(DecorumProps.IdMeta))];
}
