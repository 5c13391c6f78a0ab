using System.Diagnostics;
using Decorum.Formats.Batches;
using Decorum.Formats.Reports;

namespace Decorum.Cli;

/// <summary>Tells how a batch is going: every problem as it comes, and a count now and then.</summary>
internal sealed class BatchProgress(Terminal terminal)
{
    /// <summary>Seconds between counts on a terminal, where each replaces the last.</summary>
    const double LiveInterval = 0.1;

    /// <summary>Seconds between counts in a log, where each takes a line.</summary>
    const double LogInterval = 2;

    /// <summary>Columns enough to cover any count.</summary>
    const int CountWidth = 40;

    readonly Stopwatch sinceCount = Stopwatch.StartNew();

    /// <summary>What a recipe is warned of in one room, it would be warned of in every room.</summary>
    readonly HashSet<string> warned = [];

    int plans;
    int rooms;
    int items;
    int skippedPlans;

    public int FailedPlans { get; private set; }

    /// <summary>How many rooms have an unmet requirement.</summary>
    public int UnmetRooms { get; private set; }

    /// <summary>Blanks the last count, so that the next text starts on a clean line.</summary>
    string Erase => terminal.Live ? "\r" + new string(' ', CountWidth) + "\r" : "";

    public void Report(PlanOutcome outcome)
    {
        UnmetRooms += outcome.UnmetRooms;
        terminal.Warn(outcome.Warnings.Where(warned.Add).Select(warning => Erase + warning));
        if (outcome.Error is not null)
        {
            FailedPlans++;
            terminal.Error.WriteLine(Erase + outcome.Error);
            return;
        }
        if (outcome.Scene is not { } scene)
        {
            skippedPlans++;
            return;
        }

        plans++;
        rooms += scene.Rooms.Count;
        items += scene.Items.Count;
        if (outcome.Kept is { } kept)
            ListChanges(kept, scene);
        WarnOfRooms(outcome.Name, scene);
        ShowCountIfDue();
    }

    /// <summary>Sums up the batch.</summary>
    public void Finish(string folder)
    {
        terminal.Error.Write(Erase);

        // The error of a lone plan has said it all.
        bool lonePlanFailed = FailedPlans == 1 && plans + skippedPlans == 0;
        if (lonePlanFailed)
            return;

        string summary = $"{Plural.Count(plans, "plan")}, {Plural.Count(rooms, "room")}";
        summary += $" and {Plural.Count(items, "item")} written to {folder}";
        if (skippedPlans > 0)
            summary += $"; {Plural.Count(skippedPlans, "plan")} done before";
        if (UnmetRooms > 0)
            summary += $"; {Plural.Count(UnmetRooms, "room")} with something unmet";
        if (FailedPlans > 0)
            summary += $"; {Plural.Count(FailedPlans, "plan")} failed";
        terminal.Out.WriteLine(summary);
    }

    void ListChanges(string kept, Scene scene)
    {
        terminal.Error.Write(Erase);
        terminal.Print(Explanation.Changes(scene.Changes));
        string count = scene.Changes.Count == 0 ? "no change" : Plural.Count(scene.Changes.Count, "change");
        terminal.Out.WriteLine($"{kept} is kept, with {count}");
    }

    void WarnOfRooms(string planName, Scene scene)
    {
        foreach (Omission unmet in scene.Unmet)
            terminal.Error.WriteLine($"{Erase}{planName}: unmet {unmet.What}: {unmet.Reason}");
        foreach (SceneRoom room in scene.Rooms)
        {
            foreach (Omission unmet in room.Unmet)
                terminal.Error.WriteLine($"{Erase}{planName}: {room.Room.Id}: unmet {unmet.What}: {unmet.Reason}");
            foreach (string warning in room.Warnings.Where(warned.Add))
                terminal.Error.WriteLine(Erase + warning);
        }
    }

    void ShowCountIfDue()
    {
        double interval = terminal.Live ? LiveInterval : LogInterval;
        if (sinceCount.Elapsed.TotalSeconds < interval)
            return;
        string lineEnd = terminal.Live ? "" : Environment.NewLine;
        terminal.Error.Write($"{Erase}{Plural.Count(plans, "plan")} done{lineEnd}");
        sinceCount.Restart();
    }
}
