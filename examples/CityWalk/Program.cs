// Walks through a city of 100,000 rooms. The first run takes and moves things and saves; the next finds them as they
// were left.
// Usage: CityWalk [SAVE [PICTURE.png]]. The picture shows what has spawned at the end of the walk.
using CityWalk;
using Decorum;
using Decorum.Formats;
using Decorum.Geometry;
using Decorum.Scenes;

// Some way along the street, so that the walk to it loads rooms and lets them go.
const int FirstHouse = 4;

string savePath = args.FirstOrDefault() ?? Path.Combine("out", "city.save");
try
{
    using var game = new Game(File.Exists(savePath) ? SaveFile.Read(savePath) : null);
    DiaryEntry[] diary = DiaryEntry.ReadAll(game.Streamer.Save);
    bool allAsLeft = true;
    foreach (DiaryEntry entry in diary)
        allAsLeft &= Revisit(game, entry);

    // The diary grows with each run, so each goes on to a house that is still untouched.
    Disturb(game, house: Math.Min(City.Columns - 1, FirstHouse + diary.Length));
    Save(game, savePath);
    if (args is [_, var picturePath])
        SceneFile.WritePng(game.Snapshot(), picturePath);
    return allAsLeft ? 0 : 1;
}
catch (DecorumException error)
{
    Console.Error.WriteLine(error.Message);
    return 2;
}

// Walks back to an item, and says whether it is as it was left.
static bool Revisit(Game game, DiaryEntry entry)
{
    game.WalkTo(City.Inside(entry.House, 0));
    string now = game.Whereabouts(entry.ItemId);
    bool isAsLeft = now == entry.Whereabouts;
    string verdict = isAsLeft ? "as it was left" : $"but it was left {entry.Whereabouts}";
    Console.WriteLine($"{entry.ItemId}: {now}, {verdict}");
    return isAsLeft;
}

// Walks to a house, makes one change of each kind that a save keeps, and notes them in the diary.
static void Disturb(Game game, int house)
{
    game.WalkTo(City.Inside(house, 0));
    Item book = game.Nearest("book");
    Item cup = game.Nearest("cup");
    Item bed = game.Nearest("bed");
    var insideFrontDoor = new Vec3(game.Player.X - 4, 0, game.Player.Z - 3.4);

    game.Streamer.Collect(book.Id);
    game.Streamer.Move(cup.Id, insideFrontDoor);
    game.Streamer.SetState(bed.Id, "slept in");

    foreach (Item item in new[] { book, cup, bed })
    {
        var entry = new DiaryEntry(house, item.Id, game.Whereabouts(item.Id));
        entry.AddTo(game.Streamer.Save);
        Console.WriteLine($"{item.Id} is now {entry.Whereabouts}");
    }
}

static void Save(Game game, string path)
{
    SaveFile.Write(game.Streamer.Save, path);
    int rooms = game.Streamer.Save.Count;
    long kilobytes = new FileInfo(path).Length / 1024;
    Console.WriteLine($"Saved {rooms} rooms in {kilobytes} KB to {path}. Run this again to go back for them.");
}
