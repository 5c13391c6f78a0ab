namespace Decorum.Formats.Meshes;

/// <summary>One solid of a prop that is built from primitives.</summary>
/// <param name="Colour">The name of its colour.</param>
/// <param name="Shape">Its shape, in place.</param>
/// <param name="Top">The level area on it where things may rest, as a box of no height.</param>
/// <param name="Round">That area is an ellipse.</param>
internal sealed record Solid(string Colour, Loft Shape, Bounds? Top = null, bool Round = false)
{
    public Solid Map(Func<Vec3, Vec3> move, bool mirrors = false) =>
        new(Colour, Shape.Map(move, mirrors), Top?.Map(move), Round);
}

/// <summary>Reads one line of a prop's parts, such as <c>box wood .06 .7 .06 at .7 0 .4 mirror xz</c>.</summary>
internal sealed class PartLine
{
    const int MostCopies = 400;
    static readonly string[] Shapes = ["box", "cyl", "ball", "lathe"];

    /// <summary>Each option, with the fewest and the most numbers that follow it.</summary>
    static readonly Dictionary<string, (int Least, int Most)> Options = new()
    {
        ["at"] = (3, 3),
        ["round"] = (1, 1),
        ["taper"] = (1, 2),
        ["hollow"] = (1, 1),
        ["case"] = (1, 1),
        ["profile"] = (4, 200),
        ["sides"] = (1, 1),
        ["tilt"] = (1, 1),
        ["turn"] = (1, 1),
        ["roll"] = (1, 1),
        ["repeat"] = (4, 4),
        ["spin"] = (1, 1),
        ["vary"] = (1, 1),
        ["top"] = (0, 0),
        ["along-x"] = (0, 0),
        ["along-z"] = (0, 0),
        ["mirror-x"] = (0, 0),
        ["mirror-z"] = (0, 0),
        ["mirror-xz"] = (0, 0),
    };

    readonly Dictionary<string, double[]> given = [];
    readonly string shape;
    readonly string[] colours;
    readonly Vec3 size;
    readonly Source source;

    PartLine(string line, Source source)
    {
        this.source = source;
        string[] words = line.ToLowerInvariant()
            .Replace("mirror ", "mirror-")
            .Replace("along ", "along-")
            .Split([' ', ',', '\t'], StringSplitOptions.RemoveEmptyEntries);
        if (words.Length < 5 || !Shapes.Contains(words[0]))
            throw Error(
                $"a part starts with a shape ({Spelling.List(Shapes)}), a colour, and its width, height and depth, as in \"box wood 1 0.5 0.4\"."
            );
        (shape, colours) = (words[0], words[1].Split('/'));
        int at = 2;
        size = Numbers() is [> 0, > 0, > 0] sides
            ? new Vec3(sides[0], sides[1], sides[2])
            : throw Error("a part needs a width, a height and a depth, each above 0.");
        while (at < words.Length)
        {
            string option = words[at++];
            if (!Options.TryGetValue(option, out var takes))
                throw Error(
                    $"a part has no option \"{option}\".{Spelling.DidYouMean(option, Options.Keys)} The options are {Spelling.List(Options.Keys)}."
                );
            if ((given[option] = Numbers()).Length is var count && (count < takes.Least || count > takes.Most))
                throw Error(Invariant($"\"{option}\" takes {takes.Least} numbers, and has {count}."));
        }
        if (
            One("repeat", 1) is < 1
            || One("spin", 1) is < 1
            || One("repeat", 1) * One("spin", 1) > MostCopies
            || One("sides", 8) is < 3 or > 64
        )
            throw Error(Invariant($"a part has 3 to 64 sides, and 1 to {MostCopies} copies."));

        double[] Numbers()
        {
            var numbers = new List<double>();
            for (; at < words.Length && Node.ParseNumber(words[at]) is { } number; at++)
                numbers.Add(
                    Math.Abs(number) <= 1000 ? number : throw Error("a part's numbers are between -1000 and 1000.")
                );
            return [.. numbers];
        }
    }

    /// <summary>The solids of a block of lines, or of a list of them.</summary>
    public static List<Solid> Read(Node parts)
    {
        var solids = new List<Solid>();
        foreach (Node block in parts.Items)
        {
            string[] lines = block.Text.Split('\n');
            for (int i = 0; i < lines.Length; i++)
            {
                foreach (string line in lines[i].Split(';').Where(line => line.Trim() is not ("" or ['#', ..])))
                    solids.AddRange(
                        new PartLine(
                            line,
                            lines.Length == 1
                                ? block.Source
                                : block.Source with
                                {
                                    Line = block.Source.Line + 1 + i,
                                    Column = 1,
                                }
                        ).Solids()
                    );
                if (solids.Count > Limits.Count)
                    throw block.Error(Invariant($"a prop has at most {Limits.Count} parts. Make it a model file."));
            }
        }
        return solids;
    }

    DecorumException Error(string message) => new(source, message);

    double One(string option, double usual = 0) =>
        given.TryGetValue(option, out double[]? numbers) ? numbers[0] : usual;

    List<Solid> Solids()
    {
        Vec3 at = given.TryGetValue("at", out double[]? p) ? new(p[0], p[1], p[2]) : default,
            step = given.TryGetValue("repeat", out double[]? r) ? new(r[1], r[2], r[3]) : default;
        Quat turn =
            Quat.Yaw(One("turn")) * Quat.About(new(1, 0, 0), One("tilt")) * Quat.About(new(0, 0, 1), One("roll"));
        var middle = new Vec3(0, size.Y / 2, 0);
        var solids = new List<Solid>();
        Solid[] shapes = Shape();
        for (int copy = 0; copy < (int)One("repeat", 1); copy++)
        {
            var squash = new Vec3(1, 1 - One("vary") * Draws.Seeded(copy).For(colours[0]).Unit, 1);
            foreach (Solid solid in shapes)
                solids.Add(
                    solid.Map(point => turn.Rotate(point.Times(squash) - middle) + middle + at + step * copy) with
                    {
                        Colour = colours[copy % colours.Length],
                    }
                );
        }
        for (int copy = 1, spins = (int)One("spin", 1), each = solids.Count; copy < spins; copy++)
            solids.AddRange([.. solids.Take(each).Select(solid => solid.Map(Quat.Yaw(360.0 * copy / spins).Rotate))]);
        if (given.ContainsKey("mirror-x") || given.ContainsKey("mirror-xz"))
            solids.AddRange([
                .. solids.Select(solid => solid.Map(point => point with { X = -point.X }, mirrors: true)),
            ]);
        if (given.ContainsKey("mirror-z") || given.ContainsKey("mirror-xz"))
            solids.AddRange([
                .. solids.Select(solid => solid.Map(point => point with { Z = -point.Z }, mirrors: true)),
            ]);
        return solids;
    }

    /// <summary>The part standing on the origin. One that lies along an axis is made upright, and then laid down.</summary>
    Solid[] Shape()
    {
        if (given.ContainsKey("along-x"))
            return
            [
                .. Upright(new(size.Y, size.X, size.Z))
                    .Select(solid => solid.Map(point => new(point.Y - size.X / 2, size.Y / 2 - point.X, point.Z))),
            ];
        if (given.ContainsKey("along-z"))
            return
            [
                .. Upright(new(size.X, size.Z, size.Y))
                    .Select(solid => solid.Map(point => new(point.X, size.Y / 2 - point.Z, point.Y - size.Z / 2))),
            ];
        return Upright(size);
    }

    Solid[] Upright(Vec3 of)
    {
        Vec2 taper = given.TryGetValue("taper", out double[]? t) ? new(t[0], t[^1]) : new(1, 1);
        double bevel = One("round"),
            wall = One("hollow", One("case"));
        if (shape == "box")
            return wall > 0
                ? Boards(of, wall)
                :
                [
                    new(
                        "",
                        Loft.Box(of, bevel, taper),
                        Top(of.Y, of.X * taper.X - 2 * bevel, of.Z * taper.Z - 2 * bevel)
                    ),
                ];
        List<Vec2> profile = shape switch
        {
            "ball" =>
            [
                .. Enumerable
                    .Range(0, 6)
                    .Select(i => Vec2.Toward(36.0 * i))
                    .Select(way => new Vec2(way.X / 0.9511, (1 - way.Z) / 2)),
            ],
            "lathe" => given.TryGetValue("profile", out double[]? n) && n.Length % 2 == 0
                ? [.. Enumerable.Range(0, n.Length / 2).Select(i => new Vec2(n[2 * i], n[2 * i + 1]))]
                : throw Error("a lathe needs \"profile\" and pairs of radius and height, each from 0 to 1."),
            _ when bevel > 0 =>
            [
                new(1 - 2 * bevel / of.X, 0),
                new(1, Math.Min(0.45, bevel / of.Y)),
                new(taper.X, 1 - Math.Min(0.45, bevel / of.Y)),
                new(taper.X - 2 * bevel / of.X, 1),
            ],
            _ => [new(1, 0), new(taper.X, 1)],
        };
        if (wall > 0)
            profile.AddRange([
                .. Enumerable
                    .Reverse(profile)
                    .Select(point => new Vec2(
                        Math.Max(0.01, point.X - 2 * wall / of.X),
                        Math.Max(point.Z, wall / of.Y)
                    )),
            ]);
        int sides = (int)One(
            "sides",
            of.X > 0.5 ? 16
                : of.X > 0.12 ? 12
                : 8
        );
        double within = profile[^1].X * Vec2.Toward(180.0 / sides).Z;
        return
        [
            new(
                "",
                Loft.Lathe(of, profile, sides),
                Top(profile[^1].Z * of.Y, of.X * within, of.Z * within),
                Round: true
            ),
        ];
    }

    /// <summary>A box of boards: open at the top when hollow, and at the front when it is a case.</summary>
    Solid[] Boards(Vec3 of, double wall)
    {
        double x = of.X / 2,
            z = of.Z / 2,
            a = x - wall;
        bool isCase = given.ContainsKey("case");
        return
        [
            Board(new(-a, 0, wall - z), new(a, wall, isCase ? z : z - wall), holds: true),
            Board(new(-x, 0, -z), new(-a, of.Y, z)),
            Board(new(a, 0, -z), new(x, of.Y, z)),
            Board(new(-a, 0, -z), new(a, of.Y, wall - z)),
            isCase
                ? Board(new(-a, of.Y - wall, wall - z), new(a, of.Y, z), holds: true)
                : Board(new(-a, 0, z - wall), new(a, of.Y, z)),
        ];

        Solid Board(Vec3 min, Vec3 max, bool holds = false) =>
            new(
                "",
                Loft.Of(new Bounds(min, max)),
                holds && given.ContainsKey("top") ? new Bounds(min with { Y = max.Y }, max) : null
            );
    }

    Bounds? Top(double y, double width, double depth) =>
        given.ContainsKey("top") ? new Bounds(new(-width / 2, y, -depth / 2), new(width / 2, y, depth / 2)) : null;
}
