using Decorum.Formats.Batches;
using Decorum.Formats.Meshes;
using Decorum.Formats.SceneJson;

namespace Decorum.Cli;

/// <summary><c>decorum export</c>: writes a scene in other formats.</summary>
internal sealed class ExportCommand(Terminal terminal)
{
    const string Description =
        "Writes a scene in any format, also after hand edits. "
        + "Example: decorum export out/scene.json --format glb,tscn --out game";

    const int MostNamesListed = 5;

    readonly Argument<string> file = new("SCENE.json");
    readonly Option<string> folder = Options.OutFolder("Where to write.");
    readonly Option<string> format = Options.SceneFormats(byDefault: "glb,svg,png");
    readonly Option<string[]> kits = Options.Kits();
    readonly Option<string[]> godotRoots = Options.GodotRoots();
    readonly Option<bool> debug = Options.Debug();

    public Command Create()
    {
        var command = new Command("export", Description) { file, folder, format, kits, godotRoots, debug };
        command.SetAction(Run);
        return command;
    }

    /// <summary>
    /// An item that no room has would be left out of every export, and two of one id would be confused.
    /// </summary>
    public static void CheckItems(Node root, Scene scene)
    {
        string[] rooms = [.. scene.Rooms.Select(room => room.Room.Id)];
        HashSet<string> roomIds = [];
        foreach (var (id, node) in rooms.Zip(root.All("rooms")))
        {
            if (!roomIds.Add(id))
                throw node.Error($"another room has the id \"{id}\". Give each its own.");
        }

        HashSet<string> ids = [];
        foreach (var (item, node) in scene.Items.Zip(root.All("items")))
        {
            if (!ids.Add(item.Id))
                throw node.Error($"another item has the id \"{item.Id}\". Give each its own.");
            if (item.Room is { } room && !roomIds.Contains(room))
            {
                throw node.Need("room")
                    .Error(
                        $"no room has the id \"{room}\".{Spelling.DidYouMean(room, rooms)} Write null for outdoors."
                    );
            }
        }
    }

    /// <summary>What the kits lack, as far as it shows in some formats.</summary>
    public static IEnumerable<string> Warnings(SceneLooks looks, Scene scene, string[] formats)
    {
        bool drawsAll = formats.Any(name => name is "glb" or "png" or "uvtt");
        bool drawsPrimitives = drawsAll || formats.Contains("tscn");
        IEnumerable<Prop> boxed = looks.MissingProps.Where(prop => prop.Model is null ? drawsPrimitives : drawsAll);
        foreach (IGrouping<string, Prop> sameKit in boxed.GroupBy(prop => prop.KitName))
        {
            string[] names = [.. sameKit.Select(prop => $"\"{prop.FullName}\"")];
            string listed = string.Join(", ", names.Take(MostNamesListed));
            if (names.Length > MostNamesListed)
                listed += Invariant($" and {names.Length - MostNamesListed} more");
            string fault =
                names.Length == 1
                    ? $"no kit has the prop {listed}, so it is drawn as a box."
                    : $"no kit has the props {listed}, so they are drawn as boxes.";
            string kit = sameKit.Key == "" ? "the kit" : $"the kit \"{sameKit.Key}\"";
            yield return $"{fault} Name {kit} with --kit.";
        }

        if (!drawsPrimitives || !scene.Items.Any(item => Mesh.Of(item.Prop).TakesFinish))
            yield break;
        foreach (string finish in looks.MissingFinishes)
            yield return $"no kit has the finish \"{finish}\", so props keep their colours. Name its kit with --kit.";
    }

    int Run(ParseResult given)
    {
        string[] formats = FormatList.Parse(given.GetRequiredValue(format), SceneFile.Formats);
        string path = given.GetRequiredValue(file);
        Node root = Document.Read(path);
        Kit kit = KitFile.Open(given.GetAll(kits));
        var looks = new SceneLooks(kit);
        Scene scene = looks.Apply(SceneReader.Read(root, kit));
        CheckItems(root, scene);

        terminal.Warn(Warnings(looks, scene, formats).Select(warning => $"{path}: {warning}"));
        if (root.Has("world"))
            terminal.Warn([$"{path}: only its rooms and items are exported. \"decorum world\" writes the land too."]);

        string outFolder = given.GetRequiredValue(folder);
        foreach (string name in formats)
            SceneFile.Write(
                scene,
                outFolder,
                name,
                given.GetAll(godotRoots),
                given.GetValue(debug),
                terminal.Error.WriteLine
            );
        string written = string.Join(", ", formats.Select(SceneFile.NameOf));
        terminal.Out.WriteLine($"{Plural.Count(scene.Items.Count, "item")} exported to {outFolder}: {written}");
        return ExitCode.Done;
    }
}
