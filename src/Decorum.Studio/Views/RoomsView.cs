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
        Node? document = PlanFile.Single(request.File, units: null).Document;
        Node? own = document is not null && PlanFile.IsOwn(document) ? document : null;
        bool isOwnFormat = own is not null;
        // The reader refuses a plan without rooms, but that is where drawing one starts.
        bool isBlank = own is not null && own.Has("rooms") && own.All("rooms").Count == 0;
        Plan plan = isBlank ? new Plan([]) : ReadPlan(request.File, own);
        string[] doubts = [.. PlanFile.WarningsOf(plan, request.File)];

        object[] drawn = DrawnPlan.Rooms(plan, own);
        object[] stairs = DrawnPlan.Stairs(plan);

        try
        {
            TracedScene traced = TracedScene.Record(inspect => bench.Furnish(request, plan, inspect));
            var (level, problems) = bench.LevelOf(traced.Scene);
            return new
            {
                Own = isOwnFormat,
                Drawn = drawn,
                Stairs = stairs,
                plan.Clutter,
                plan.Disorder,
                Scene = traced.Describe(store, level),
                Warnings = doubts.Concat(problems).Concat(bench.WarningsOf(request, traced.Scene, document)),
            };
        }
        catch (DecorumException error)
        {
            return new
            {
                Own = isOwnFormat,
                Drawn = drawn,
                Stairs = stairs,
                Warnings = doubts,
                Fault = Problem.Of(error),
                FaultPlace = DrawnPlan.PlaceOf(error, plan),
            };
        }
    }

    /// <summary>
    /// A mesh or another editor's map as a plan of Decorum's own, with the purposes that it was dealt.
    /// </summary>
    public object Convert(ViewRequest request)
    {
        Plan plan = bench.Plan(request.File);
        Scene scene = bench.Furnish(request, plan);
        Room[] rooms = [.. plan.Rooms.Zip(scene.Rooms, WithDealtPurpose)];
        // The copy goes beside the level.
        string folder = Path.GetDirectoryName(request.File) ?? "";
        return new { Text = PlanWriter.Write(plan with { Rooms = rooms }, asJson: false, folder) };
    }

    /// <param name="file">The plan's.</param>
    /// <param name="own">Its document, if it is in Decorum's format and so has been parsed already.</param>
    Plan ReadPlan(string file, Node? own) => own is null ? bench.Plan(file) : PlanFile.From(own);

    static Room WithDealtPurpose(Room drawn, SceneRoom furnished) =>
        drawn with
        {
            Purpose = furnished.Room.Purpose,
            Style = furnished.Room.Style,
        };
}
