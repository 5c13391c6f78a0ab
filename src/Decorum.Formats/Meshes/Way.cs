namespace Decorum.Formats.Meshes;

/// <summary>An opening or a stair as a game has it: one thing, however many rooms it is in.</summary>
/// <param name="Name">For its node: its id, after that of its first room if other openings have it too.</param>
/// <param name="Data">What a game is told of it.</param>
/// <param name="Position">In the world: the middle of an opening's sill, or of a stair's lowest edge.</param>
/// <param name="Forward">Its +Z: into an opening's first room, or up a stair.</param>
internal sealed record Way(string Name, GameData Data, Vec3 Position, Vec2 Forward)
{
    /// <summary>
    /// In metres. The two sides of an opening are no farther apart than this, its width and its wall.
    /// </summary>
    const double SideSlack = 1;

    /// <summary>
    /// In its own frame: a stair's flight, a secret door's leaf, or bars. Any other opening has none.
    /// </summary>
    public MeshPart[] Parts { get; init; } = [];

    /// <summary>In its own frame: a trapdoor's lid.</summary>
    public MeshPart[] Hatch { get; init; } = [];

    public Quat Rotation => Quat.Facing(Forward);

    /// <summary>The openings of a scene, and then its stairs.</summary>
    public static Way[] AllOf(Scene scene)
    {
        var openings = SidesOfOpenings(scene);
        var byId = openings.ToLookup(sides => sides[0].Opening.Id);
        List<Way> ways = [];
        foreach (var sides in openings)
        {
            var (room, opening) = sides[0];
            Way way = OfOpening(sides, scene.WallThickness);
            bool hasNamesake = byId[opening.Id].Count() > 1;
            ways.Add(hasNamesake ? way with { Name = $"{room.Room.Id}:{way.Name}" } : way);
        }
        return [.. ways, .. scene.Stairs.Select(stair => OfStair(stair, scene))];
    }

    /// <summary>For each opening, how each of its rooms has it.</summary>
    public static List<List<(SceneRoom Room, Opening Opening)>> SidesOfOpenings(Scene scene)
    {
        List<List<(SceneRoom Room, Opening Opening)>> all = [];
        Dictionary<string, int> latestById = [];
        foreach (SceneRoom room in scene.Rooms)
        {
            foreach (Opening opening in room.Room.Openings)
            {
                // The houses of a world are resolved apart, so an id alone does not make two openings one.
                string id = opening.Id ?? "";
                if (latestById.TryGetValue(id, out int known) && IsOtherSide(all[known][0].Opening, opening))
                {
                    all[known].Add((room, opening));
                    continue;
                }
                latestById[id] = all.Count;
                all.Add([(room, opening)]);
            }
        }
        return all;

        bool IsOtherSide(Opening first, Opening second) =>
            DoorSides.AreOne(first, second) || (first.Id is not null && AreNear(first, second));

        bool AreNear(Opening first, Opening second) =>
            (first.Middle - second.Middle).Length
            < Math.Max(first.Width, second.Width) + scene.WallThickness + SideSlack;
    }

    static Way OfOpening(List<(SceneRoom Room, Opening Opening)> sides, double wallThickness)
    {
        var (room, opening) = sides[0];
        Vec2 inward = (opening.To - opening.From).Unit.Inward;
        // A doorway may be deeper than the plan's walls are thick.
        double apart = (opening.Middle - sides[^1].Opening.Middle).Dot(inward);
        double depth = apart > wallThickness + Openings.Snap ? apart : wallThickness;
        Vec2 middle = opening.Middle - inward * (depth / 2);
        GameData data = GameData.Of(opening, sides.Select(side => side.Room.Room.Id));
        var way = new Way(
            opening.Id ?? opening.KindWord,
            data,
            middle.AtHeight(room.Room.Floor + opening.Sill),
            inward
        );

        IEnumerable<MeshPart> parts = sides.SelectMany(
            (side, i) => Shell.Closure(side.Room, side.Opening, wallThickness, middle, double.MaxValue, i == 0)
        );
        return way with { Parts = way.InOwnFrame(parts) };
    }

    static Way OfStair(Stair stair, Scene scene)
    {
        var way = new Way(stair.Id ?? "stairs", GameData.Of(stair), stair.From.AtHeight(stair.Bottom), stair.Up);
        return way with
        {
            Parts = Build(stair.Lower ?? stair.Upper, builder => builder.AddFlight()),
            Hatch = stair.Kind == StairKind.Trapdoor ? Build(stair.Upper ?? stair.Lower, lid => lid.AddHatch()) : [],
        };

        MeshPart[] Build(string? roomId, Action<StairBuilder> add)
        {
            // A part of a level may have a stair without its room.
            if (scene.Rooms.FirstOrDefault(room => room.Room.Id == roomId) is not { } room)
                return [];
            var mesh = new ShellMesh(room.Room, stair.From);
            add(new StairBuilder(mesh, room, stair));
            return way.InOwnFrame(mesh.ToParts());
        }
    }

    /// <summary>Parts that are measured from its place on the plan, at their heights in the world.</summary>
    MeshPart[] InOwnFrame(IEnumerable<MeshPart> parts) =>
        [.. parts.Select(part => part with { Corners = Array.ConvertAll(part.Corners, InOwnFrame) })];

    Vec3 InOwnFrame(Vec3 corner) => corner.Flat.Unturned(Forward).AtHeight(corner.Y - Position.Y);
}
