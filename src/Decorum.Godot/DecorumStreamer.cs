using System;
using System.Collections.Generic;
using System.Linq;
using Decorum.Formats;
using Decorum.Geometry;
using Decorum.Runtime;
using Godot;

namespace Decorum.Godot;

/// <summary>Streams plans around the nodes of a group, and keeps what players change in a save.</summary>
[GlobalClass]
public partial class DecorumStreamer : Node3D
{
    readonly Dictionary<string, Node3D> nodes = [];

    [Export]
    public DecorumProps Props { get; set; } = new();

    /// <summary>Each plan's rooms need ids of their own. Add anything else to <see cref="Streamer"/> from code.</summary>
    [Export(PropertyHint.File)]
    public string[] PlanPaths { get; set; } = [];

    [Export]
    public string PlayerGroup { get; set; } = "players";

    [Export]
    public long Seed { get; set; }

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
            var streamer = new Streamer(
                Props.NewFurnisher(),
                Seed,
                FileAccess.FileExists(SavePath) ? SaveFile.Read(ProjectSettings.GlobalizePath(SavePath)) : null,
                new StreamOptions { Threads = Threads }
            );
            streamer.Spawned += item => AddChild(nodes[item.Id] = Props.Spawn(item));
            streamer.Moved += item => nodes[item.Id].Transform = DecorumProps.TransformOf(item);
            streamer.Despawned += item => (nodes.Remove(item.Id, out Node3D? node) ? node : null)?.QueueFree();
            streamer.Problem += message => GD.PushWarning(message);
            foreach (string path in PlanPaths)
                streamer.Add(Streamable.Of(PlanFile.Read(ProjectSettings.GlobalizePath(path))));
            Streamer = streamer;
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
        Streamer.Update(
            [
                .. GetTree()
                    .GetNodesInGroup(PlayerGroup)
                    .OfType<Node3D>()
                    .Select(player => ToLocal(player.GlobalPosition))
                    .Select(at => new Vec3(at.X, at.Y, at.Z)),
            ],
            TimeSpan.FromMilliseconds(BudgetMilliseconds)
        );
    }

    public override void _ExitTree()
    {
        Streamer?.Dispose();
        Streamer = null;
    }

    public void Save()
    {
        if (Streamer is not null)
            SaveFile.Write(Streamer.Save, ProjectSettings.GlobalizePath(SavePath));
    }
}
