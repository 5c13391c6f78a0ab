// Walks through a city of 100,000 rooms. The first run takes and moves things and saves; the next finds them as they were left.
// Usage: CityWalk [SAVE [PICTURE.png]]. The picture shows what has spawned at the end of the walk.
using CityWalk;
using Decorum;
using Decorum.Formats;
using Decorum.Geometry;
using Decorum.Scenes;

string path = args.FirstOrDefault() ?? Path.Combine("out", "city.save");
try
{
    using var game = new Game(File.Exists(path) ? SaveFile.Read(path) : null);
    bool asLeft = true;
    // A line for each thing done: the house, the item, and where it was left.
    string[][] diary =
    [
        .. game
            .Streamer.Save.GameData.Split('\n', StringSplitOptions.RemoveEmptyEntries)
            .Select(line => line.Split('\t')),
    ];
    foreach (string[] entry in diary)
    {
        game.WalkTo(City.Inside(int.Parse(entry[0], null), 0));
        string now = Whereabouts(game, entry[1]);
        Console.WriteLine(
            $"{entry[1]}: {now}{(now == entry[2] ? ", as it was left" : $", but it was left {entry[2]}")}"
        );
        asLeft &= now == entry[2];
    }

    int house = Math.Min(City.Columns - 1, 4 + diary.Length);
    game.WalkTo(City.Inside(house, 0));
    Item book = game.Nearest("book"),
        cup = game.Nearest("cup"),
        bed = game.Nearest("bed");
    game.Streamer.Collect(book.Id);
    game.Streamer.Move(cup.Id, new Vec3(game.Player.X - 4, 0, game.Player.Z - 3.4));
    game.Streamer.SetState(bed.Id, "slept in");
    foreach (Item item in new[] { book, cup, bed })
    {
        game.Streamer.Save.GameData += $"{house}\t{item.Id}\t{Whereabouts(game, item.Id)}\n";
        Console.WriteLine($"{item.Id} is now {Whereabouts(game, item.Id)}");
    }
    SaveFile.Write(game.Streamer.Save, path);
    Console.WriteLine(
        $"Saved {game.Streamer.Save.Count} rooms in {new FileInfo(path).Length / 1024} KB to {path}. Run this again to go back for them."
    );
    if (args is [_, var picture])
        SceneFile.WritePng(game.Snapshot(), picture);
    return asLeft ? 0 : 1;
}
catch (DecorumException error)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}

static string Whereabouts(Game game, string id) =>
    game.Shown.TryGetValue(id, out Item? item) ? $"at {item.Position} {game.Streamer.StateOf(id)}".Trim() : "gone";
