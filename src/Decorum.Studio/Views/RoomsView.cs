using Decorum.Formats.Levels;

namespace Decorum.Studio.Views;

/// <summary>A furnished plan, with all that the page needs to draw it, to edit it and to say why it is so.</summary>
internal sealed class RoomsView(Workbench bench, MeshStore store)
{
    /// <summary>
    /// A plan that can be read and not furnished still comes with its rooms as drawn, so that it can be mended by eye.
    /// </summary>
    public object Show(ViewRequest request)
    {
        Node root = Document.Read(request.File);
        bool isOwnFormat = PlanFile.IsOwn(root);
        // The reader refuses a plan without rooms, but that is where drawing one starts.
        bool isBlank = isOwnFormat && root.Has("rooms") && root.All("rooms").Count == 0;
        Plan plan = isBlank ? new Plan([]) : PlanFile.From(root);

        object[] drawn = new object[plan.Rooms.Count];
        for (int i = 0; i < drawn.Length; i++)
        {
            Vec2? at = isOwnFormat ? root.All("rooms")[i]["at"]?.Point : null;
            drawn[i] = DescribeAsDrawn(plan.Rooms[i], at ?? default);
        }

        try
        {
            TracedScene traced = TracedScene.Record(inspect => bench.Furnish(request, plan, inspect));
            return new
            {
                Own = isOwnFormat,
                Drawn = drawn,
                plan.Clutter,
                plan.Disorder,
                Scene = traced.Describe(store),
                Warnings = bench.WarningsOf(request, traced.Scene),
            };
        }
        catch (DecorumException error)
        {
            return new
            {
                Own = isOwnFormat,
                Drawn = drawn,
                Fault = Problem.Of(error),
            };
        }
    }

    /// <summary>Another editor's level as a plan of Decorum's own, with the purposes that it was dealt.</summary>
    public object Convert(ViewRequest request)
    {
        Plan plan = PlanFile.Read(request.File);
        Scene scene = bench.Furnish(request, plan);
        Room[] rooms = [.. plan.Rooms.Zip(scene.Rooms, WithDealtPurpose)];
        return new { Text = PlanWriter.Write(plan with { Rooms = rooms }, asJson: false) };
    }

    static Room WithDealtPurpose(Room drawn, SceneRoom furnished) =>
        drawn with
        {
            Purpose = furnished.Room.Purpose,
            Style = furnished.Room.Style,
        };

    /// <param name="room">With its points in the plan's frame.</param>
    /// <param name="at">Where its points are measured from in the file.</param>
    static object DescribeAsDrawn(Room room, Vec2 at) =>
        new
        {
            room.Id,
            room.Purpose,
            room.Outline,
            room.Holes,
            room.Floor,
            room.Clutter,
            room.Disorder,
            room.Turn,
            room.Repeats,
            room.Variant,
            room.Removals,
            Pinned = room.Seed is not null,
            At = at,
            Openings = room.Openings.Select(opening => new
            {
                opening.Kind,
                opening.From,
                opening.To,
            }),
            Pins = room.Pins.Select(pin => new
            {
                Id = pin.Id ?? pin.Prop,
                pin.For,
                pin.At,
                pin.Facing,
            }),
        };
}
