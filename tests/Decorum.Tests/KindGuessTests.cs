using Decorum.Formats.Importing;

namespace Decorum.Tests;

public class KindGuessTests
{
    static Shape Box(double wide, double tall, double deep) => new(Bounds.Standing(new Vec3(wide, tall, deep)));

    static KindGuess Guess(string name, Shape shape, params (string Name, Shape Shape)[] others)
    {
        var names = new PackNames([name, .. others.Select(other => other.Name)]);
        var habits = new PackHabits([(names[name], shape), .. others.Select(one => (names[one.Name], one.Shape))]);
        return new KindJudge(names[name], shape, habits).Judge();
    }

    [Theory]
    // The head noun, whichever way round.
    [InlineData("pineWardrobe", 1, 2, 0.6, "wardrobe")]
    [InlineData("Stool_Cherry", 0.35, 0.45, 0.35, "stool")]
    [InlineData("basket_apples", 0.4, 0.3, 0.4, "basket")]
    [InlineData("deskFan", 0.25, 0.35, 0.2, "desk-fan")]
    [InlineData("basinWithCupboard", 0.8, 0.9, 0.5, "basin")]
    [InlineData("tree_birch", 3, 9, 3, "broadleaf")]
    [InlineData("PoolTable", 2.5, 0.8, 1.4, "game-table")]
    [InlineData("TowerBench", 1.5, 0.5, 0.5, "bench")]
    [InlineData("chair_leg", 0.04, 0.42, 0.04, "spare-part")]
    // Glued, split, numbered, plural and misspelt.
    [InlineData("SM_Prop_FILINGCABINET_03", 0.5, 1.3, 0.6, "filing-cabinet")]
    [InlineData("woodenbarrel2", 0.6, 0.9, 0.6, "barrel")]
    [InlineData("Fire Place", 1.5, 1.2, 0.5, "fireplace")]
    [InlineData("knives", 0.25, 0.02, 0.1, "knife")]
    [InlineData("refridgerator", 0.7, 1.8, 0.7, "fridge")]
    // One word, and the size decides.
    [InlineData("table", 1.4, 0.75, 0.8, "table")]
    [InlineData("table", 1.1, 0.4, 0.6, "coffee-table")]
    [InlineData("lamp", 0.3, 0.45, 0.3, "table-lamp")]
    [InlineData("lamp", 0.4, 1.65, 0.4, "floor-lamp")]
    [InlineData("shelf", 0.9, 0.2, 0.25, "wall-shelf")]
    [InlineData("shelf", 0.9, 1.9, 0.35, "shelving")]
    // No guess is better than a wrong one.
    [InlineData("toilet_widget", 0.12, 0.12, 0.12, null)]
    [InlineData("orangeTabby", 0.3, 0.25, 0.15, null)]
    [InlineData("hamlet", 0.3, 0.2, 0.2, null)]
    [InlineData("thingamajig", 0.5, 0.5, 0.5, null)]
    public void Name_and_size_give_what_a_person_would_say(
        string name,
        double wide,
        double tall,
        double deep,
        string? kind
    ) => Assert.Equal(kind, Guess(name, Box(wide, tall, deep)).Sense?.Kind.Name);

    [Fact]
    public void A_size_that_does_not_fit_lowers_the_confidence_and_is_named()
    {
        KindGuess usual = Guess("wardrobe", Box(1, 2, 0.6));
        KindGuess tall = Guess("wardrobe", Box(1, 3.8, 0.6));
        Assert.Null(usual.Doubt);
        Assert.Equal("it is 1.45 m tall", Guess("chair", Box(0.6, 1.45, 0.6)).Doubt);
        Assert.Equal("it is 3.8 m tall", tall.Doubt);
        Assert.InRange(tall.Confidence, 0.1, usual.Confidence - 0.2);
        Assert.Equal("named as wardrobe, but 0.2 m tall", Guess("wardrobe", Box(0.5, 0.2, 0.4)).Doubt);
    }

    [Fact]
    public void A_bed_is_single_or_double_by_its_width()
    {
        Assert.Equal(["bed", "single"], Guess("bed", Box(0.9, 0.8, 2)).Tags);
        Assert.Equal(["bed", "double"], Guess("bed", Box(1.6, 0.8, 2)).Tags);
    }

    [Fact]
    public void A_pack_that_names_things_as_in_speech_has_its_head_noun_last()
    {
        Shape small = Box(0.2, 0.2, 0.2);
        (string, Shape)[] spoken =
        [
            ("dented_mug", small),
            ("tall_vase", small),
            ("odd_jug", small),
            ("worn_book", small),
        ];
        (string, Shape)[] catalogue = [("mug_dented", small), ("vase_tall", small), ("jug_odd", small)];
        Assert.Equal("book", Guess("candle_book", small, spoken).Sense.Name);
        Assert.Equal("candle", Guess("candle_book", small, catalogue).Sense.Name);
    }

    [Fact]
    public void Among_trees_a_mushroom_grows_and_among_dishes_it_is_food()
    {
        Shape mushroom = Box(0.15, 0.2, 0.15);
        Assert.Equal("herb", Guess("mushroom", mushroom, ("oak", Box(4, 8, 4)), ("bush", Box(1, 1, 1))).Sense.Name);
        Assert.Equal("vegetable", Guess("mushroom", mushroom, ("plate", Box(0.25, 0.02, 0.25))).Sense.Name);
    }

    [Fact]
    public void A_wall_with_shelves_is_a_wall_where_it_is_as_large_as_the_pack_s_walls()
    {
        Shape module = Box(2.5, 2.5, 0.6);
        Assert.Equal("structure", Guess("wall_shelves", module, ("wall", Box(2.5, 2.5, 0.2))).Tags[0]);
        Assert.Equal("shelving", Guess("wall_shelves", module, ("wall", Box(4, 3, 0.2))).Tags[0]);
    }

    [Fact]
    public void Large_plates_are_plates_in_a_pack_that_makes_all_small_things_large()
    {
        Shape plate = Box(0.75, 0.08, 0.75);
        (string, Shape)[] chunky = [("mug", Box(0.3, 0.3, 0.3)), ("bottle", Box(0.3, 0.8, 0.3))];
        Assert.Equal("plate", Guess("plate", plate, chunky).Sense.Name);
        Assert.Null(Guess("plate", plate).Sense);
    }

    [Fact]
    public void A_cabinet_modelled_high_above_its_origin_hangs_on_the_wall()
    {
        (string, Shape)[] others = [("table", Box(1.4, 0.75, 0.8)), ("chair", Box(0.45, 0.9, 0.45))];
        Shape standing = Box(0.8, 0.7, 0.35);
        var raised = new Shape(standing.Bounds.Moved(new Vec3(0, 1.4, 0)));
        Assert.Equal("cabinet", Guess("cabinet", standing, others).Sense.Name);
        Assert.Equal("wall-cabinet", Guess("cabinet", raised, others).Sense.Name);
    }

    [Fact]
    public void The_folder_names_a_model_that_has_only_a_number()
    {
        KindGuess numbered = Guess("chairs/SM_01.glb", Box(0.45, 0.9, 0.45));
        Assert.Equal(("chair", "by its folder"), (numbered.Sense.Name, numbered.Doubt));
        Assert.Null(Guess("chairs/gizmo.glb", Box(0.45, 0.9, 0.45)).Sense);
    }

    [Fact]
    public void Every_kind_of_the_vocabulary_has_plausible_sizes()
    {
        IEnumerable<Sense> sized = Lexicon.Shipped.Senses.Where(sense => sense.Ranges.Any(one => one.Metres.Min > 0));
        Assert.Equal(Lexicon.Shipped.Senses, sized);
        IEnumerable<string> covered = sized.Select(sense => sense.Name).Concat(Lexicon.Shipped.GeneralKinds);
        Assert.Empty(Vocabulary.Shipped.Kinds.Select(kind => kind.Name).Except(covered));
    }

    [Fact]
    public void The_starter_props_are_of_plausible_sizes_for_their_kinds()
    {
        var odd =
            from prop in Starter.Kit.Props
            let senses = Lexicon.Shipped.Senses.Where(sense =>
                sense.Kind.Path == prop.Tags[0] && sense.Mount == prop.Mount
            )
            let shape = new Shape(Bounds.Standing(prop.Size))
            where senses.Any() && senses.All(sense => Misfit.Of(sense, shape, [.. prop.Tags]).Ratio > 1.7)
            select $"{prop.Name} {prop.Tags[0]} {prop.Size}";
        Assert.Equal("", string.Join("\n", odd));
    }
}
