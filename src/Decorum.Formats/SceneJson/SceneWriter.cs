using Decorum.Formats.Levels;
using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.SceneJson;

/// <summary>Writes scene.json, with one item to a line. A field whose value is null here is left out.</summary>
internal static class SceneWriter
{
    public const string Format = "decorum-scene";
    public const int Version = 1;

    /// <param name="scene">The scene.</param>
    /// <param name="world">For a world, what else it has, as JSON.</param>
    /// <param name="folder">Where the file will be, from which the path of its level starts.</param>
    public static string Write(Scene scene, string? world = null, string folder = "")
    {
        (string Key, string? Value)[] fields =
        [
            ("format", Quote(Format)),
            ("version", Number(Version)),
            ("seed", WriteSeed(scene.Seed)),
            ("characterRadius", Number(scene.CharacterRadius)),
            ("characterHeight", Number(scene.CharacterHeight)),
            ("wallThickness", Number(scene.WallThickness)),
            .. OwnLevel.Fields(
                scene.Origin is { } origin ? origin with { Checksum = null } : null,
                scene.IsBuilt,
                folder
            ),
            ("world", world),
            ("rooms", Lines(depth: 1, scene.Rooms.Select(WriteRoom))),
            ("stairs", scene.Stairs.Count == 0 ? null : Lines(depth: 1, scene.Stairs.Select(OwnWays.Write))),
            ("unmet", scene.Unmet.Count == 0 ? null : Lines(depth: 1, scene.Unmet.Select(WriteOmission))),
            ("changes", KeptJson.Changes(scene.Changes)),
            ("items", Lines(depth: 1, scene.Items.Select(WriteItem))),
            ("props", Lines(depth: 1, PropsInUse(scene).Select(WriteProp))),
        ];
        return Block(depth: 0, fields) + "\n";
    }

    /// <summary>Each variation of each prop once, in the order of first use.</summary>
    static IEnumerable<Prop> PropsInUse(Scene scene)
    {
        IEnumerable<Prop> props = scene.Items.Select(item => item.Prop);
        return props.GroupBy(prop => (prop.Name, prop.Variation)).Select(same => same.First());
    }

    static string WriteRoom(SceneRoom furnished) =>
        Block(depth: 2, [.. PlanFields(furnished.Room), .. ResultFields(furnished)]);

    /// <summary>The room as the plan gave it.</summary>
    static (string Key, string? Value)[] PlanFields(Room room) =>
        [
            ("id", Quote(room.Id)),
            ("purpose", Quote(room.Purpose)),
            ("height", Number(room.Height)),
            ("floor", Number(room.Floor)),
            ("outline", PlanWriter.RingJson(room.Outline)),
            ("holes", List(room.Holes, PlanWriter.RingJson)),
            ("openings", Lines(depth: 3, room.Openings.Select(WriteOpening))),
            ("fixtures", room.Fixtures.Count == 0 ? null : Lines(depth: 3, room.Fixtures.Select(OwnLevel.Write))),
            .. OwnLevel.Flags(room),
            ("keepClear", Some(room.KeepClear, PlanWriter.RingJson)),
            ("reach", Some(room.Reach, PlanWriter.RingJson)),
            ("water", Some(room.Water, PlanWriter.RingJson)),
            ("notes", Some(room.Notes, PlanWriter.NoteJson)),
            ("repeat", QuoteIfGiven(room.Repeats)),
            ("turned", room.Turn == 0 ? null : Number(room.Turn)),
            ("depth", Number(room.Depth)),
            ("pins", Some(room.Pins, PlanWriter.PinJson)),
            .. PlanWriter.Choices(room),
            ("style", Some(room.Style, Quote)),
            ("clutter", NumberIfGiven(room.Clutter)),
            ("disorder", NumberIfGiven(room.Disorder)),
            ("camera", PlanWriter.CameraJson(room.Camera)),
            ("tuning", Recipes.Tuning.Write(room.Clearances)),
        ];

    /// <summary>What furnishing decided for the room, besides its items.</summary>
    static (string Key, string? Value)[] ResultFields(SceneRoom room) =>
        [
            ("floorMaterial", WriteMaterial(room.FloorMaterial)),
            ("wallMaterial", WriteMaterial(room.WallMaterial)),
            ("finish", QuoteIfGiven(room.Finish?.Name)),
            .. KeptJson.Fields(room),
            ("unmet", WriteOmissions(room.Unmet)),
            ("skipped", room.Skipped.Count == 0 ? null : WriteOmissions(room.Skipped)),
        ];

    static string WriteOpening(Opening opening) =>
        Map([
            ("kind", WriteChoice(opening.Kind)),
            ("from", Point(opening.From)),
            ("to", Point(opening.To)),
            ("sill", Number(opening.Sill)),
            ("top", Number(opening.Top)),
            ("entrance", opening.IsEntrance ? "true" : null),
            .. OwnWays.Identity(opening.Id, opening.Tags, opening.Lock),
        ]);

    static string? WriteMaterial(Material? material)
    {
        if (material is null)
            return null;
        return Map(
            ("name", Quote(material.Name)),
            ("colour", Quote(material.Colour)),
            ("pattern", Quote(material.Pattern))
        );
    }

    static string WriteOmissions(IEnumerable<Omission> omissions) => Lines(depth: 3, omissions.Select(WriteOmission));

    static string WriteOmission(Omission omission) =>
        Map(
            ("what", Quote(omission.What)),
            ("query", QuoteIfGiven(omission.Query)),
            ("reason", Quote(omission.Reason))
        );

    static string WriteItem(Item item) =>
        Map(
            ("id", Quote(item.Id)),
            ("room", Quote(item.Room)),
            ("prop", Quote(item.Prop.Name)),
            ("variation", QuoteIfGiven(item.Prop.Variation)),
            ("tags", List(item.Prop.TagWords, Quote)),
            ("parent", Quote(item.Parent)),
            ("mount", WriteChoice(item.Mount)),
            ("position", Point(item.Position)),
            ("rotation", Numbers(item.Rotation.X, item.Rotation.Y, item.Rotation.Z, item.Rotation.W)),
            ("scale", Number(item.Scale)),
            ("use", List(item.Use, Point)),
            ("opens", QuoteIfGiven(item.Opens)),
            ("properties", Properties.Write(item.Properties)),
            ("byHand", item.IsPlacedByHand ? Flag(true) : null),
            ("why", QuoteIfGiven(item.Why))
        );

    public static string WriteProp(Prop prop) =>
        Map(
            ("name", Quote(prop.Name)),
            ("variation", QuoteIfGiven(prop.Variation)),
            ("kit", Quote(prop.KitName)),
            ("model", QuoteIfGiven(prop.Model)),
            ("tags", List(prop.Tags, Quote)),
            ("mount", WriteChoice(prop.Mount)),
            ("size", Point(prop.Size)),
            ("scale", Number(prop.Scale)),
            ("up", prop.Up == UpAxis.PlusY ? null : Quote(Stance.Word(prop.Up))),
            ("front", Number(prop.Front)),
            ("pivot", Point(prop.Pivot)),
            ("boxes", Some(prop.Boxes, PropShapes.Write)),
            ("surfaces", Some(prop.Surfaces, PropShapes.Write)),
            ("anchors", Some(prop.Anchors, PropShapes.Write)),
            ("use", Some(prop.Uses, PropShapes.Write)),
            ("properties", Properties.Write(prop.Properties))
        );

    /// <summary>A seed has more digits than a double keeps.</summary>
    static string WriteSeed(long seed) => Invariant($"{seed}");

    static string WriteChoice<T>(T value)
        where T : struct, Enum => Quote(value.ToString().ToLowerInvariant());
}
