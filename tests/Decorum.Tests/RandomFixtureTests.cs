using Decorum.Plans;
using Decorum.Spaces;
using NetTopologySuite.Geometries;
using Shape = NetTopologySuite.Geometries.Geometry;

namespace Decorum.Tests;

/// <summary>
/// Strews random rooms with fixtures, and judges the result with polygons, which the solver does not use.
/// </summary>
public class RandomFixtureTests
{
    // In metres.
    const double Slack = 0.003;
    const double HoldingGap = 0.02;
    const double CharacterRadius = 0.28;
    const double SlimRadius = 0.17;

    [Fact]
    public void Nothing_passes_through_a_fixture_or_hangs_in_a_gap_and_all_is_held_up()
    {
        int onFixtures = 0;
        int againstLinings = 0;
        RandomRooms.Any.Check(120, sample =>
        {
            Room room = WithFixtures(sample.Room, new Random((int)sample.Seed));
            Scene scene = Sample.Usual.Furnish(new Plan([room]) { IsBuilt = true }, sample.Seed);

            // Where the level itself is too tight, ways are kept for a slimmer character.
            bool isTight = scene.Rooms[0].Warnings.Any(warning => warning.Contains("cannot walk to"));
            double radius = isTight ? SlimRadius : CharacterRadius;

            Assert.Empty(Validity.Check(scene.Reread()).Select(fault => $"{sample.Seed}: {fault}"));
            Assert.Empty(
                scene.Items.SelectMany(item =>
                    Faults(item, room, radius).Select(fault => $"{sample.Seed}: {item.Id} {fault}")
                )
            );
            onFixtures += scene.Items.Count(item => item is { Mount: Mount.Surface, Parent: null });
            againstLinings += scene.Items.Count(item => item.Mount == Mount.Floor && TouchesFixture(item, room));
        });
        Assert.InRange(onFixtures, 50, int.MaxValue);
        Assert.InRange(againstLinings, 50, int.MaxValue);
    }

    static Room WithFixtures(Room room, Random random)
    {
        List<Fixture> fixtures = [];
        foreach (var (from, to) in Rings.Edges(room.Outline))
        {
            for (int count = random.Next(4); count > 0; count--)
                fixtures.Add(AlongWall(from, to, room.Height, random));
        }
        Rect extent = Rect.Of(room.Outline);
        for (int count = random.Next(7); count > 0; count--)
            fixtures.Add(InOpen(extent, room.Height, random));
        return room with { Fixtures = fixtures, HasCeiling = random.Next(4) > 0 };
    }

    /// <summary>It is centred on the wall, so half of it sticks out of the room.</summary>
    static Fixture AlongWall(Vec2 from, Vec2 to, double height, Random random)
    {
        Vec2 wall = to - from;
        var size = new Vec2(wall.Length * Between(random, 0.1, 1.3), Between(random, 0.01, 0.45));
        var plinth = new Fixture(from + wall * random.NextDouble(), size, 0, Between(random, 0.08, 1.2))
        {
            Facing = double.RadiansToDegrees(Math.Atan2(-wall.Z, wall.X)),
        };
        return random.Next(6) switch
        {
            0 => plinth with
            {
                Size = size with { Z = 0.04 },
                Low = random.Next(2),
                High = height,
                Kind = FixtureKind.Gap,
            },
            1 => plinth with { Size = size with { Z = Between(random, 0.002, 0.04) }, High = height },
            2 => plinth with { Low = plinth.High, High = plinth.High + Between(random, 0.05, 1) },
            _ => plinth,
        };
    }

    static Fixture InOpen(Rect extent, double height, Random random)
    {
        var at = new Vec2(Between(random, extent.Min.X, extent.Max.X), Between(random, extent.Min.Z, extent.Max.Z));
        var size = new Vec2(Between(random, 0.2, 2), Between(random, 0.2, 1));
        var pillar = new Fixture(at, size, 0, height) { Facing = Between(random, 0, 360) };
        return random.Next(6) switch
        {
            0 => pillar with { Size = size / 2 },
            1 => pillar with { Size = size with { X = 12 }, Low = Between(random, 1.2, 2.2) },
            2 => pillar with { High = Between(random, 0.01, 0.1) },
            3 => pillar with { Size = size * 3, Low = height - 0.02, Kind = FixtureKind.Gap },
            _ => pillar with { High = Between(random, 0.3, 1.6), Kind = FixtureKind.Top },
        };
    }

    static double Between(Random random, double least, double most) => least + (most - least) * random.NextDouble();

    static IEnumerable<string> Faults(Item item, Room room, double radius)
    {
        Shape plan = Oracle.Footprint(item);
        double low = item.WorldBounds.Min.Y - room.Floor;
        double high = item.WorldBounds.Max.Y - room.Floor;
        bool hangs = item.Mount is Mount.Wall or Mount.Ceiling;
        bool isOnTop = false;
        foreach (Fixture fixture in room.Fixtures)
        {
            Shape shape = ShapeOf(fixture);
            bool isSolid = fixture.Kind != FixtureKind.Gap;
            bool sharesHeights = low < fixture.High - Slack && fixture.Low < high - Slack;
            if ((isSolid || hangs) && sharesHeights && plan.Buffer(-Slack).Intersects(shape))
                yield return $"is in {fixture}";
            if (isSolid && fixture is { Low: < 1.8, High: > 0.06 } && item.Use.Any(use => IsNear(use, shape, radius)))
                yield return $"is used from inside {fixture}";
            isOnTop |=
                fixture.Kind == FixtureKind.Top && Math.Abs(low - fixture.High) < Slack && shape.Covers(plan.Centroid);
        }

        Polygon floor = Oracle.Floor(room);
        bool isHeld = item.Mount switch
        {
            Mount.Floor => Math.Abs(low) < Slack,
            Mount.Wall => plan.Distance(floor.Boundary) < HoldingGap,
            Mount.Ceiling => room.HasCeiling && Math.Abs(high - room.Height) < Slack,
            _ => item.Parent is not null || isOnTop,
        };
        if (!isHeld)
            yield return "floats";
        if (!floor.Buffer(HoldingGap).Covers(plan))
            yield return "pokes out";
    }

    static bool IsNear(Vec2 point, Shape shape, double within) => shape.Distance(new Point(point.X, point.Z)) < within;

    static bool TouchesFixture(Item item, Room room) =>
        room.Fixtures.Any(fixture =>
            fixture is { Kind: FixtureKind.Solid, Low: 0 }
            && ShapeOf(fixture).Distance(Oracle.Footprint(item)) < HoldingGap
        );

    static Polygon ShapeOf(Fixture fixture)
    {
        var (sine, cosine) = Math.SinCos(double.DegreesToRadians(fixture.Facing));
        Vec2 across = new Vec2(cosine, -sine) * (fixture.Size.X / 2);
        Vec2 ahead = new Vec2(sine, cosine) * (fixture.Size.Z / 2);
        Vec2[] corners = [across + ahead, across - ahead, -across - ahead, ahead - across, across + ahead];
        return new Polygon(
            new LinearRing([
                .. corners.Select(corner => new Coordinate(fixture.At.X + corner.X, fixture.At.Z + corner.Z)),
            ])
        );
    }
}
