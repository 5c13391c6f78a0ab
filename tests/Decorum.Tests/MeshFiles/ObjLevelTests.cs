using System.Text;
using Decorum.Formats.LevelMeshes;

namespace Decorum.Tests;

public sealed class ObjLevelTests : IDisposable
{
    const string Square = "v 0 0 0\nv 0 0 1\nv 1 0 1\nv 1 0 0\n";

    readonly Folder folder = new();

    public void Dispose() => folder.Dispose();

    static double[] AreasUp(Vec3[] corners) =>
        [.. corners.Chunk(3).Select(face => (face[1] - face[0]).Cross(face[2] - face[0]).Y / 2)];

    Vec3[] Corners(string text) => Corners(Encoding.UTF8.GetBytes(text));

    Vec3[] Corners(byte[] bytes)
    {
        string path = folder.Write("level.txt", bytes);
        Assert.True(LevelMesh.Is(path));
        return LevelMesh.ForScan(path, MeshUnits.Usual).Unpack().Corners;
    }

    [Theory]
    [InlineData("f 1 2 3 4")]
    [InlineData("f -4 -3 -2 -1\nv 9 9 9")]
    [InlineData("vt 0 0\nvn 0 1 0\nf 1/1 2/1/1 3//1 4 # a floor")]
    [InlineData("f 1 2 \\\r\n 3 \\\r\n\t4")]
    [InlineData("o floor\ng left\nf 1 2 3\ng right\nusemtl gone\nf 1 3 4\nl 1 2\np 1")]
    public void A_square_may_be_written_in_many_ways(string faces) =>
        Assert.Equal([0.5, 0.5], AreasUp(Corners("# a level\n\n" + Square + faces)));

    [Theory]
    [InlineData("0 0, 0 3, 1 3, 1 1, 2 1, 2 3, 3 3, 3 0", 7)]
    [InlineData("0 0, 0 3, 3 3, 3 0, 0 0, 1 1, 2 1, 2 2, 1 2, 1 1", 8)]
    public void A_concave_face_or_one_with_a_hole_covers_just_its_own_area(string outline, double area)
    {
        string[] points = outline.Split(", ");
        string vertices = string.Concat(points.Select(point => $"v {point.Replace(" ", " 5 ")}\n"));
        double[] areas = AreasUp(Corners($"{vertices}f {string.Join(" ", Enumerable.Range(1, points.Length))}"));
        Assert.Equal(area, areas.Sum(), 9);
        Assert.All(areas, one => Assert.True(one >= 0));
    }

    [Fact]
    public void Far_points_are_exact_and_names_may_be_in_any_code_page()
    {
        byte[] bytes = Encoding.Latin1.GetBytes("o Küche\nv 5000000.001 0 0\nv 0 0 1\nv 1e0 0 1\nf 1 2 3");
        Assert.Equal(5000000.001, Corners(bytes)[0].X);
    }

    [Theory]
    [InlineData("f 1 2 5", "5:7: expected the number of one of the 4 vertices above this line, and found \"5\".")]
    [InlineData("f 1 2 0", "5:7: expected the number of one of the 4 vertices")]
    [InlineData("\nf 1 2", "6:6: expected a face of three corners or more, and found the end of the line.")]
    [InlineData("v 1,5 0 0", "5:3: expected a number with a decimal point")]
    [InlineData("v NaN 0 0", "5:3: expected a number,")]
    public void A_fault_is_named_with_its_line(string more, string message) =>
        Assert.StartsWith($"{folder["level.txt"]}:{message}", Sample.Error(() => Corners(Square + more)));

    [Fact]
    public void Colours_and_textures_come_from_the_materials_beside_it()
    {
        Rgb blue = Rgb.Parse("#0000ff").Value;
        folder.Write("wood grain.png", PngFile.Of([255, 255, 255, 0, 0, 255], width: 1, height: 2));
        folder.Write(
            "My Level.MTL",
            "newmtl red\nKd 1 0 0\nnewmtl wood\nKd 0 0 0\nmap_Kd -s 1 1 1 C:\\art\\wood grain.png"
        );
        string text = $"mtllib my level.mtl\n{Square}vt 0.5 0.25\nusemtl red\nf 1 2 3\nusemtl wood\nf 1/1 3/1 4/1";
        var origin = new Origin(folder.Write("level.obj", text));
        MeshPart[] parts = [.. LevelMesh.ForPicture(origin).Parts().Select(placed => placed.Part)];
        Assert.Equal("#ff0000", parts[0].Paint.Colour.ToString());
        // A quarter of the way up is in the bottom row.
        Assert.Equal(blue, parts[1].Paint.Colour * parts[1].Paint.Texture.At(parts[1].Uvs[0]));
    }

    [Theory]
    [InlineData("#####\n#...#\n#####")]
    [InlineData("# a plan\nrooms: []")]
    public void A_grid_or_a_plan_is_not_taken_for_a_mesh(string text) =>
        Assert.False(LevelMesh.Is(folder.Write("level.txt", text)));
}
