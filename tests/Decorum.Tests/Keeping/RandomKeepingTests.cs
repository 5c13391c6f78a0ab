namespace Decorum.Tests;

/// <summary>What must hold of any mend, in rooms of every shape and purpose.</summary>
public class RandomKeepingTests
{
    static readonly Furnisher Explaining = new(Starter.Kit, Starter.Recipes, new() { Explain = true });

    static Scene First(Room room, long seed) => Explaining.Furnish(new Plan([room]), seed);

    static Scene Mended(Room room, Scene earlier) => Explaining.Furnish(new Plan([room]), 99, earlier);

    static void AssertSettled(Room room, Scene scene)
    {
        Assert.Empty(Validity.Check(scene.Reread()).Except(Validity.Check(scene with { Items = [] })));
        Scene again = Mended(room, scene.Reread());
        Assert.True(again.Changes.Count == 0, $"{room.Purpose} {scene.Seed}: {string.Join("\n", again.Changes)}");
        Assert.Equal((scene with { Changes = [] }).Json(), again.Json());
    }

    /// <summary>The room with a door in its longest blank wall; null if it has none that is long enough.</summary>
    static Room WithDoor(Room room, long seed)
    {
        var blank = Rings
            .Edges(room.Outline)
            .Where(edge => (edge.To - edge.From).Length > 1.5)
            .Where(edge => room.Openings.All(opening => Rings.Distance(edge.From, edge.To, opening.Middle) > 0.01))
            .OrderByDescending(edge => (edge.To - edge.From).Length)
            .ToArray();
        if (blank is not [var (start, end), ..])
            return null;
        Vec2 along = (end - start).Unit;
        Vec2 at = start + along * (0.2 + Draws.Seeded(seed).Unit * ((end - start).Length - 1.3));
        return room with { Openings = [.. room.Openings, new Opening(OpeningKind.Door, at, at + along * 0.9)] };
    }

    static Room Mapped(Room room, Func<Vec2, Vec2> map) =>
        room with
        {
            Outline = [.. room.Outline.Select(map)],
            Holes = [.. room.Holes.Select(hole => hole.Select(map).ToArray())],
            Openings = [.. room.Openings.Select(way => way with { From = map(way.From), To = map(way.To) })],
        };

    static Room Changed(Room room, long seed)
    {
        Draws draws = Draws.Seeded(seed);
        Vec2 corner = room.Outline[0];
        double scale = 0.8 + 0.5 * draws.For("scale").Unit;
        return draws.For("kind").Below(7) switch
        {
            0 => WithDoor(room, seed) ?? room,
            1 or 2 => Mapped(room, point => corner + (point - corner) * scale),
            3 => room with { Height = 2.2 },
            4 => room with { Clutter = 0.8, Disorder = 0.9 },
            5 => room with { Purpose = room.Purpose == "study" ? "bedroom" : "study" },
            _ => room with { Fixtures = [new Fixture(Rings.Centroid(room.Outline), new(0.5, 0.5), 0, 2)] },
        };
    }

    [Fact]
    public void Keeping_with_no_change_gives_the_same_scene() => RandomRooms.Any.Check(60, one =>
        {
            Scene scene = First(one.Room, one.Seed);
            Assert.Empty(Mended(one.Room, scene).Changes);
            AssertSettled(one.Room, scene);
        });

    [Fact]
    public void Any_change_gives_a_valid_scene_that_then_stays() => RandomRooms.Any.Check(60, one =>
        {
            Room changed = Changed(one.Room, one.Seed);
            AssertSettled(changed, Mended(changed, First(one.Room, one.Seed).Reread()));
        });

    [Fact]
    public void A_new_door_leaves_three_items_in_four_where_they_were()
    {
        List<double> shares = [];
        RandomRooms.Any.Check(60, one =>
        {
            Scene before = First(one.Room, one.Seed);
            if (WithDoor(one.Room, one.Seed) is not { } room || before.Items.Count == 0)
                return;
            var after = Mended(room, before).Items.Select(item => (item.Id, item.Position)).ToHashSet();
            shares.Add(
                before.Items.Count(item => after.Contains((item.Id, item.Position))) / (double)before.Items.Count
            );
        });
        Assert.InRange(shares.Average(), 0.75, 0.999);
    }

    [Fact]
    public void Items_follow_a_room_that_is_moved_turned_and_raised() => RandomRooms.Any.Check(60, one =>
        {
            double turn = 90 * Draws.Seeded(one.Seed).Below(4) + 30 * (one.Seed & 1);
            var shift = new Pose(new Vec2(40, -25), 0, Vec2.Toward(turn));
            Room moved = Mapped(one.Room, point => shift.Point(point - one.Room.Outline[0])) with
            {
                Floor = 9,
                Turn = turn,
            };
            Scene before = First(one.Room, one.Seed);
            Scene after = Mended(moved, before);
            Item[] carried = [.. before.Items.Select(Carried)];

            // The room's grid may have changed with it, and have no way through where the old one just had.
            if (Validity.Check(after with { Items = carried }).Count > 0)
                return;
            Assert.Equal(carried.Select(item => item.Id), after.Items.Select(item => item.Id));
            foreach (var (expected, found) in carried.Zip(after.Items))
                Assert.InRange((found.Position - expected.Position).Length, 0, 0.001);

            Item Carried(Item item) =>
                item with
                {
                    Position = shift
                        .Point(item.Position.Flat - one.Room.Outline[0])
                        .AtHeight(item.Position.Y - one.Room.Floor + 9),
                    Rotation = Quat.Yaw(turn) * item.Rotation,
                };
        });

    [Fact]
    public void Any_edit_touches_one_pile_and_outlasts_a_mend() => RandomRooms.Any.Check(60, one =>
        {
            Scene scene = First(one.Room, one.Seed);
            for (int step = 0; step < 6 && scene.Items.Count > 0; step++)
            {
                Draws draws = Draws.Seeded(one.Seed).For(step);
                Item[] choices = [.. scene.Items.Where(item => step % 3 == 2 || item.Mount != Mount.Surface)];
                if (choices.Length == 0)
                    return;
                Item item = choices[draws.Below(choices.Length)];
                if (RandomEdit(new SceneEdits(Explaining, scene), item, draws).Scene is not { } edited)
                    continue;

                var stayed = edited.Items.Select(other => (other.Id, other.Position)).ToHashSet();
                Assert.All(scene.Items.Where(other => other != item && other.Mount != Mount.Surface), other =>
                    Assert.Contains((other.Id, other.Position), stayed)
                );
                AssertSettled(one.Room, edited);
                scene = edited;
            }
        });

    static Edit RandomEdit(SceneEdits edits, Item item, Draws draws)
    {
        var aim = new Aim(item.Middle() + new Vec2(draws.For("x").Signed, draws.For("z").Signed));
        string prop = Starter.Kit.Props[draws.For("prop").Below(Starter.Kit.Props.Count)].Name;
        return draws.For("edit").Below(7) switch
        {
            0 => edits.Move(item.Id, aim),
            1 => edits.Turn(item.Id, 90),
            2 => edits.Swap(item.Id, prop),
            3 => edits.Duplicate(item.Id),
            4 => edits.Delete(item.Id),
            5 => edits.Reroll(item.Id),
            _ => edits.Add(prop, aim),
        };
    }
}
