using System.ComponentModel;
using System.Diagnostics;

namespace Decorum.Formats.Converters;

/// <summary>Another program, which the user may have on the PATH, that makes a .glb of a model.</summary>
/// <param name="Name">As people know it.</param>
/// <param name="Command">Its file, without ".exe".</param>
/// <param name="Arguments">From the whole paths of the model and of the .glb.</param>
internal sealed record Converter(string Name, string Command, Func<string, string, string[]> Arguments)
{
    const int MostSeconds = 120;

    /// <summary>
    /// The paths come as arguments, so no name of a file is ever read as Python.
    /// glTF has no collections, so one whose objects have no telling names becomes their parent.
    /// </summary>
    const string BlenderScript = """
        import bpy, re, sys
        untelling, model, glb = sys.argv[-3:]
        def tells(name):
            return not set(re.findall('[^\\W\\d_]{2,}', name.lower())) <= {'collection', *untelling.split()}
        def group(collection):
            tops = [o for o in collection.objects if not (o.parent or o.library or o.type in ('LIGHT', 'CAMERA'))]
            if not tops or collection.library or not tells(collection.name) or any(tells(o.name) for o in tops):
                return
            parent = bpy.data.objects.new(collection.name, None)
            collection.objects.link(parent)
            parent.location = tops[0].location
            for top in tops:
                top.parent = parent
                top.matrix_parent_inverse = parent.matrix_basis.inverted()
        if model.lower().endswith('.blend'):
            bpy.ops.wm.open_mainfile(filepath=model, load_ui=False, use_scripts=False)
            for collection in bpy.data.collections:
                group(collection)
            bpy.context.view_layer.update()
        else:
            bpy.ops.wm.read_factory_settings(use_empty=True)
            (bpy.ops.import_scene.fbx if model.lower().endswith('.fbx') else bpy.ops.wm.collada_import)(filepath=model)
        bpy.ops.export_scene.gltf(filepath=glb, export_apply=True, export_extras=True, export_animations=False,
                                  use_renderable=True)
        """;

    static readonly string[] BlenderOptions =
    [
        "--background",
        "--factory-startup",
        "--disable-autoexec",
        "--python-exit-code",
        "1",
        "--python-expr",
        BlenderScript,
        "--",
    ];

    public static Converter Assimp { get; } =
        new("Assimp", "assimp", (model, glb) => ["export", model, glb, "-fglb2", "--triangulate", "--embed-textures"]);

    public static Converter Blender { get; } =
        new("Blender", "blender", (model, glb) => [.. BlenderOptions, UntellingWords(), model, glb]);

    /// <summary>Where it is; null if the user has not got it.</summary>
    public string? Locate()
    {
        string[] folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        // A relative folder would let a pack bring a program of its own.
        return folders
            .Where(Path.IsPathRooted)
            .SelectMany(folder => new[] { Path.Combine(folder, Command), Path.Combine(folder, Command + ".exe") })
            .FirstOrDefault(File.Exists);
    }

    /// <summary>Runs it in the folder of the .glb. Returns why it failed, or null if it did not.</summary>
    public string? Run(string program, string model, string glb)
    {
        var start = new ProcessStartInfo(program)
        {
            WorkingDirectory = Path.GetDirectoryName(glb),
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            CreateNoWindow = true,
        };
        foreach (string argument in Arguments(model, glb))
            start.ArgumentList.Add(argument);

        try
        {
            using Process process = Process.Start(start)!;
            string? failure = Await(process);
            return failure ?? (File.Exists(glb) ? null : "it wrote nothing");
        }
        catch (Win32Exception error)
        {
            return $"it cannot be started: {error.Message}";
        }
    }

    /// <summary>The words that do not say which prop an object is.</summary>
    static string UntellingWords()
    {
        Node lists = Content.Read("content/model-names.yaml");
        return string.Join(" ", lists.Need("blank").Words.Concat(lists.Need("part").Words));
    }

    static string? Await(Process process)
    {
        string? complaint = null;
        process.OutputDataReceived += Listen;
        process.ErrorDataReceived += Listen;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        process.StandardInput.Close();
        if (!process.WaitForExit(MostSeconds * 1000))
        {
#if NET
            process.Kill(entireProcessTree: true);
#else
            process.Kill();
#endif
            return Invariant($"it took over {MostSeconds} s");
        }

        if (process.ExitCode == 0)
            return null;
        // This waits for the last of what it printed.
        process.WaitForExit();
        return complaint ?? Invariant($"it ended with code {process.ExitCode}");

        void Listen(object sender, DataReceivedEventArgs line)
        {
            // After the cause, Blender says only that the script has failed.
            if (line.Data is not { } text || text.Contains("script failed", StringComparison.Ordinal))
                return;
            if (text.Contains("error:", StringComparison.OrdinalIgnoreCase))
                complaint = JsonText.Printable(text.Trim().TrimEnd('.'), controls: false);
        }
    }
}
