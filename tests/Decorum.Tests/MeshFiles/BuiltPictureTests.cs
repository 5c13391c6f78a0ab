using System.Text.Json.Nodes;
using System.Xml.Linq;
using StbImageSharp;

namespace Decorum.Tests;

/// <summary>Pictures and exports of a scene that dresses the user's own mesh.</summary>
public sealed class BuiltPictureTests : IDisposable
{
    const string PlanText = """
        level: level.glb
        rooms:
          - id: hall
            purpose: bedroom
            size: [5, 4]
            openings: [{kind: door, from: [0, 1], to: [0, 2]}]
            fixtures:
              - {at: [2.5, 2], size: [0.3, 0.3]}
              - {at: [5, 2], size: [0.2, 4], kind: gap}
        stairs: [{from: [1.5, 3.4], to: [4, 3.4], rise: 2, rooms: [hall, null]}]
        """;

    readonly Folder folder = new();

    public BuiltPictureTests()
    {
        var gltf = new GltfText();
        AddBox("[0, 0, 1, 1]", new(-0.2, -0.1, -0.2), new(5.2, 0, 4.2));
        AddBox("[0, 1, 1, 1]", new(-500, -0.2, -500), new(500, -0.1, 500));
        AddBox("[1, 0, 1, 1]", new(-1, 2.6, -1), new(6, 2.8, 5));
        AddBox("[0, 1, 0, 1]", new(0, 0, -0.2), new(5, 2.6, 0));
        AddBox("[0, 1, 0, 1]", new(0, 0, 4), new(5, 2.6, 4.2));
        folder.Write("level.glb", gltf.ToGlb());
        folder.Write("plan.yaml", PlanText);

        void AddBox(string colour, Vec3 min, Vec3 max)
        {
            int material = gltf.Add("materials", $$"""{"pbrMetallicRoughness": {"baseColorFactor": {{colour}} } }""");
            JsonNode node = JsonNode.Parse(GltfText.Box("part", min, max));
            node["mesh"] = gltf.AddMesh(positions: 0, $"\"indices\": 1, \"material\": {material}");
            gltf.With(node.ToJsonString());
        }
    }

    public void Dispose() => folder.Dispose();

    string Furnish(string formats)
    {
        var (code, _, error) = Folder.Run("furnish", folder["plan.yaml"], "--format", formats, "--out", folder["out"]);
        Assert.True(code == 0, error);
        return error;
    }

    /// <summary>The share of the picture whose red, green and blue are each either lit or black, as given.</summary>
    double ShareOf(bool red, bool green, bool blue)
    {
        ImageResult image = ImageResult.FromMemory(
            File.ReadAllBytes(folder["out/view.png"]),
            ColorComponents.RedGreenBlue
        );
        return image
            .Data.Chunk(3)
            .Average(pixel => (pixel[0] > 9, pixel[1] > 9, pixel[2] > 9) == (red, green, blue) ? 1 : 0);
    }

    [Fact]
    public void The_view_shows_the_levels_floor_and_far_wall_with_no_roof_and_little_ground()
    {
        Furnish("png");
        Assert.InRange(ShareOf(red: false, green: false, blue: true), 0.08, 0.6);
        Assert.InRange(ShareOf(red: false, green: true, blue: false), 0.05, 0.4);
        Assert.InRange(ShareOf(red: false, green: true, blue: true), 0.001, 0.25);
        Assert.Equal(0, ShareOf(red: true, green: false, blue: true));
    }

    [Fact]
    public void Without_its_file_the_level_is_drawn_plain_with_a_warning()
    {
        Furnish("json");
        File.Delete(folder["level.glb"]);
        var (code, _, error) = Folder.Run("export", folder["out/scene.json"], "--out", folder["out"]);
        Assert.Equal(0, code);
        Assert.Contains($"plain walls are drawn in place of the level. {folder["level.glb"]}: there is no such", error);
        Assert.Equal(0, ShareOf(red: false, green: false, blue: true));
    }

    [Fact]
    public void Exports_have_meshes_for_items_alone()
    {
        Furnish("json,glb,tscn");
        IEnumerable<string> items = SceneFile.Read(folder["out/scene.json"]).Items.Select(item => item.Id);
        var nodes = SharpGLTF.Schema2.ModelRoot.Load(folder["out/scene.glb"]).LogicalNodes;
        Assert.Equal(items.Order(), nodes.Where(node => node.Mesh is not null).Select(node => node.Name).Order());
        Assert.Contains(nodes, node => node.Name == "stairs-1");
        Assert.Equal(
            ["props"],
            folder
                .Contents("out")
                .Select(file => file.Name)
                .Where(name => !name.StartsWith("scene.", StringComparison.Ordinal))
                .Select(Path.GetDirectoryName)
                .Distinct()
        );
    }

    [Fact]
    public void The_plan_has_the_pillar_and_no_wall_where_there_is_none()
    {
        Furnish("svg");
        ILookup<string, XElement> byStyle = XDocument
            .Load(folder["out/plan.svg"])
            .Descendants()
            .ToLookup(shape => (string)shape.Attribute("class"));
        Assert.Single(byStyle["fixture"]);
        Assert.Equal(3, byStyle["wall"].Count());
        XElement open = byStyle["unwalled"]
            .MaxBy(line => Math.Abs((double)line.Attribute("y2") - (double)line.Attribute("y1")));
        // The page has 90 pixels to the metre, and a margin of 0.7 m.
        Assert.Equal((513.0, 513.0), ((double)open.Attribute("x1"), (double)open.Attribute("x2")));
    }
}
