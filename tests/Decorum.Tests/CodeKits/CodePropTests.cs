using static Decorum.Tests.Sample;

namespace Decorum.Tests;

public class CodePropTests
{
    static readonly Vec3 Size = new(1, 0.5, 2);

    [Fact]
    public void Every_word_of_the_vocabulary_means_the_same_in_code_as_in_a_kit_file()
    {
        string[] words = [.. Vocabulary.Shipped.Words.Distinct(), "sofa.chesterfield", "mine.own"];
        IEnumerable<string> lines = words.Select(word => $"  {word}: {{tags: [{word}, rich], size: [1, 0.5, 2]}}");
        Kit file = Sample.Kit("props:\n" + string.Join("\n", lines));
        var code = new Kit("test", words.Select(word => new Prop(word, Size) { Tags = [word, "rich"] }));

        Assert.Equal(file.Props.Select(Behaviour), code.Props.Select(Behaviour));
    }

    [Theory]
    [InlineData("Couch", "seat.sofa")]
    [InlineData("COFFEE_TABLE", "stand.coffee-table")]
    [InlineData("CoffeeTable", "stand.coffee-table")]
    [InlineData("My Own", "my-own")]
    public void A_tag_is_spelt_in_full_however_it_is_written(string written, string inFull) =>
        Assert.Equal([inFull], InKit(new Prop("a", Size) { Tags = [written] }).Tags);

    [Fact]
    public void A_kit_built_in_code_furnishes_a_room_as_its_file_does()
    {
        Kit file = Sample.Kit(Blocks.Replace(", fill: none", ""));
        IEnumerable<Prop> props = file.Props.Select(prop => new Prop(prop.Name, prop.Size)
        {
            Tags = [prop.Name == "lamp" ? "Chandelier" : prop.Name],
            Surfaces = prop.Surfaces,
        });

        Scene scene = Bedroom(new Kit("test", props));

        Assert.Equal(Bedroom(file).Json(), scene.Json());
        Assert.Equal(Mount.Floor, scene.One("bed").Mount);
        Assert.Contains(scene.Items, item => item.Mount == Mount.Surface);

        static Scene Bedroom(Kit kit) => new Furnisher(kit, Starter.Recipes).Furnish(Room("bedroom", 5, 4), 1);
    }

    [Fact]
    public void What_is_set_wins_even_if_it_is_the_default_of_its_type()
    {
        // Between them, these kinds imply every trait.
        var plain = new Prop("a", Size) { Tags = ["wall-clock", "desk", "book"] };
        Prop implied = InKit(plain);
        Assert.Equal(
            (Mount.Wall, true, "desk", 1.9),
            (implied.Mount, implied.Unique, implied.Fill, implied.HangHeight)
        );
        Assert.Equal((3, 0.9), (implied.Uses.Count, implied.Padding.Front));
        Assert.NotEmpty(implied.Affinity);

        Prop set = InKit(
            plain with
            {
                Mount = Mount.Floor,
                Unique = false,
                Fill = null,
                HangHeight = 1.5,
                Uses = [],
                Padding = default,
                Affinity = new Dictionary<string, double>(),
            }
        );
        Assert.Equal((Mount.Floor, false, null, 1.5), (set.Mount, set.Unique, set.Fill, set.HangHeight));
        Assert.Equal((0, default(Padding), 0), (set.Uses.Count, set.Padding, set.Affinity.Count));
    }

    [Fact]
    public void A_fill_and_a_purpose_may_be_spelt_as_in_a_file()
    {
        var affinity = new Dictionary<string, double> { ["Living Room"] = 0.5 };
        Prop prop = InKit(new Prop("a", Size) { Fill = "HighTop", Affinity = affinity });

        Assert.Equal("high-top", prop.Fill);
        Assert.Equal(0.5, prop.Affinity["living-room"]);
    }

    [Fact]
    public void A_variation_takes_what_it_does_not_set_from_its_prop()
    {
        Kit file = Sample.Kit(
            """
            props:
              a:
                tags: couch
                size: [1, 0.5, 2]
                unique: true
                variations:
                  wide: {size: [3, 0.5, 2]}
                  hung: {tags: painting}
                  common: {unique: false}
            """
        );
        var form = new Prop("", Size);
        var prop = new Prop("a", Size)
        {
            Tags = ["couch"],
            Unique = true,
            Variations =
            [
                form with
                {
                    Size = new(3, 0.5, 2),
                },
                form with
                {
                    Tags = ["painting"],
                },
                form with
                {
                    Unique = false,
                },
            ],
        };

        Assert.Equal(file.Props[0].Forms.Select(Behaviour), InKit(prop).Forms.Select(Behaviour));
    }

    [Fact]
    public void Props_from_a_file_are_the_same_in_a_new_kit_even_if_their_tags_are_set_again()
    {
        string[] before = Behaviours(Starter.Kit.Props);
        IEnumerable<Prop> retagged = Starter.Kit.Props.Select(prop => prop with { Tags = prop.Tags });

        Assert.Equal(before, Behaviours(new Kit("again", Starter.Kit.Props).Props));
        Assert.Equal(before, Behaviours(new Kit("again", retagged).Props));

        static string[] Behaviours(IEnumerable<Prop> props) =>
            [.. props.SelectMany(prop => prop.Forms).Select(Behaviour)];
    }

    [Fact]
    public void New_tags_replace_the_defaults_of_the_old_and_keep_what_was_written()
    {
        Prop fromFile = Sample.Kit("props: {a: {tags: couch, size: [1, 0.5, 2], hang: 2}}").Props[0];
        Prop fromCode = InKit(new Prop("a", Size) { Tags = ["couch"], HangHeight = 2 });

        foreach (Prop sofa in new[] { fromFile, fromCode })
        {
            Prop banner = InKit(sofa with { Tags = ["tapestry"] });
            Assert.Equal((Mount.Wall, null, 2), (banner.Mount, banner.Fill, banner.HangHeight));
            Assert.Empty(banner.Uses);
        }
    }

    [Fact]
    public void The_sides_from_which_a_prop_is_used_follow_its_size()
    {
        Prop wardrobe = InKit(new Prop("a", Size) { Tags = ["wardrobe"] });

        UseSpot front = Assert.Single((wardrobe with { Size = new(3, 2, 1) }).Uses);

        // Half of its depth, and the usual reach of 0.38 m.
        Assert.Equal(new UseSpot(new(-1.5, 0.88), new(1.5, 0.88)), front);
    }

    static Prop InKit(Prop prop) => new Kit("test", [prop]).Props[0];

    static string Behaviour(Prop prop) =>
        string.Join(
            " | ",
            string.Join(",", prop.Tags),
            string.Join(",", prop.Uses),
            string.Join(",", prop.Affinity),
            string.Join(",", prop.Boxes),
            (prop.Mount, prop.Padding, prop.Fill, prop.HangHeight),
            (prop.Unique, prop.CompanionOnly, prop.FreeStanding, prop.Looseness)
        );
}
