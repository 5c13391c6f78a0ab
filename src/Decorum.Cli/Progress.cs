using System.Diagnostics;
using Decorum.Formats.Batches;

namespace Decorum.Cli;

/// <summary>Tells how a batch is going: every problem as it comes, and a count now and then.</summary>
internal sealed class Progress(Terminal terminal)
{
    readonly Stopwatch sinceShown = Stopwatch.StartNew();
    int plans,
        rooms,
        items,
        skipped;

    public int Failed { get; private set; }

    /// <summary>How many rooms have an unmet requirement.</summary>
    public int Unmet { get; private set; }

    string Erase => terminal.Live ? "\r" + new string(' ', 40) + "\r" : "";

    public void Report(Furnished result)
    {
        Unmet += result.Unmet;
        if (result.Error is not null)
        {
            Failed++;
            terminal.Error.WriteLine(Erase + result.Error);
            return;
        }
        if (result.Scene is not { } scene)
        {
            skipped++;
            return;
        }
        (plans, rooms, items) = (plans + 1, rooms + scene.Rooms.Count, items + scene.Items.Count);
        foreach (SceneRoom room in scene.Rooms)
        {
            foreach (Omission omission in room.Unmet)
                terminal.Error.WriteLine(
                    $"{Erase}{result.Name}: {room.Room.Id}: unmet {omission.What}: {omission.Reason}"
                );
        }
        if (sinceShown.Elapsed.TotalSeconds < (terminal.Live ? 0.1 : 2))
            return;
        terminal.Error.Write($"{Erase}{Count(plans, "plan")} done{(terminal.Live ? "" : Environment.NewLine)}");
        sinceShown.Restart();
    }

    public void Finish(string folder)
    {
        terminal.Error.Write(Erase);
        if (plans + skipped > 0 || Failed != 1)
        {
            terminal.Out.WriteLine(
                $"{Count(plans, "plan")}, {Count(rooms, "room")} and {Count(items, "item")} written to {folder}"
                    + (skipped > 0 ? $"; {Count(skipped, "plan")} done before" : "")
                    + (Unmet > 0 ? $"; {Count(Unmet, "room")} with something unmet" : "")
                    + (Failed > 0 ? $"; {Count(Failed, "plan")} failed" : "")
            );
        }
    }

    public static string Count(int number, string noun) => Invariant($"{number} {noun}{(number == 1 ? "" : "s")}");
}
