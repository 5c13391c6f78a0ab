using System.Globalization;
using Decorum.Runtime;

namespace CityWalk;

/// <summary>
/// A note of how the player left an item. The diary is the game's own part of the save, a line to a note.
/// </summary>
/// <param name="House">The column of the house in which it was.</param>
/// <param name="ItemId">The item.</param>
/// <param name="Whereabouts">Where it was left, and in what state.</param>
internal sealed record DiaryEntry(int House, string ItemId, string Whereabouts)
{
    public static DiaryEntry[] ReadAll(SaveGame save)
    {
        string[] lines = save.GameData.Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return [.. lines.Select(Parse)];
    }

    public void AddTo(SaveGame save) => save.GameData += $"{House}\t{ItemId}\t{Whereabouts}\n";

    static DiaryEntry Parse(string line)
    {
        string[] fields = line.Split('\t');
        return new DiaryEntry(int.Parse(fields[0], CultureInfo.InvariantCulture), fields[1], fields[2]);
    }
}
