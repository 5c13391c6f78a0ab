using static Decorum.Formats.Documents.JsonText;

namespace Decorum.Formats.SceneJson;

/// <summary>Writes scene.json, with one item to a line.</summary>
internal static class SceneWriter
{
    public const string Format = "decorum-scene";
    public const int Version = 1;

    /// <param name="scene">The scene.</param>
    /// <param name="world">For a world, what else it has, as JSON.</param>
    public static string Write(Scene scene, string? world = null) =>
        Block(
            0,
            ("format", Quote(Format)),
            ("version", Number(Version)),
            ("seed", Invariant($"{scene.Seed}")),
            ("characterRadius", Number(scene.CharacterRadius)),
            ("wallThickness", Number(scene.WallThickness)),
            ("world", world),
            ("rooms", Lines(1, scene.Rooms.Select(Room))),
            ("items", Lines(1, scene.Items.Select(Item))),
            (
                "props",
                Lines(
                    1,
                    scene
                        .Items.Select(item => item.Prop)
                        .GroupBy(prop => (prop.Name, prop.Variation))
                        .Select(same => Prop(same.First()))
                )
            )
        ) + "\n";

    static string Word<T>(T value)
        where T : struct, Enum => Quote(value.ToString().ToLowerInvariant());

    static string? Text(string? text) => text is null ? null : Quote(text);

    static string? Dial(double? value) => value is { } given ? Number(given) : null;

    static string Ring(IReadOnlyList<Vec2> ring) => List(ring, Point);

    static string Room(SceneRoom furnished)
    {
        Room room = furnished.Room;
        return Block(
            2,
            ("id", Quote(room.Id)),
            ("purpose", Quote(room.Purpose)),
            ("height", Number(room.Height)),
            ("floor", Number(room.Floor)),
            ("outline", Ring(room.Outline)),
            ("holes", List(room.Holes, Ring)),
            ("openings", Lines(3, room.Openings.Select(Opening))),
            ("keepClear", Some(room.KeepClear, Ring)),
            (
                "pins",
                Some(room.Pins, pin =>
                    Map(
                        ("prop", Quote(pin.Prop)),
                        ("id", Text(pin.Id)),
                        ("for", Text(pin.For)),
                        ("at", Point(pin.At)),
                        ("facing", Number(pin.Facing)),
                        ("height", Dial(pin.Height))
                    )
                )
            ),
            ("seed", room.Seed is { } seed ? Invariant($"{seed}") : null),
            ("variant", room.Variant == 0 ? null : Number(room.Variant)),
            ("reroll", Some(room.Rerolls, Quote)),
            ("remove", Some(room.Removals, Quote)),
            ("anchors", Some(room.Anchors, PropShapes.Write)),
            ("style", Some(room.Style, Quote)),
            ("clutter", Dial(room.Clutter)),
            ("disorder", Dial(room.Disorder)),
            ("camera", room.Camera is { } camera ? Map(("at", Point(camera.At)), ("keep", Text(camera.Keep))) : null),
            ("floorMaterial", Material(furnished.FloorMaterial)),
            ("wallMaterial", Material(furnished.WallMaterial)),
            ("finish", Text(furnished.Finish?.Name)),
            ("unmet", Lines(3, furnished.Unmet.Select(Omission))),
            ("skipped", furnished.Skipped.Count == 0 ? null : Lines(3, furnished.Skipped.Select(Omission)))
        );
    }

    static string Opening(Opening opening) =>
        Map(
            ("kind", Word(opening.Kind)),
            ("from", Point(opening.From)),
            ("to", Point(opening.To)),
            ("sill", Number(opening.Sill)),
            ("top", Number(opening.Top)),
            ("entrance", opening.IsEntrance ? "true" : null)
        );

    static string? Material(Material? material) =>
        material is null
            ? null
            : Map(
                ("name", Quote(material.Name)),
                ("colour", Quote(material.Colour)),
                ("pattern", Quote(material.Pattern))
            );

    static string Omission(Omission omission) =>
        Map(("what", Quote(omission.What)), ("query", Text(omission.Query)), ("reason", Quote(omission.Reason)));

    static string Item(Item item) =>
        Map(
            ("id", Quote(item.Id)),
            ("room", Quote(item.Room)),
            ("prop", Quote(item.Prop.Name)),
            ("variation", Text(item.Prop.Variation)),
            ("tags", List(item.Prop.TagWords, Quote)),
            ("parent", Quote(item.Parent)),
            ("mount", Word(item.Mount)),
            ("position", Point(item.Position)),
            ("rotation", Numbers(item.Rotation.X, item.Rotation.Y, item.Rotation.Z, item.Rotation.W)),
            ("scale", Number(item.Scale)),
            ("use", List(item.Use, Point)),
            ("why", Text(item.Why))
        );

    static string Prop(Prop prop) =>
        Map(
            ("name", Quote(prop.Name)),
            ("variation", Text(prop.Variation)),
            ("kit", Quote(prop.KitName)),
            ("model", Text(prop.Model)),
            ("tags", List(prop.Tags, Quote)),
            ("mount", Word(prop.Mount)),
            ("size", Point(prop.Size)),
            ("scale", Number(prop.Scale)),
            ("front", Number(prop.Front)),
            ("pivot", Point(prop.Pivot)),
            ("boxes", Some(prop.Boxes, PropShapes.Write)),
            ("surfaces", Some(prop.Surfaces, PropShapes.Write)),
            ("anchors", Some(prop.Anchors, PropShapes.Write)),
            ("use", Some(prop.Uses, PropShapes.Write))
        );
}
