namespace Decorum.OutsideTests;

/// <summary>Recast bakes each exported scene with and without its items, which must cut nothing off.</summary>
public class NavmeshTests : Outside
{
    /// <param name="radius">Of the character.</param>
    /// <param name="leastReached">
    /// The share of the rooms that have a path when empty. At 0.5 m, a single door is too narrow for a navmesh.
    /// </param>
    [Theory]
    [InlineData("0.3", 1)]
    [InlineData("0.5", 0.05)]
    public void Furniture_cuts_no_room_of_a_dungeon_from_the_navmesh(string radius, double leastReached)
    {
        string[] dungeons = Directory.GetFiles(Shared("plans/watabou"));
        Decorum(["furnish", .. dungeons, "--purpose=dungeon", "--radius", radius, "--format=json,glb", "--out=out"]);
        JsonNode[] reports = Baked(Directory.GetDirectories(In("out")));

        Assert.Equal(dungeons.Length, reports.Length);
        Assert.InRange(Total("reachedWhenEmpty") / Total("rooms"), leastReached, 1);
        // Nearly every room is a way to another.
        Assert.True(Total("crossingsWhenEmpty") > Total("rooms"));
        Assert.All(reports, AssertNothingIsLost);

        double Total(string figure) => reports.Sum(report => (double)report[figure]);
    }

    [Fact]
    public void A_wide_character_crosses_a_storeroom_whatever_the_seed()
    {
        string plan = File.ReadAllText(Shared("cases/levels/navmesh.yaml"));
        File.WriteAllText(In("plan.yaml"), "character: {radius: 0.5}\n" + plan);
        string[] seeds = [.. Enumerable.Range(1, 20).Select(seed => $"{seed}")];
        foreach (string seed in seeds)
            Decorum("furnish", "plan.yaml", "--seed", seed, "--format=json,glb", "--out", seed);

        Assert.All(Baked(seeds), report =>
        {
            Assert.Equal(1, (int)report["crossingsWhenEmpty"]);
            AssertNothingIsLost(report);
        });
    }

    [Fact]
    public void The_bake_finds_a_way_that_pins_have_narrowed()
    {
        // The blocks leave a gap of 1.15 m, which is less than a voxel wider than the character.
        File.WriteAllText(In("kit.yaml"), "props: {block: {tags: block, parts: box stone 1 2 1.45}}");
        File.WriteAllText(In("recipes.yaml"), "bare: {place: []}");
        File.WriteAllText(
            In("plan.yaml"),
            """
            character: {radius: 0.5}
            rooms:
              - id: a
                purpose: bare
                size: [8, 4.2]
                openings: [{kind: passage, from: [0, 1], to: [0, 3]}, {kind: passage, from: [8, 1], to: [8, 3]}]
                items: [{prop: block, at: [4, 0.79]}, {prop: block, at: [4, 3.39]}]
            """
        );
        Decorum("furnish", "plan.yaml", "--kit=kit.yaml", "--recipes=recipes.yaml", "--strict", "--out=out");
        Assert.Single(Baked(["out"])[0]["lostCrossings"].AsArray());
    }

    static void AssertNothingIsLost(JsonNode report) =>
        Assert.True(
            report["lostRooms"].AsArray().Count + report["lostCrossings"].AsArray().Count == 0,
            report.ToJsonString()
        );

    JsonNode[] Baked(string[] folders)
    {
        string script = Path.Combine(Repository, "tests/Decorum.OutsideTests/navmesh.mjs");
        return [.. Run("node", [script, .. folders]).Trim().Split('\n').Select(line => JsonNode.Parse(line))];
    }
}
