using System.Text.Json.Nodes;
using StbImageSharp;

namespace Decorum.OutsideTests;

/// <summary>Maps as LDtk and Dungeondraft save them.</summary>
public class RealMapTests : Outside
{
    [Fact]
    public void The_ldtk_sample_keeps_its_nine_doors_and_two_locks()
    {
        Plan plan = PlanFile.Read(Shared("plans/ldtk/top-down.ldtk"));
        IEnumerable<Opening> sides = plan.Rooms.SelectMany(room => room.Openings);
        Opening[] doors = [.. sides.Where(way => way.Kind == OpeningKind.Door).DistinctBy(door => door.Id)];
        Assert.Equal((9, 2), (doors.Length, doors.Count(door => door.Lock is not null)));
    }

    [Fact]
    public void A_map_whose_picture_is_a_webp_is_exported_with_it()
    {
        string map = Shared("plans/uvtt/the-litch-and-his-tomb.dd2vtt");
        Decorum("furnish", map, "--purpose", "dungeon", "--format", "uvtt", "--out", "out");
        JsonNode export = JsonNode.Parse(File.ReadAllText(In("out/scene.uvtt")));
        Assert.True(JsonNode.DeepEquals(JsonNode.Parse(File.ReadAllText(map))["portals"], export["portals"]));

        // It is 48 by 27 cells of 128 pixels, with the sea in its last corner.
        var picture = ImageResult.FromMemory(
            Convert.FromBase64String((string)export["image"]),
            ColorComponents.RedGreenBlue
        );
        Assert.Equal((48 * 128, 27 * 128), (picture.Width, picture.Height));
        Assert.True(picture.Data[^1] > picture.Data[^3]);
    }
}
