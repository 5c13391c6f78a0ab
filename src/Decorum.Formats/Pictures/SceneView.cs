namespace Decorum.Formats.Pictures;

/// <summary>Pictures of a scene. Lengths are in metres.</summary>
internal static class SceneView
{
    /// <summary>
    /// Of the first corner to look from. It is off the diagonal, so that edges do not hide each other.
    /// </summary>
    const double FirstHeading = 40;

    /// <summary>How far the view drops for each metre that it goes forward.</summary>
    const double ViewSlope = 0.85;

    const double PixelsPerMetre = 150;
    const int MarginPixels = 24;

    /// <summary>A lower item looks much the same from behind.</summary>
    const double LeastHeightWithFront = 0.8;

    /// <summary>A wall is cut down for the floor of any room that is this near to its own.</summary>
    const double NeighbourDistance = 2;

    // On a map, walls are thick enough to show and low enough that their shadows leave the floor lit.
    const double MapLeastWallThickness = 0.2;
    const double MapWallHeight = 1.2;

    /// <summary>How much of the user's level a map shows round its rooms.</summary>
    const double MapSurround = 1.4;

    /// <summary>Above everything on a map.</summary>
    const double MapEyeHeight = 100;

    static readonly Rgb MapBackground = Rgb.Parse("#2b2830")!.Value;

    /// <summary>
    /// From the corner that shows the most steps and fronts, unless a heading is given. Walls that would hide floor are
    /// cut down, and what hangs on them is left out.
    /// </summary>
    /// <param name="scene">
    /// The scene. If it dresses a mesh, that is drawn in place of Decorum's floors and walls.
    /// </param>
    /// <param name="heading">The direction of the eye on the plan, in degrees.</param>
    /// <param name="warn">Is told if that mesh cannot be read.</param>
    public static byte[] Isometric(Scene scene, double? heading = null, Action<string>? warn = null)
    {
        Vec2 toEye = Vec2.Toward(heading ?? BestHeading(scene));
        var storeys = new Storeys(scene, toEye.Right);
        ILookup<string?, Item> itemsByRoom = scene.Items.ToLookup(item => item.Room);
        List<Room>[] neighbours = NeighboursOf(scene);

        HashSet<Opening> firstSides = [.. Way.SidesOfOpenings(scene).Select(sides => sides[0].Opening)];

        var renderer = new Renderer();
        LevelView? level = LevelCutter.Of(scene, warn) is { } cutter ? new LevelView(cutter, storeys) : null;
        for (int i = 0; i < scene.Rooms.Count; i++)
        {
            SceneRoom room = scene.Rooms[i];
            var cutaway = new Cutaway(room.Room, neighbours[i], toEye);
            Vec3 offset = storeys.GroundedOffsetOf(room.Room.Id);

            if (level is null)
            {
                MeshPart[] walls = Shell.Walls(room, scene.WallThickness, origin: default, cutaway.WallHeight);
                AddShell(renderer, [.. Ground(scene, room, storeys), .. walls], offset, castsShadow: false);
            }
            level?.AddRoom(room.Room, neighbours[i], cutaway.WallHeight);
            MeshPart[] signs = Signs.Of(room, scene.WallThickness, cutaway, itemsByRoom[room.Room.Id], firstSides);
            AddShell(renderer, signs, offset, castsShadow: false);
            foreach (Item item in cutaway.Shown(itemsByRoom[room.Room.Id]))
                renderer.Add(item, room.Finish, offset);
        }

        level?.AddGround();
        foreach (var (part, room) in level?.Cut() ?? [])
            AddShell(renderer, [part], storeys.GroundedOffsetOf(room.Id), castsShadow: false);
        foreach (Item item in itemsByRoom[null])
            renderer.Add(item, finish: null, offset: default);

        Vec3 ahead = (toEye * -1).AtHeight(-ViewSlope);
        Lens lens = Lens.Around(renderer.Corners, ahead, PixelsPerMetre, LargestSide(scene), MarginPixels);
        return renderer.Png(lens, Renderer.Paper);
    }

    /// <summary>
    /// Straight down on a rectangle of the plan, with -Z at the top. It is for players, so it shows no marker and no
    /// secret door.
    /// </summary>
    /// <param name="scene">The scene.</param>
    /// <param name="storeys">Where its rooms are drawn.</param>
    /// <param name="corner">The point of the plan at the top left.</param>
    /// <param name="width">In pixels.</param>
    /// <param name="height">In pixels.</param>
    /// <param name="zoom">Pixels to the metre.</param>
    public static byte[] FromAbove(Scene scene, Storeys storeys, Vec2 corner, int width, int height, double zoom)
    {
        var renderer = new Renderer();
        LevelCutter? level = LevelCutter.Of(scene, warn: null);
        if (level is not null)
            AddLevelFromAbove(renderer, scene, storeys, level);

        ILookup<string?, Item> itemsByRoom = scene.Items.ToLookup(item => item.Room);
        foreach (SceneRoom room in scene.Rooms)
        {
            double ground = level is null ? room.Room.Floor : storeys.GroundOf(room.Room.Id);
            Vec3 offset = storeys.OffsetOf(room.Room.Id).AtHeight(-ground);
            if (level is null)
                AddShell(renderer, ShellFromAbove(scene, room, storeys), offset, castsShadow: true);
            foreach (Item item in itemsByRoom[room.Room.Id].Where(IsOnMap))
                renderer.Add(item, room.Finish, offset);
        }
        return renderer.Png(LensFromAbove(corner, width, height, zoom), MapBackground);
    }

    /// <summary>
    /// The user's level alone, to lie under a floor plan. Its parameters are those of <see cref="FromAbove"/>.
    /// </summary>
    public static byte[] LevelFromAbove(
        LevelCutter level,
        Scene scene,
        Storeys storeys,
        Vec2 corner,
        int width,
        int height,
        double zoom
    )
    {
        var renderer = new Renderer();
        AddLevelFromAbove(renderer, scene, storeys, level);
        return renderer.Png(LensFromAbove(corner, width, height, zoom), Renderer.Paper);
    }

    static Lens LensFromAbove(Vec2 corner, int width, int height, double zoom) =>
        new(
            Right: new(1, 0, 0),
            Up: new(0, 0, -1),
            Ahead: new(0, -1, 0),
            corner.AtHeight(MapEyeHeight),
            zoom,
            width,
            height
        );

    static MeshPart[] ShellFromAbove(Scene scene, SceneRoom room, Storeys storeys)
    {
        double wallThickness = Math.Max(MapLeastWallThickness, scene.WallThickness);
        MeshPart[] walls = Shell.Walls(room, wallThickness, origin: default, (_, _) => MapWallHeight);
        IEnumerable<MeshPart> closures = room.Room.Openings.SelectMany(opening =>
            Shell.Closure(room, opening, wallThickness, origin: default, MapWallHeight)
        );
        return [.. Ground(scene, room, storeys), .. walls, .. closures];
    }

    static void AddLevelFromAbove(Renderer renderer, Scene scene, Storeys storeys, LevelCutter level)
    {
        var view = new LevelView(level, storeys);
        List<Room>[] neighbours = NeighboursOf(scene);
        for (int i = 0; i < scene.Rooms.Count; i++)
            view.AddRoom(scene.Rooms[i].Room, neighbours[i], (_, _) => MapWallHeight);
        view.AddGround();
        view.AddSection(MapWallHeight, MapSurround);
        foreach (var (part, room) in view.Cut())
            AddShell(
                renderer,
                [part],
                storeys.OffsetOf(room.Id).AtHeight(-storeys.GroundOf(room.Id)),
                castsShadow: true
            );
    }

    static List<Room>[] NeighboursOf(Scene scene) =>
        PlanResolver.Neighbours([.. scene.Rooms.Select(room => room.Room)], NeighbourDistance);

    static bool IsOnMap(Item item) => item.Mount != Mount.Ceiling && !item.Prop.IsMarker;

    /// <summary>A room's floor, water, fixtures and stairs.</summary>
    static MeshPart[] Ground(Scene scene, SceneRoom room, Storeys storeys) =>
        [
            .. Shell.Floor(room, scene.WallThickness, origin: default),
            .. Shell.Water(room.Room, origin: default),
            .. FloorPieces.StandIns(room.Room, origin: default),
            .. Shell.StairsOfStorey(room, origin: default, id =>
                storeys.OffsetOf(id) == storeys.OffsetOf(room.Room.Id)
            ),
        ];

    static void AddShell(Renderer renderer, MeshPart[] parts, Vec3 offset, bool castsShadow)
    {
        foreach (MeshPart part in parts)
            renderer.Add(part, part.Paint, point => point + offset, castsShadow);
    }

    static double BestHeading(Scene scene)
    {
        Item[] withFronts = [.. scene.Items.Where(HasFrontToShow)];
        double first = FirstHeading + (scene.IsBuilt ? GrainOf(scene) : 0);
        IEnumerable<double> headings = Enumerable.Range(0, 4).Select(quarter => first + 90 * quarter);
        return headings
            .OrderByDescending(heading => FlightsShown(scene, Vec2.Toward(heading)))
            .ThenByDescending(heading => FrontAreaShown(withFronts, Vec2.Toward(heading)))
            .First();
    }

    /// <summary>The heading of the longest wall. A mesh may lie at any angle, and is best seen from a corner.</summary>
    static double GrainOf(Scene scene)
    {
        IEnumerable<Vec2> walls = scene
            .Rooms.SelectMany(room => Rings.Edges(room.Room.Outline))
            .Select(edge => edge.To - edge.From);
        return walls.OrderByDescending(wall => wall.LengthSquared).FirstOrDefault().Unit.Heading;
    }

    /// <summary>How many flights climb away from the eye. One that climbs towards it is seen edge on.</summary>
    static int FlightsShown(Scene scene, Vec2 toEye) =>
        scene.Stairs.Count(stair => stair.Kind == StairKind.Stairs && stair.Up.Dot(toEye) < 0);

    static bool HasFrontToShow(Item item) =>
        item.Mount is Mount.Floor or Mount.Wall
        && item.Prop.Size.Y > LeastHeightWithFront
        && item.Prop.Looseness == Looseness.Fixed;

    /// <summary>The area of the fronts that are turned to the eye, less that of those turned away.</summary>
    static double FrontAreaShown(Item[] items, Vec2 toEye) =>
        items.Sum(item => Math.Sign(ItemPose.Forward(item).Dot(toEye)) * item.Prop.Size.X * item.Prop.Size.Y);

    /// <summary>The most pixels along a side, for a building, a flat or one room.</summary>
    static int LargestSide(Scene scene) =>
        scene.Rooms.Count switch
        {
            > 6 => 2600,
            > 1 => 1600,
            _ => 1200,
        };
}
