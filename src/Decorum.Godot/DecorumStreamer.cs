using System;
using System.Collections.Generic;
using System.Linq;
using Decorum.Formats;
using Decorum.Geometry;
using Decorum.Runtime;
using Decorum.Scenes;
using Godot;

namespace Decorum.Godot;

/// <summary>Streams plans around the nodes of a group, and keeps what players change in a save.</summary>
[GlobalClass]
public partial class DecorumStreamer : Node3D
{
    /// <summary>The nodes of the items that have spawned, by id.</summary>
    readonly Dictionary<string, Node3D> nodes = [];

    [Export]
    public DecorumProps Props { get; set; } = new();

    /// <summary>
    /// Each plan's rooms need ids of their own. Add anything else to <see cref="Streamer"/> from code.
    /// </summary>
    [Export(PropertyHint.File)]
    public string[] PlanPaths { get; set; } = [];

    /// <summary>The group of the nodes around which rooms are made.</summary>
    [Export]
    public string PlayerGroup { get; set; } = "players";

    [Export]
    public long Seed { get; set; }

    /// <summary>About how much of each frame streaming may take.</summary>
    [Export]
    public float BudgetMilliseconds { get; set; } = 2;

    [Export]
    public int Threads { get; set; } = 1;

    [Export]
    public string SavePath { get; set; } = "user://decorum.save";

    /// <summary>Null outside the tree, and after an error in a file.</summary>
    public Streamer? Streamer { get; private set; }

    public override void _EnterTree()
    {
        try
        {
            Streamer = NewStreamer();
        }
        catch (DecorumException error)
        {
            GD.PushError(error.Message);
        }
    }

    public override void _Process(double delta)
    {
        if (Streamer is null)
            return;
        Streamer.Save.Time += delta;
        IEnumerable<Node3D> players = GetTree().GetNodesInGroup(PlayerGroup).OfType<Node3D>();
        Streamer.Update([.. players.Select(PositionInPlans)], TimeSpan.FromMilliseconds(BudgetMilliseconds));
    }

    public override void _ExitTree()
    {
        Streamer?.Dispose();
        Streamer = null;
    }

    /// <summary>Writes what players have changed to <see cref="SavePath"/>. Only the game calls this.</summary>
    public void Save()
    {
        if (Streamer is not null)
            SaveFile.Write(Streamer.Save, ProjectSettings.GlobalizePath(SavePath));
    }

    Streamer NewStreamer()
    {
        var streamer = new Streamer(Props.NewFurnisher(), Seed, ReadSave(), new StreamOptions { Threads = Threads });
        streamer.Spawned += OnSpawned;
        streamer.Moved += OnMoved;
        streamer.Despawned += OnDespawned;
        streamer.Problem += message => GD.PushWarning(message);
        foreach (string path in PlanPaths)
        {
            var plan = PlanFile.Read(ProjectSettings.GlobalizePath(path));
            foreach (string warning in plan.Warnings)
                GD.PushWarning(warning);
            streamer.Add(Streamable.Of(plan));
        }
        return streamer;
    }

    /// <summary>Null for a new game.</summary>
    SaveGame? ReadSave() =>
        FileAccess.FileExists(SavePath) ? SaveFile.Read(ProjectSettings.GlobalizePath(SavePath)) : null;

    /// <summary>Plans are measured from this node, so they go wherever it is put.</summary>
    Vec3 PositionInPlans(Node3D player)
    {
        Vector3 local = ToLocal(player.GlobalPosition);
        return new Vec3(local.X, local.Y, local.Z);
    }

    void OnSpawned(Item item)
    {
        Node3D node = Props.Spawn(item);
        nodes[item.Id] = node;
        AddChild(node);
    }

    void OnMoved(Item item) => nodes[item.Id].Transform = DecorumProps.TransformOf(item);

    void OnDespawned(Item item)
    {
        if (nodes.Remove(item.Id, out Node3D? node))
            node.QueueFree();
    }
}
