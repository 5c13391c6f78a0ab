using CsCheck;

namespace Decorum.Tests;

public class SightTests
{
    /// <summary>
    /// A square with holes on a coarse grid, so that many touch at a point or stand in line, and with some slivers.
    /// </summary>
    static Vec2[][] Rough(Random random)
    {
        List<Vec2[]> rings =
        [
            [new(0, 0), new(6, 0), new(12, 0), new(12, 12), new(0, 12), new(0, 5)],
        ];
        for (int x = 1; x < 11; x++)
        {
            for (int z = 1 + x % 2; z < 11; z += 2)
            {
                if (x % 3 == 0 || random.Next(4) > 0)
                    continue;
                rings.Add(
                    random.Next(3) switch
                    {
                        0 => Rings.Rectangle(new(x, z), new(x + 1, z + 1)),
                        1 => [new(x, z), new(x + 1, z + 1), new(x + 0.5, z + 0.5 + 1e-9)],
                        _ =>
                        [
                            new(x, z),
                            new(x + 1, z + random.NextDouble() * 0.5),
                            new(x + random.NextDouble(), z + 1),
                        ],
                    }
                );
            }
        }
        return [.. rings];
    }

    [Fact]
    public void A_visibility_polygon_holds_just_what_rays_reach_from_anywhere_edges_and_corners_included() =>
        Gen.Int.Check(60, seed =>
        {
            var random = new Random(seed);
            Vec2[][] rings = Rough(random);
            var level = new Level([rings]);
            var rays = new Rays([.. rings.Select(ring => ring.Select(point => (point.X, point.Z)).ToArray())]);
            // From a wall that is thinner than the first step of a ray, brute force cannot tell the sides apart.
            Vec2[][] thick = [.. rings.Where(ring => Math.Abs(Rings.SignedArea(ring)) > 1e-3)];
            Vec2[] ring = thick[random.Next(thick.Length)];
            int corner = random.Next(ring.Length);
            foreach (
                Vec2 eye in new[]
                {
                    new(12 * random.NextDouble(), 12 * random.NextDouble()),
                    ring[corner],
                    (ring[corner] + ring[(corner + 1) % ring.Length]) / 2,
                    new Vec2(3, 6),
                }
            )
            {
                IReadOnlyList<Vec2> outline = level.VisibleFrom(eye);
                for (int i = 0; i < 200; i++)
                {
                    Vec2 point = new(12 * random.NextDouble(), 12 * random.NextDouble());
                    Vec2 step = eye + (point - eye).Unit * 1e-6;
                    bool seen = rays.Inside((step.X, step.Z)) && rays.Clear((step.X, step.Z), (point.X, point.Z));
                    Assert.True(
                        seen == (outline.Count > 0 && Rings.Contains(outline, point)),
                        $"seed {seed}: {point} from {eye}"
                    );
                }
            }
        });

    [Fact]
    public void A_pillar_hides_the_area_that_similar_triangles_give()
    {
        // From (0, 5), a pillar 2 wide at x = 4 casts a shadow 5 wide at x = 10.
        var level = new Level([
            [Rings.Rectangle(default, new(10, 10)), Rings.Rectangle(new(4, 4), new(6, 6))],
        ]);
        Assert.Equal(100 - (2 + 5) / 2.0 * 6, Math.Abs(Rings.SignedArea(level.VisibleFrom(new(0, 5)))), 9);
    }

    [Theory]
    // A band as wide as the cone's arc, the cone's own sector at the end, and at 360 a whole circle.
    [InlineData(90, 30 * 2 * 7.0711 + Math.PI * 100 / 4)]
    [InlineData(360, 30 * 20 + Math.PI * 100)]
    public void The_region_seen_from_a_straight_path_is_its_cone_swept_along(double fov, double area)
    {
        LootLayout layout = LootPlacer.Place(
            new Level([
                [Rings.Rectangle(default, new(60, 40))],
            ]),
            new()
            {
                From = [new(15, 20)],
                To = [new(45, 20)],
                Fov = fov,
                Range = 10,
            }
        );
        Assert.InRange(Math.Abs(layout.SeenFrom(0).Sum(Rings.SignedArea)) / area, 0.985, 1.005);
    }
}
