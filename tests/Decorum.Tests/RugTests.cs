using static Decorum.Tests.Sample;

namespace Decorum.Tests;

/// <summary>Rugs that are thinner or thicker than a real one.</summary>
public class RugTests
{
    const string Thick = "  shag: {tags: rug, size: [3, 0.07, 2.6]}";
    const string Dining =
        "{what: table, at: centre, with: [{what: cup, at: on}, {what: chair, at: around}, {what: =shag, at: below}]}";

    static double Underside(Item item) => item.WorldBounds.Min.Y;

    static double ShareOver(Item item, Item rug) =>
        Oracle.Footprint(item).Intersection(Oracle.Footprint(rug)).Area / Oracle.Footprint(item).Area;

    [Fact]
    public void A_rug_of_no_thickness_is_lifted_off_the_floor_and_stays_there()
    {
        Furnisher furnisher = Furnisher("=sheet", "  sheet: {tags: rug, size: [2, 0.0001, 2]}");
        Plan plan = Room("test", 6, 5);
        Scene scene = furnisher.Furnish(plan, 1).Reread();
        Assert.InRange(Underside(scene.One("rug")), 0.002, 0.005);
        Assert.Empty(Validity.Check(scene));
        Assert.Equal(scene.One("rug").Position, furnisher.Furnish(plan, 2, scene).One("rug").Position);
    }

    [Fact]
    public void Furniture_is_raised_onto_a_thick_rug_with_what_it_holds()
    {
        Scene scene = Furnish(Dining, props: Thick);
        Assert.Equal(0, Underside(scene.One("rug")), 4);
        Assert.Equal(0.07, Underside(scene.One("table")), 4);
        Assert.Equal(0.07 + 0.75, Underside(scene.One("cup")), 4);
        Assert.NotEmpty(scene.Tagged("chair"));
        Assert.All(scene.Tagged("chair"), chair => Assert.Equal(0.07, Underside(chair), 4));
        Assert.Empty(Validity.Check(scene.Reread()));
    }

    [Fact]
    public void What_comes_later_stands_on_a_thick_rug_or_beside_it()
    {
        Scene[] scenes = Several("{what: =shag, at: centre}, {what: chair, at: free, count: 8}", props: Thick);
        ILookup<bool, double> sharesByIsRaised = scenes
            .SelectMany(scene => scene.Tagged("chair"), (scene, chair) => (Chair: chair, Rug: scene.One("rug")))
            .ToLookup(pair => Underside(pair.Chair) > 0.069, pair => ShareOver(pair.Chair, pair.Rug));
        Assert.InRange(sharesByIsRaised[true].Min(), 0.6, 1.001);
        Assert.InRange(sharesByIsRaised[false].Max(), 0, 0.005);
        Assert.All(scenes, scene => Assert.Empty(Validity.Check(scene.Reread())));
    }

    [Fact]
    public void A_room_with_a_thick_rug_is_kept_as_it_is()
    {
        Furnisher furnisher = Furnisher(Dining, Thick);
        Plan plan = Room("test", 6, 5);
        Scene scene = furnisher.Furnish(plan, 1).Reread();
        Scene mended = furnisher.Furnish(plan, 2, scene);
        Assert.Empty(mended.Changes);
        Assert.Equal(
            scene.Items.Select(item => (item.Id, item.Position)).OrderBy(item => item.Id),
            mended.Items.Select(item => (item.Id, item.Position)).OrderBy(item => item.Id)
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void Furniture_comes_down_when_its_rug_is_removed(bool isKept)
    {
        Furnisher furnisher = Furnisher(Dining, Thick);
        Plan without = Room("test", 6, 5, "remove: [table/shag]");
        Scene scene = isKept
            ? furnisher.Furnish(without, 1, furnisher.Furnish(Room("test", 6, 5), 1))
            : furnisher.Furnish(without, 1);
        Assert.Empty(scene.Tagged("rug"));
        Assert.Equal(0, Underside(scene.One("table")), 4);
        Assert.Equal(0.75, Underside(scene.One("cup")), 4);
        Assert.Empty(Validity.Check(scene));
    }

    [Fact]
    public void A_check_finds_furniture_sunk_in_a_thick_rug()
    {
        Scene scene = Furnish("{what: table, at: centre, with: {what: =shag, at: below}}", props: Thick);
        Item table = scene.One("table");
        Item sunk = table with { Position = table.Position with { Y = 0 } };
        Assert.Equal("overlap", Assert.Single(Validity.Check(scene with { Items = [sunk, scene.One("rug")] })).Kind);
    }
}
