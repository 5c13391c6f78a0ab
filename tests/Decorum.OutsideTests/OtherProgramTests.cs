using System.Buffers.Binary;
using System.IO.Compression;
using System.Text.RegularExpressions;

namespace Decorum.OutsideTests;

public class OtherProgramTests : Outside
{
    public static TheoryData<string, string[]> Kits =>
        new()
        {
            { "flat.yaml", ["--disorder=1"] },
            { "flat.yaml", [Pack("kenney-furniture"), Pack("kenney-food")] },
            { "inn.tmx", [Pack("kaykit-dungeon"), "--kit=starter"] },
        };

    [Theory]
    [MemberData(nameof(Kits))]
    public void The_khronos_validator_finds_no_error(string plan, string[] options)
    {
        Decorum(["furnish", Example(plan), .. options, "--format", "glb,tscn", "--out", "out"]);
        AssertValid(Directory.GetFiles(In("out"), "*.glb", SearchOption.AllDirectories));
    }

    [Theory]
    [MemberData(nameof(Kits))]
    public void Blender_imports_the_right_items_in_the_right_places(string plan, string[] options)
    {
        Decorum(["furnish", Example(plan), .. options, "--format", "json,glb", "--out", "out"]);
        // This Blender's importer uses a name that later releases of NumPy dropped.
        Run(
            "blender",
            "--background",
            "--factory-startup",
            "--python-exit-code",
            "1",
            "--python-expr",
            """
            import bpy, json, numpy
            numpy.bool = bool
            bpy.ops.import_scene.gltf(filepath='out/scene.glb')
            found = {}
            for thing in bpy.data.objects:
                if thing.type == 'MESH':
                    points = numpy.array([thing.matrix_world @ vertex.co for vertex in thing.data.vertices])
                    found[thing.name] = (points.min(0).tolist(), points.max(0).tolist())
            json.dump(found, open('blender.json', 'w'))
            """
        );
        JsonNode found = JsonNode.Parse(File.ReadAllText(In("blender.json")));
        // Blender cuts names at 63 characters, and its Y is glTF's -Z.
        Assert.All(SceneFile.Read(In("out/scene.json")).Items.Where(item => item.Id.Length < 60), item =>
        {
            double[] low = found[item.Id][0].AsArray().Select(n => (double)n).ToArray();
            double[] high = found[item.Id][1].AsArray().Select(n => (double)n).ToArray();
            Quat back = new(0, Math.Sin(item.Prop.Front * Math.PI / 360), 0, Math.Cos(item.Prop.Front * Math.PI / 360));
            Vec3 middle =
                item.Position + (item.Rotation * back).Rotate(new Vec3(0, item.Prop.Size.Y / 2, 0) - item.Prop.Pivot);
            double slack = 0.002 + 0.3 * Math.Max(item.Prop.Size.X, Math.Max(item.Prop.Size.Y, item.Prop.Size.Z));
            Assert.InRange((low[0] + high[0]) / 2 - middle.X, -slack, slack);
            Assert.InRange(-(low[1] + high[1]) / 2 - middle.Z, -slack, slack);
            Assert.InRange((low[2] + high[2]) / 2 - middle.Y, -0.003, 0.003);
        });
    }

    [Theory]
    [InlineData("csv", "", false)]
    [InlineData("", "", false)]
    [InlineData("base64", "", false)]
    [InlineData("base64", "gzip", false)]
    [InlineData("base64", "zlib", false)]
    [InlineData("base64", "zstd", false)]
    [InlineData("csv", "", true)]
    [InlineData("base64", "zlib", true)]
    public void Maps_written_by_tiled_give_the_same_rooms_in_every_encoding(
        string encoding,
        string compression,
        bool infinite
    )
    {
        string map = Regex.Replace(
            File.ReadAllText(Example("keep.tmx")),
            "<data encoding=\"csv\">([^<]*)</data>",
            match => Encoded([.. match.Groups[1].Value.Split(',').Select(uint.Parse)], encoding, compression)
        );
        File.WriteAllText(
            In("given.tmx"),
            map.Replace("infinite=\"0\"", infinite ? "infinite=\"1\"" : "infinite=\"0\"")
        );
        File.Copy(Example("keep.png"), In("keep.png"));
        foreach (var (format, file) in new[] { ("tmx", "saved.tmx"), ("json", "saved.tmj") })
        {
            Run("tiled", "--export-map", format, "given.tmx", file);
            Assert.Contains(compression, File.ReadAllText(In(file)));
            Assert.Equal(infinite, File.ReadAllText(In(file)).Contains("chunk"));
            Assert.Equal(Shape(Example("keep.tmx")), Shape(In(file)));
        }
    }

    [Fact]
    public void Objects_written_by_tiled_give_the_same_rooms_and_tiled_opens_the_export()
    {
        Run("tiled", "--export-map", "json", Example("inn.tmx"), "inn.tmj");
        Assert.Equal(Shape(Example("inn.tmx")), Shape(In("inn.tmj")));
        Decorum("furnish", "inn.tmj", "--format", "json,tmj", "--out", "out");
        Run("tiled", "--export-map", "tmx", "out/scene.tmj", "again.tmx");
        Assert.All(SceneFile.Read(In("out/scene.json")).Items, item =>
            Assert.Contains($"name=\"{item.Id}\"", File.ReadAllText(In("again.tmx")))
        );
    }

    [Fact]
    public void Graphviz_draws_a_net()
    {
        File.WriteAllText(In("net.dot"), Decorum("net", "half-eaten-meal"));
        Assert.Contains(">setting/fork</text>", Run("dot", "-Tsvg", "net.dot"));
    }

    static string[] Shape(string path) => [.. PlanFile.Read(path).Rooms.Select(LineOf)];

    static string LineOf(Room room)
    {
        var openings = room.Openings.Select(gap => (gap.Kind, gap.From, gap.To));
        return $"{room.Id} {room.Purpose} {string.Join(" ", room.Outline)} {string.Join(" ", openings)}";
    }

    static string Encoded(uint[] tiles, string encoding, string compression)
    {
        if (encoding != "base64")
            return encoding == "csv"
                ? $"<data encoding=\"csv\">{string.Join(",", tiles)}</data>"
                : $"<data>{string.Concat(tiles.Select(tile => $"<tile gid=\"{tile}\"/>"))}</data>";
        byte[] bytes = new byte[4 * tiles.Length];
        for (int i = 0; i < tiles.Length; i++)
            BinaryPrimitives.WriteUInt32LittleEndian(bytes.AsSpan(4 * i), tiles[i]);
        var packed = new MemoryStream();
        using (
            Stream stream = compression switch
            {
                "gzip" => new GZipStream(packed, CompressionMode.Compress),
                "zlib" => new ZLibStream(packed, CompressionMode.Compress),
                "zstd" => new ZstdSharp.CompressionStream(packed),
                _ => packed,
            }
        )
            stream.Write(bytes);
        string attribute = compression == "" ? "" : $" compression=\"{compression}\"";
        return $"<data encoding=\"base64\"{attribute}>{Convert.ToBase64String(packed.ToArray())}</data>";
    }
}
