using System.Globalization;
using Decorum.Formats.SceneJson;

namespace Decorum.Tests;

/// <summary>The five promises, over random rooms and seeds.</summary>
public class PromiseTests
{
    [Fact]
    public void Every_room_is_valid_by_polygon_booleans_and_by_the_check() => RandomRooms.Any.Check(120, sample =>
        {
            Scene scene = Sample.Usual.Furnish(new Plan([sample.Room]), sample.Seed);
            string[] faults =
            [
                .. Oracle.Faults(scene),
                .. Validity
                    .Check(SceneReader.Read(Document.Parse(scene.Json(), "scene.json")))
                    .Select(fault => $"{fault}"),
            ];
            Assert.True(
                faults.Length == 0,
                $"seed {sample.Seed}, {sample.Room.Purpose}, disorder {sample.Room.Disorder}: "
                    + string.Join("\n", faults)
            );
        });

    [Fact]
    public void The_oracle_finds_what_is_broken_on_purpose()
    {
        Scene scene = Sample.Furnish("{what: bed, at: wall}, {what: wardrobe, at: wall}");
        Item bed = scene.One("bed");
        Item wardrobe = scene.One("wardrobe");
        Assert.Contains(Moved(bed.Position), fault => fault.Contains("overlaps"));
        Assert.Contains(Moved(wardrobe.Position + new Vec3(0, 0.1, 0)), fault => fault.Contains("floats"));
        Assert.Contains(Moved(new Vec3(0.6, 0, 0.7)), fault => fault.Contains("blocks a door"));
        Assert.Contains(Moved(new Vec3(6, 0, 2)), fault => fault.Contains("pokes out"));

        string[] Moved(Vec3 to) => [.. Oracle.Faults(scene with { Items = [bed, wardrobe with { Position = to }] })];
    }

    [Fact]
    public void The_same_seed_gives_the_same_bytes_whatever_was_furnished_before_and_in_any_culture() =>
        RandomRooms.Any.Check(15, sample =>
        {
            string first = Sample.Usual.Furnish(new Plan([sample.Room]), sample.Seed).Json();
            CultureInfo usual = CultureInfo.CurrentCulture;
            CultureInfo.CurrentCulture = new CultureInfo("")
            {
                NumberFormat = new NumberFormatInfo { NumberDecimalSeparator = ",", NegativeSign = "−" },
            };
            try
            {
                Assert.Equal(
                    first,
                    new Furnisher(Starter.Kit, Starter.Recipes).Furnish(new Plan([sample.Room]), sample.Seed).Json()
                );
            }
            finally
            {
                CultureInfo.CurrentCulture = usual;
            }
        });

    [Fact]
    public void Threads_change_nothing()
    {
        Plan plan = PlanFile.Read(Sample.Example("flat.yaml"));
        Assert.Equal(
            Sample.Usual.Furnish(plan, 3).Json(),
            new Furnisher(Starter.Kit, Starter.Recipes, new() { Threads = 4 }).Furnish(plan, 3).Json()
        );
    }

    [Fact]
    public void Adding_a_room_leaves_the_other_as_it_was() => RandomRooms.Any.Check(15, sample =>
        {
            Room other = sample.Room with { Id = "upstairs", Purpose = "kitchen", Floor = 50 };
            Assert.Equal(
                Poses(Sample.Usual.Furnish(new Plan([sample.Room]), sample.Seed)),
                Poses(Sample.Usual.Furnish(new Plan([other, sample.Room]), sample.Seed))
                    .Where(pose => pose.Id.StartsWith("r/", StringComparison.Ordinal))
            );
        });

    [Fact]
    public void A_new_prop_changes_only_the_picks_that_it_wins()
    {
        const string Two = "  a: {tags: plant, size: [0.4, 1, 0.4]}\n  b: {tags: plant, size: [0.4, 1, 0.4]}\n";
        var picks = Sample
            .Seeds(60)
            .Select(seed =>
                (Before: Pick(Two, seed), After: Pick("  c: {tags: plant, size: [0.4, 1, 0.4]}\n" + Two, seed))
            )
            .ToList();
        Assert.All(picks, pick => Assert.True(pick.After == "c" || pick.After == pick.Before));
        Assert.InRange(picks.Count(pick => pick.After == "c"), 10, 30);

        static string Pick(string props, long seed) =>
            Sample.Furnish("{what: plant, at: corner}", seed: seed, props: props).One("plant").Prop.Name;
    }

    [Fact]
    public void Everything_has_a_reason_and_asking_for_reasons_moves_nothing() => RandomRooms.Any.Check(25, sample =>
        {
            Scene explained = new Furnisher(Starter.Kit, Starter.Recipes, new() { Explain = true }).Furnish(
                new Plan([sample.Room]),
                sample.Seed
            );
            Assert.Equal(Poses(Sample.Usual.Furnish(new Plan([sample.Room]), sample.Seed)), Poses(explained));
            Assert.All(explained.Items, item => Assert.NotEmpty(item.Why));
            Assert.All(explained.Rooms[0].Unmet.Concat(explained.Rooms[0].Skipped), omission =>
                Assert.NotEmpty(omission.Reason)
            );
        });

    [Fact]
    public void The_library_names_no_kind_of_room_or_furniture()
    {
        string[] literals =
        [
            .. Directory
                .GetFiles(Path.Combine(Sample.Repository, "src", "Decorum"), "*.cs", SearchOption.AllDirectories)
                .SelectMany(File.ReadLines)
                .Where(line => !line.TrimStart().StartsWith("//", StringComparison.Ordinal)),
        ];
        Assert.NotEmpty(literals);
        Assert.All(Starter.Recipes.Purposes.Concat(["bed", "sofa", "table", "chair"]), word =>
            Assert.DoesNotContain(literals, line => line.Contains($"\"{word}\""))
        );
    }

    static (string Id, string, Vec3, Quat)[] Poses(Scene scene) =>
        [.. scene.Items.Select(item => (item.Id, item.Prop.FullName, item.Position, item.Rotation))];
}
