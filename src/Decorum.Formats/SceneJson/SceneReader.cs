using Decorum.Formats.Levels;

namespace Decorum.Formats.SceneJson;

/// <summary>Reads scene.json. Fields that it does not know are passed over, since tools add their own.</summary>
internal static class SceneReader
{
    // For a file that does not say, in metres.
    const double DefaultCharacterRadius = 0.3;
    const double DefaultWallThickness = 0.12;

    /// <summary>How many times larger or smaller than its prop an item may be.</summary>
    const double MostRescaling = 1000;

    // A quaternion outside these lengths cannot safely be scaled to length 1.
    const double ShortestQuaternion = 0.001;
    const double LongestQuaternion = 1000;

    /// <summary>Covers the rounding of a written rotation, which then reads back with the same digits.</summary>
    const double UnitLengthTolerance = 1e-5;

    /// <param name="root">The document.</param>
    /// <param name="kit">Has the props that items name and the scene does not list, if there is one.</param>
    public static Scene Read(Node root, Kit? kit = null)
    {
        if (!root.Has("format"))
        {
            throw root.Error(
                $"this is not a scene: it has no \"format\": \"{SceneWriter.Format}\". "
                    + "Name a scene.json that \"decorum furnish\" wrote."
            );
        }
        root.CheckFormat(SceneWriter.Format, SceneWriter.Version);

        IEnumerable<Prop> spare = kit?.Props.SelectMany(prop => prop.Forms) ?? [];
        IEnumerable<Prop> forms = root.All("props").Select(ReadProp).Concat(spare);
        ILookup<string, Prop> formsByName = forms.ToLookup(prop => prop.Name);
        long seed = root["seed"]?.Long ?? 0;
        bool isBuilt = OwnLevel.ReadIsBuilt(root);
        SceneRoom[] alone = WithSharedTags([.. root.All("rooms").Select((room, i) => ReadRoom(room, i, isBuilt))]);
        Stair[] stairs = Stairs.Resolve(
            [.. root.All("stairs").Select(OwnWays.ReadStair)],
            [.. alone.Select(room => room.Room)]
        );
        IEnumerable<SceneRoom> rooms = alone.Select(room => room with { Room = Stairs.Attach(room.Room, stairs) });
        IEnumerable<Item> items = root.All("items").Select(item => ReadItem(item, formsByName, kit is not null));
        return new Scene(seed, [.. rooms], [.. items])
        {
            CharacterRadius = root["characterRadius"]?.Within(0.1, 2) ?? DefaultCharacterRadius,
            CharacterHeight = root["characterHeight"]?.Number ?? Clearances.Usual.Headroom,
            Origin = OwnLevel.ReadOrigin(root),
            IsBuilt = isBuilt,
            Changes = [.. root.All("changes").Select(KeptJson.ReadChange)],
            Stairs = stairs,
            Unmet = [.. root.All("unmet").Select(ReadOmission)],
            WallThickness = root["wallThickness"]?.Within(0, 2) ?? DefaultWallThickness,
        };
    }

    static SceneRoom ReadRoom(Node node, int index, bool isBuilt)
    {
        Room drawn = OwnPlan.ReadRoom(WithPinsAsItems(node), index);
        // A room that was edited by hand gets its winding and openings right, and any other stays as it is.
        Room resolved = PlanResolver.Resolve(new Plan([drawn]) { IsBuilt = isBuilt })[0] with
        {
            // A scene's points have been turned already.
            Turn = node["turned"]?.Number ?? 0,
            Depth = node["depth"]?.Within(0, 1) ?? 0,
        };
        if (node["tuning"] is { } tuning)
            resolved = resolved with { Clearances = Recipes.Tuning.ReadClearances(tuning, Clearances.Usual) };
        return new SceneRoom(resolved)
        {
            FloorMaterial = ReadMaterial(node["floorMaterial"]),
            WallMaterial = ReadMaterial(node["wallMaterial"]),
            Finish = ReadFinish(node["finish"]),
            Deleted = [.. node.All("deleted").Select(KeptJson.ReadDeleted)],
            Made = KeptJson.ReadMade(node["made"], resolved.Id),
            Unmet = [.. node.All("unmet").Select(ReadOmission)],
            Skipped = [.. node.All("skipped").Select(ReadOmission)],
        };
    }

    /// <summary>A door is listed in both its rooms. A tag that someone has added on one side is the door's.</summary>
    static SceneRoom[] WithSharedTags(SceneRoom[] rooms)
    {
        ILookup<string?, Opening> sides = rooms.SelectMany(room => room.Room.Openings).ToLookup(side => side.Id);
        return
        [
            .. rooms.Select(room =>
                room with
                {
                    Room = room.Room with { Openings = [.. room.Room.Openings.Select(Shared)] },
                }
            ),
        ];

        Opening Shared(Opening opening) =>
            opening with
            {
                Tags = [.. opening.Tags.Union(sides[opening.Id].SelectMany(side => side.Tags))],
            };
    }

    /// <summary>What a scene calls a room's "pins", a plan calls its "items".</summary>
    static Node WithPinsAsItems(Node room)
    {
        if (room["pins"] is not { } pins)
            return room;
        return new Node(room.Source, entries: [new Entry("items", pins, pins.Source), .. room.Entries]);
    }

    static Material? ReadMaterial(Node? node)
    {
        if (node is null)
            return null;
        string name = node.Need("name").Text;
        string colour = Rgb.Read(node.Need("colour")).ToString();
        return new Material(name, colour, node["pattern"]?.Word ?? "plain");
    }

    /// <summary>A scene keeps only the name of a finish.</summary>
    static Finish? ReadFinish(Node? node) =>
        node is null ? null : new Finish(node.Text, [], new Dictionary<string, string>());

    static Omission ReadOmission(Node node) =>
        new(node.Need("what").Text, node["reason"]?.Text ?? "") { Query = node["query"]?.Text };

    static Prop ReadProp(Node node) =>
        new(node.Need("name").Text, PropShapes.ReadSize(node.Need("size")))
        {
            Variation = node["variation"]?.Text,
            KitName = node["kit"]?.Text ?? "",
            Model = node["model"]?.Text,
            Tags = node["tags"]?.Words ?? [],
            Mount = node["mount"]?.Choice<Mount>() ?? Mount.Floor,
            Scale = node["scale"]?.Within(0.000001, 10_000) ?? 1,
            Up = Stance.Read(node["up"]),
            Front = PropShapes.ReadHeading(node["front"]),
            Pivot = node["pivot"]?.Triple ?? default,
            Boxes = [.. node.All("boxes").Select(PropShapes.ReadBox)],
            Surfaces = [.. node.All("surfaces").Select(PropShapes.ReadSurface)],
            Anchors = [.. node.All("anchors").Select(PropShapes.ReadAnchor)],
            Uses = [.. node.All("use").Select(PropTraits.ReadSpot)],
            Properties = Properties.Read(node["properties"]),
        };

    static Item ReadItem(Node node, ILookup<string, Prop> formsByName, bool hasKit)
    {
        Prop prop = FindProp(node, formsByName, hasKit);
        Vec3 position = ReadPosition(node.Need("position"));
        string id = node.Need("id").Text;
        Quat rotation = ReadRotation(node["rotation"]);
        return new Item(id, prop, position, rotation)
        {
            Room = node["room"]?.Text,
            Parent = node["parent"]?.Text,
            Mount = node["mount"]?.Choice<Mount>() ?? prop.Mount,
            Scale = node["scale"]?.Within(prop.Scale / MostRescaling, prop.Scale * MostRescaling) ?? prop.Scale,
            Use = [.. node.All("use").Select(point => point.Point)],
            Opens = node["opens"]?.Text,
            Properties = node["properties"] is { } given ? Properties.Read(given) : prop.Properties,
            IsPlacedByHand = node["byHand"]?.Flag ?? false,
            Why = node["why"]?.Text,
        };
    }

    /// <summary>The prop that an item names, in the item's variation.</summary>
    static Prop FindProp(Node item, ILookup<string, Prop> formsByName, bool hasKit)
    {
        Node nameNode = item.Need("prop");
        string name = nameNode.Text;
        string? variation = item["variation"]?.Text;
        if (formsByName[name].FirstOrDefault(form => form.Variation == variation) is { } prop)
            return prop;

        string inVariation = variation is null ? "" : $" in the variation \"{variation}\"";
        IEnumerable<string> otherNames = formsByName.Select(forms => forms.Key).Where(other => other != name);
        string hint = Spelling.DidYouMean(name, otherNames);
        string remedy = hasKit
            ? "Name a prop of the kit, or give its kit too."
            : "Copy its line from a scene that has one.";
        string sought = hasKit ? "and nor has the kit" : "and no kit is given";
        throw nameNode.Error($"the scene's \"props\" has no \"{name}\"{inVariation}, {sought}.{hint} {remedy}");
    }

    static Vec3 ReadPosition(Node node)
    {
        Vec3 position = node.Triple;
        // Twice the limit of one coordinate, so that a far corner of a plan is still allowed.
        if (position.Length < 2 * Limits.Coordinate)
            return position;
        throw node.Expected("a place within 10000 km of the origin");
    }

    /// <summary>A rotation typed by hand is seldom of unit length, and is scaled to it.</summary>
    static Quat ReadRotation(Node? node)
    {
        const string Expectation = "a quaternion [x, y, z, w], such as [0, 0.7071, 0, 0.7071] for a quarter turn";
        if (node is null)
            return Quat.Identity;
        IReadOnlyList<Node> parts = node.Items;
        if (parts.Count != 4)
            throw node.Expected(Expectation);

        var rotation = new Quat(parts[0].Number, parts[1].Number, parts[2].Number, parts[3].Number);
        if (rotation.Length is not (> ShortestQuaternion and < LongestQuaternion))
            throw node.Expected(Expectation);
        return Math.Abs(rotation.Length - 1) < UnitLengthTolerance ? rotation : rotation.Unit;
    }
}
