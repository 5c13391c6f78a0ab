using System.Text.RegularExpressions;
using CsCheck;
using Decorum.Formats.LevelMeshes;

namespace Decorum.Tests;

/// <summary>
/// Files with words and numbers changed at random. The only outcomes are a result and Decorum's own error.
/// </summary>
public sealed class FuzzTests : IDisposable
{
    const string Groups = @"\[[^][]*\]|\{[^{}]*\}|<[^<>]*>|\n";
    const string Values = @"-?[\d.]+|(?<=[:=] ?""?)[\w-]+";

    /// <summary>The letters before a change that a failure shows.</summary>
    const int Context = 25;

    static readonly string[] Junk =
    [
        "",
        "0",
        "-1",
        "0.001",
        "3",
        "1e9",
        "-1e9",
        "99999999999",
        "NaN",
        "x",
        "[]",
        "{}",
        "null",
        "[0, 0]",
        "[[]]",
        "true",
        "\"\"",
        "1..",
        "{a: 1}",
        "../x",
        "<",
        "=",
    ];
    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    static string Text(string example) => File.ReadAllText(Sample.Example(example));

    void Fuzz(string name, string text, int cases, Action<string> use)
    {
        use(folder.Write(name, text));
        Gen.Int.Check(cases, seed =>
        {
            var random = new Random(seed);
            string changed = text;
            string edits = "";
            for (int edit = 1 + random.Next(2); edit > 0; edit--)
            {
                MatchCollection parts = Regex.Matches(changed, random.Next(3) == 0 ? Groups : Values);
                Match part = parts[random.Next(parts.Count)];
                string junk =
                    random.Next(4) == 0 ? parts[random.Next(parts.Count)].Value : Junk[random.Next(Junk.Length)];
                string before = changed[Math.Max(0, part.Index - Context)..part.Index];
                edits += $" \"{before}«{part.Value}»\" to «{junk}»";
                changed = changed.Remove(part.Index, part.Length).Insert(part.Index, junk);
            }
            Exception thrown = Record.Exception(() => use(folder.Write(name, changed)));
            Assert.True(thrown?.GetBaseException() is null or DecorumException, $"{edits}: {thrown}");
        });
    }

    void Furnish(string path, Furnisher furnisher = null)
    {
        furnisher ??= new Furnisher(Starter.Kit, Starter.Recipes, new() { Purpose = "corridor", Attempts = 1 });
        Scene scene = furnisher.Furnish(PlanFile.Read(path));
        foreach (string format in new[] { "json", "glb", "svg", "tmj" })
            SceneFile.Write(scene, folder["out"], format, [], debug: true);
        Assert.Empty(Validity.Check(SceneFile.Read(folder["out/scene.json"])));
    }

    [Fact]
    public void Plans() =>
        Fuzz(
            "plan.yaml",
            """
            wall-thickness: 0.2
            camera: {at: [9, 5, 9], keep: bed}
            rooms:
              - {id: a, purpose: cell, height: 3, floor: 0, outline: [[0, 0], [4, 0], [4, 3], [0, 4]], holes: [{centre: [2, 2], radius: 0.2}], keep-clear: [{from: [3, 0], to: [4, 1]}],
                 openings: [{kind: door, from: [4, 1], to: [4, 2]}, {kind: window, from: [1, 0], to: [2, 0], sill: 1, top: 2}], items: [{prop: stool, at: [1, 1], facing: 30, height: 0}], anchors: [{name: n, at: [1, 2]}]}
              - {id: b, at: [4, 0], size: [2, 3], clutter: 0.5}
            """,
            150,
            path => Furnish(path)
        );

    [Fact]
    public void Plans_of_built_levels() =>
        Fuzz(
            "plan.yaml",
            """
            level: {file: gone.glb, scale: 0.01, up: z}
            salt: 4
            rooms:
              - {id: a, purpose: cell, size: [6, 6], ceiling: false, corridor: true, turned: 0,
                 fixtures: [{at: [5, 1], size: [0.4, 0.4], facing: 20, low: 0, high: 0.7, kind: top}, {at: [6, 3], size: [0.1, 2], kind: gap}]}
              - {id: b, at: [7, 0], size: [2, 3], leave-alone: true}
            stairs: [{kind: ramp, from: [1, 1.5], bends: [[1, 4.5]], to: [4, 4.5], rise: 1, rooms: [a, null]}]
            """,
            150,
            path => Furnish(path)
        );

    /// <summary>Reads all that a scan and a picture would.</summary>
    static void ReadMesh(string path)
    {
        if (!LevelMesh.Is(path))
            return;
        LevelMesh.ForScan(path, MeshUnits.Usual).Unpack();
        _ = LevelMesh.ForPicture(new Origin(path)).Parts().ToList();
    }

    static GltfText MarkedLevel()
    {
        var gltf = new GltfText();
        int places = gltf.AddAccessor<float>([0, 0, 0, 3, 0, 0], GltfText.Floats, "VEC3", 2);
        gltf.Add("materials", """{"pbrMetallicRoughness": {"baseColorFactor": [1, 0, 0, 1]}}""");
        gltf.AddMesh(positions: 0, "\"mode\": 5, \"material\": 0");
        gltf.Add("skins", """{"joints": [0]}""");
        gltf.Add("scenes", """{"nodes": [0, 3, 4]}""");
        return gltf.With(
            """{"name": "room:kitchen", "children": [1, 2], "rotation": [0, 0, 0, 1], "extras": {"id": "a", "style": ["rich"]}}""",
            GltfText.Box("door", default, new(1, 2, 0.1)),
            GltfText.Box("keep-clear", default, new(1, 2, 1)),
            """{"mesh": 1, "skin": 0, "matrix": [1,0,0,0, 0,1,0,0, 0,0,1,0, 0,0,0,1]}""",
            $$"""{"mesh": 0, "extensions": {"EXT_mesh_gpu_instancing": {"attributes": {"TRANSLATION": {{places}} } } } }"""
        );
    }

    [Fact]
    public void Gltf_levels() => Fuzz("level.gltf", MarkedLevel().ToJson(), 600, ReadMesh);

    [Fact]
    public void Binary_gltf_levels()
    {
        byte[] whole = MarkedLevel().ToGlb();
        Gen.Int.Check(400, seed =>
        {
            var random = new Random(seed);
            byte[] bytes = [.. whole];
            // The header and the buffer are at the two ends, and the JSON between them is tried as text.
            for (int edit = 0; edit < 3; edit++)
                bytes[(bytes.Length + random.Next(-170, 20)) % bytes.Length] = random.GetItems<byte>(
                    [0, 9, 127, 255],
                    1
                )[0];
            Exception thrown = Record.Exception(() => ReadMesh(folder.Write("level.glb", bytes)));
            Assert.True(thrown is null or DecorumException, $"{thrown}");
        });
    }

    [Fact]
    public void Obj_levels()
    {
        folder.Write("level.mtl", "newmtl a\nKd 1 0 0");
        Fuzz(
            "level.obj",
            """
            mtllib level.mtl
            o room_kitchen
            v 0 0 0 1 0 0
            v 0 0 3
            v 1 2 1
            v 3 0 0
            vt 0 1
            usemtl a
            f 1/1 2/1 3/1 4/1
            g door
            f -1 -2 \
             -3
            """,
            600,
            ReadMesh
        );
    }

    [Fact]
    public void Tiled_maps() =>
        Fuzz("inn.tmx", Regex.Replace(Text("inn.tmx"), "tavern|storeroom|barracks", "room"), 60, path => Furnish(path));

    [Fact]
    public void Painted_maps() =>
        Fuzz(
            "m.tmx",
            Drawn.Tmx(
                """<tileset firstgid="1" tilewidth="10" tileheight="10"><tile id="1" type="door"/></tileset>"""
                    + Drawn.Layer("floor", "#.+", "offsetx=\"0\"")
                    + Drawn.Layer("walls", "#")
                    + """
                    <objectgroup name="collision">
                      <object gid="2" x="40" y="30" width="10" height="10"/>
                      <object x="70" y="20" rotation="20"><polygon points="0,0 9,0 5,8"/></object>
                    </objectgroup>
                    """
            ),
            60,
            path => Furnish(path)
        );

    [Fact]
    public void Ldtk_projects() =>
        Fuzz(
            "m.ldtk",
            """
            {"defaultGridSize": 8, "worldLayout": "Free", "defs": {"layers": []}, "levels": [{"worldX": 8, "pxWid": 32, "pxHei": 32, "layerInstances": [
              {"__identifier": "Walls", "__gridSize": 8, "__cWid": 4, "intGridCsv": [1,1,1,1, 1,0,0,1, 1,0,0,0, 1,1,1,1],
               "entityInstances": [{"__identifier": "Door", "px": [24, 16], "__pivot": [0, 0], "width": 8, "height": 8, "fieldInstances": [{"__identifier": "id", "__value": "a"}]}]}]}]}
            """,
            60,
            path => Furnish(path)
        );

    [Fact]
    public void Dungeons() =>
        Fuzz(
            "d.json",
            """
            {"rects": [{"x": 0, "y": 0, "w": 3, "h": 3}, {"x": 3, "y": 1, "w": 1, "h": 1}, {"x": 4, "y": 0, "w": 3, "h": 3, "rotunda": true}], "doors": [{"x": 3, "y": 1, "dir": {"x": 1, "y": 0}, "type": 1}], "columns": [{"x": 1, "y": 1}]}
            """,
            60,
            path => Furnish(path)
        );

    [Fact]
    public void Tabletop_maps() =>
        Fuzz(
            "m.uvtt",
            """
            {"resolution": {"map_origin": {"x": 0, "y": 0}, "map_size": {"x": 9, "y": 6}}, "objects_line_of_sight": [[{"x": 2, "y": 2}, {"x": 3, "y": 2}, {"x": 3, "y": 3}, {"x": 2, "y": 2}]],
             "line_of_sight": [[{"x": 1, "y": 1}, {"x": 8, "y": 1}, {"x": 8, "y": 5}, {"x": 1, "y": 5}, {"x": 1, "y": 1}], [{"x": 4, "y": 1}, {"x": 4, "y": 2}], [{"x": 4, "y": 3}, {"x": 4, "y": 5}]],
             "portals": [{"bounds": [{"x": 4, "y": 2}, {"x": 4, "y": 3}], "closed": true}]}
            """,
            80,
            path => Furnish(path)
        );

    [Fact]
    public void Kits()
    {
        string plan = folder.Write("plan.yaml", "rooms: [{purpose: bedroom, size: [4, 4]}]");
        Fuzz(
            "kit.yaml",
            """
            scale: 1
            colours: {a: "#102030"}
            props:
              bed: {tags: bed, size: [1, 0.5, 2], front: 90, pivot: [0, 0, 0], boxes: [{min: [-0.5, 0, -1], max: [0.5, 0.5, 1]}], surfaces: [{centre: [0, 0.5, 0], size: [1, 1], headroom: 1}], use: [[0, 1.4]], padding: 0.2}
              box: {tags: dresser, parts: box a 1 .8 .5 at 0 0 0 round .02 top; lathe wood .2 .2 .2 profile 1 0 .5 1 repeat 2 .1 0 0 spin 2; cyl a .1 .1 .1 hollow .01 taper 1, variations: {b: {stretch: [1, 2, 1]}}}
              pic: {tags: picture, size: [0.5, 0.5, 0.1], hang: 1.5, affinity: {bedroom: 1}}
              cup: {tags: photo, size: [0.1, 0.1, 0.1], anchors: [{name: a, at: [0, 0, 0]}]}
            """,
            150,
            path => Furnish(plan, new Furnisher(KitFile.Read(path), Starter.Recipes, new() { Attempts = 1 }))
        );
    }

    [Fact]
    public void Recipes_and_nets()
    {
        string plan = folder.Write("plan.yaml", "rooms: [{purpose: x, size: [5, 4]}]");
        Fuzz(
            "recipes.yaml",
            """
            x:
              anchors: {wall: 2, grid: [2, 2], margin: 1}
              place:
                - {what: table, at: [centre], count: 1..2, per: 20, fill: f, prefer: {near: corner, distance: 2}, with: [{what: chair, at: around, spacing: 0.6, gap: 0.1}, {what: cup, anchor: top, jitter: [0.1, 5]}]}
                - {run: [{what: counter, count: 2}], length: 1..2, corner: corner-counter}
                - {one-of: [{what: plant, weight: 2}, {net: n}], at: wall}
            fills: {f: [{what: book, arrange: stack, count: 2}, {one-of: [{what: cup, density: 0.1}], on: top}]}
            nets: {n: {places: {p: 1}, transitions: {t: {chance: 0.5, in: [p, {from: start, anchor: wall, create: plant, shift: [0, 0]}]}}, calls: [{page: setting, links: {plate: p}}]}}
            """,
            120,
            path => Furnish(plan, new Furnisher(Starter.Kit, RecipeFile.Read(path), new() { Attempts = 1 }))
        );
    }

    [Fact]
    public void Scenes() =>
        Fuzz(
            "scene.json",
            Sample.Furnish("{what: bed}, {what: table, with: {what: cup, at: on}}, {what: picture}").Json(),
            300,
            path =>
            {
                Validity.Check(SceneFile.Read(path));
                Formats.Reports.Explanation.Lines(SceneFile.Read(path), null);
            }
        );

    [Fact]
    public void Loot_levels()
    {
        var request = new LootRequest
        {
            From = [new(3, 20)],
            To = [new(57, 20)],
            Shared = 1,
            Unique = 1,
        };
        Fuzz("level.geojson", Text("ruin.geojson"), 30, path =>
        {
            LootLayout layout = LootPlacer.Place(LootFile.ReadLevel(path), request);
            LootFile.Write(layout, folder["out"]);
        });
    }

    [Fact]
    public void Loot_tables() => Fuzz("table.yaml", Text("loot-table.yaml"), 200, path => LootFile.ReadTable(path));

    [Fact]
    public void Traces() => Fuzz("traces.csv", Text("ruin-traces.csv"), 200, path => LootFile.ReadLines(path));

    [Fact]
    public void Grid_maps() =>
        Fuzz("level.map", "type octile\nheight 3\nwidth 6\nmap\n@@@@@@\n@..T.@\n@....@\n", 200, path =>
            LootFile.ReadLevel(path)
        );

    [Fact]
    public void Nets_in_xml() =>
        Fuzz("net.xml", File.ReadAllText(Sample.Fixture("net.xml")), 100, path => RecipeFile.Read(path));

    [Fact]
    public void Queries() =>
        Gen.String[Gen.Char["ab.=&|!() é-"], 0, 12]
            .Check(3000, text =>
                Assert.True(Record.Exception(() => new Query(text).Matches(["a.b"])) is null or DecorumException, text)
            );

    [Fact]
    public void Worlds() =>
        Fuzz(
            "world.yaml",
            """
            size: [150, 140]
            cell: 4
            water: 2
            terrain: {heights: 0..20, scale: 300, octaves: 3}
            sculpt: [{raise: 5, at: [40, 40], to: [60, 60], radius: 30, rough: 0.5}]
            layers: {trees: {spacing: 9, clump: 50, room: 2}}
            biomes: {arctic: {height: 15.., slope: 0..40}, forest: {trees: {what: tree, density: 0.5}}}
            paint: [{biome: desert, outline: [[0, 0], [50, 0], [0, 50]]}]
            roads: {width: 4, grade: 0.1}
            places: {a: {at: [50, 70], houses: 2}, b: {at: [120, 70]}}
            houses: {cabin: {height: 3, weight: 2, rooms: {kitchen: {area: 13..22, count: 1, width: 3}}}}
            trees: grown
            species: {oak: {steps: 2, shrink: 0.7, height: 9}}
            edits: [{move: a/house-1, at: [20, 20]}, {add: x, at: [9, 9], prop: oak, scale: 2}, {delete: trees/3_3}]
            """,
            100,
            path =>
                new Formats.Landscapes.WorldExport(
                    new World(WorldFile.Read(path), Starter.Kit, Starter.Recipes),
                    folder["out"],
                    ["json", "glb"]
                ).Write()
        );
}
