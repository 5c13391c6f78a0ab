namespace Decorum.Furnishing;

// The part of a furnisher that mends an earlier scene.
public sealed partial class Furnisher
{
    /// <summary>
    /// An earlier scene, mended to fit a plan, the kit and the recipes as they are now. Every item and purpose that is
    /// still valid stays, and <see cref="Scene.Changes"/> says what did not. With no change, it is the same scene.
    /// </summary>
    /// <param name="plan">The plan as it is now. Its rooms are known by their ids.</param>
    /// <param name="seed">For the rooms that are new. The scene keeps its own.</param>
    /// <param name="earlier">A scene of that plan, from any release, and perhaps edited by hand.</param>
    /// <exception cref="DecorumException">
    /// The plan is not valid, or the scene is damaged or is of another plan or another kit.
    /// </exception>
    public Scene Furnish(Plan plan, long seed, Scene earlier) =>
        Mend(plan, seed, new EarlierScene(earlier, plan, Catalogue));

    /// <summary>The same, but with one room laid out afresh from the seed, around the designer's items.</summary>
    internal Scene Rearrange(Plan plan, long seed, Scene scene, string room)
    {
        var earlier = new EarlierScene(scene, plan, Catalogue);
        earlier.Rearrange(room, "the designer asked for that");
        return Mend(plan, seed, earlier);
    }

    /// <summary>Starts on one resolved room that has been furnished before.</summary>
    internal RoomBuilder Begin(Room room, long seed, EarlierRoom earlier)
    {
        // An option that was left as it is by default does not undo the one with which the room was made.
        room = room with
        {
            Clutter = room.Clutter ?? (options.Clutter == Dials.UsualClutter ? earlier.Room.Clutter : null),
            Disorder = room.Disorder ?? (options.Disorder == Dials.UsualDisorder ? earlier.Room.Disorder : null),
        };
        return Begin(room, seed, earlier, isOwnSeedHeeded: earlier.Rearranging is null);
    }

    Scene Mend(Plan plan, long seed, EarlierScene earlier)
    {
        var (rooms, unmet) = Settle(earlier.WithPurposes(plan, Book), earlier.Seed, earlier);
        FurnishedRoom[] furnished = FurnishAll(rooms, MendOrFurnish);
        return SceneOf(plan, earlier.Seed, furnished, unmet) with
        {
            Changes = [.. earlier.RemovedRooms(), .. furnished.SelectMany(room => room.Changes)],
        };

        FurnishedRoom MendOrFurnish(Room room)
        {
            if (earlier.RoomFor(room.Id) is { } was)
                return Finish(Begin(room, was.Rearranging is null ? earlier.Seed : seed, was));
            return Finish(Begin(room, seed)) with
            {
                Changes = [new SceneChange(room.Id, ChangeKind.Added, "the room is new")],
            };
        }
    }
}
