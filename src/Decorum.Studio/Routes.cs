using System.Text.Json;

namespace Decorum.Studio;

/// <summary>Answers the page. Bad input is an answer too, with a "problem" in it.</summary>
internal sealed class Routes
{
    readonly Lock turn = new();
    readonly Project project;
    readonly Dictionary<string, Func<ViewRequest, object>> onDisk,
        views;

    /// <param name="project">The files.</param>
    /// <param name="first">The file to show first, if any.</param>
    /// <param name="kits">The kits to start with.</param>
    /// <param name="packs">Those of them that are packs.</param>
    public Routes(Project project, string? first, IReadOnlyList<string> kits, IReadOnlyList<string> packs)
    {
        var bench = new Workbench(packs);
        (RoomsView rooms, KitView kit, LootView loot, WorldView world) = (
            new(bench, Store),
            new(bench, Store),
            new(bench),
            new(bench, Store)
        );
        this.project = project;
        onDisk = new()
        {
            ["project"] = _ => new
            {
                Name = Path.GetFileName(project.Root),
                Files = project.List(),
                First = first,
                Kits = kits,
                bench.Shipped,
                Downloads.Formats,
            },
            ["open"] = ask => project.Open(ask.File),
            ["save"] = ask => new { Saved = project.Save(ask.File, ask.Text, ask.Version) },
        };
        views = new()
        {
            ["rooms"] = rooms.Show,
            ["check"] = ask => Check(bench, ask),
            ["convert"] = rooms.Convert,
            ["meshes"] = ask => new { Meshes = Store.Meshes(ask.Meshes) },
            ["net"] = new NetView(bench, rooms).Show,
            ["kit"] = kit.Show,
            ["search"] = kit.Search,
            ["names"] = kit.Names,
            ["copy"] = kit.Copy,
            ["loot"] = loot.Show,
            ["world"] = world.Show,
            ["export"] = new Downloads(bench, loot, world).Make,
        };
    }

    public MeshStore Store { get; } = new();

    /// <summary>JSON, or null if there is no such route.</summary>
    public byte[]? Answer(string route, ViewRequest ask)
    {
        try
        {
            if (onDisk.TryGetValue(route, out var plain))
                return Json(plain(ask));
            if (!views.TryGetValue(route, out var view))
                return null;
            lock (turn)
            {
                Files.Gate.Value = new ProjectFileGate(project.Readable, ask.Drafts);
                return Json(view(ask));
            }
        }
        catch (Exception thrown) when (DecorumException.Root(thrown) is DecorumException known)
        {
            return Json(new { Problem = Views.Problem.Of(known) });
        }
        finally
        {
            Files.Gate.Value = null;
        }
    }

    /// <summary>Reads a file only to find its mistakes.</summary>
    static object Check(Workbench bench, ViewRequest ask) =>
        new
        {
            Valid = ask.Subject switch
            {
                "plan" => PlanResolver.Resolve(PlanFile.Read(ask.File)),
                "kit" => bench.Kit([ask.File]),
                "world" => WorldFile.Read(ask.File),
                _ => (object)bench.Book(ask),
            }
                is not null,
        };

    static byte[] Json(object answer) => JsonSerializer.SerializeToUtf8Bytes(answer, Wire.Json);
}
