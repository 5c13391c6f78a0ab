using System.Text.Json;
using Route = System.Func<Decorum.Studio.ViewRequest, object>;

namespace Decorum.Studio;

/// <summary>Answers the page. Bad input is an answer too, with a "problem" in it.</summary>
internal sealed class Routes
{
    /// <summary>The views keep caches, so they answer one request at a time.</summary>
    readonly Lock viewLock = new();
    readonly Project project;
    readonly Workbench bench;

    /// <summary>These work on the disk itself, and need not wait for a view.</summary>
    readonly Dictionary<string, Route> fileRoutes;

    /// <summary>These read and write through a <see cref="ProjectFileGate"/>.</summary>
    readonly Dictionary<string, Route> viewRoutes;

    /// <param name="project">The files.</param>
    /// <param name="firstFile">The file to show first, if any.</param>
    /// <param name="kits">The kits to start with.</param>
    /// <param name="packs">Those of them that are packs.</param>
    /// <param name="units">Those of a mesh, if the command line gave any.</param>
    public Routes(
        Project project,
        string? firstFile,
        IReadOnlyList<string> kits,
        IReadOnlyList<string> packs,
        MeshUnits? units = null
    )
    {
        this.project = project;
        bench = new Workbench(packs, units);
        fileRoutes = new()
        {
            ["project"] = _ => DescribeProject(firstFile, kits),
            ["open"] = request => project.Open(request.File),
            ["save"] = request => new { Saved = project.Save(request.File, request.Text, request.Version) },
        };

        var rooms = new RoomsView(bench, Store);
        var net = new NetView(bench, Store);
        var kit = new KitView(bench, Store);
        var loot = new LootView(bench, Store);
        var edits = new EditView(bench, Store);
        var world = new WorldView(bench, Store);
        var downloads = new Downloads(bench, loot, world);
        viewRoutes = new()
        {
            ["rooms"] = rooms.Show,
            ["edit"] = edits.Make,
            ["preview"] = edits.Preview,
            ["palette"] = kit.Palette,
            ["check"] = Check,
            ["convert"] = rooms.Convert,
            ["meshes"] = request => new { Meshes = Store.Meshes(request.Meshes) },
            ["net"] = net.Show,
            ["kit"] = kit.Show,
            ["search"] = kit.Search,
            ["names"] = kit.Names,
            ["copy"] = kit.Copy,
            ["import"] = KitView.Import,
            ["loot"] = loot.Show,
            ["sceneLoot"] = loot.InScene,
            ["world"] = world.Show,
            ["export"] = downloads.Make,
        };
    }

    public MeshStore Store { get; } = new();

    /// <summary>JSON, or null if there is no such route.</summary>
    public byte[]? Answer(string route, ViewRequest request)
    {
        try
        {
            if (fileRoutes.TryGetValue(route, out Route? fileRoute))
                return Json(fileRoute(request));
            if (!viewRoutes.TryGetValue(route, out Route? viewRoute))
                return null;

            // Parts of an answer are worked out as it is written, so that too is done under the lock.
            lock (viewLock)
            {
                Files.Gate.Value = new ProjectFileGate(project.Readable, request.Drafts);
                return Json(viewRoute(request));
            }
        }
        catch (Exception thrown) when (DecorumException.Root(thrown) is DecorumException known)
        {
            return Json(new { Problem = Problem.Of(known) });
        }
        finally
        {
            Files.Gate.Value = null;
        }
    }

    static byte[] Json(object answer) => JsonSerializer.SerializeToUtf8Bytes(answer, Wire.Json);

    object DescribeProject(string? firstFile, IReadOnlyList<string> kits) =>
        new
        {
            Name = Path.GetFileName(project.Root),
            Files = project.List(),
            First = firstFile,
            Kits = kits,
            bench.Shipped,
            Downloads.Formats,
        };

    /// <summary>Reads a file only to find its mistakes, which are thrown.</summary>
    object Check(ViewRequest request)
    {
        switch (request.Subject)
        {
            case "plan":
                PlanResolver.Resolve(bench.Plan(request.File));
                break;
            case "kit":
                bench.Kit([request.File]);
                break;
            case "world":
                WorldFile.Read(request.File);
                break;
            default:
                bench.Book(request);
                break;
        }
        return new { Valid = true };
    }
}
