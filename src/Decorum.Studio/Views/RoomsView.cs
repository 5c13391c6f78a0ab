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
        var open = new OpenPlan(bench, request);
        Dictionary<string, object?> answer = new()
        {
            ["own"] = open.Own is not null,
            ["drawn"] = DrawnPlan.Rooms(open.Plan, open.Own),
            ["stairs"] = DrawnPlan.Stairs(open.Plan),
            ["settings"] = open.DescribeSettings(),
        };
        List<string> warnings = [.. PlanFile.WarningsOf(open.Plan, request.File)];
        try
        {
            TracedScene traced = TracedScene.Record(inspect =>
                request.TrialSeed is { } seed ? Trial(open, seed, inspect) : open.Furnish(inspect)
            );
            var (level, problems) = bench.LevelOf(traced.Scene);
            warnings.AddRange([.. problems, .. bench.WarningsOf(open.Request, traced.Scene, open.Root)]);
            answer["scene"] = traced.Describe(store, level);
            answer["changes"] = traced.Scene.Changes.Where(change => change.With is null).Select(change => $"{change}");
            bool canBeKept = open.Own is not null && !request.Afresh && request.TrialSeed is null;
            if (canBeKept && traced.Scene.Rooms.Count > 0)
            {
                string text = open.TextOf(traced.Scene);
                EarlierLayouts? layouts = open.Layouts;
                answer["unkept"] = open.Keeps(text) ? null : text;
                answer["earlier"] = layouts is null ? null : open.TextOf(layouts.After(traced.Scene));
                warnings.InsertRange(0, layouts?.LostIn(traced.Scene) ?? []);
            }
        }
        catch (DecorumException error)
        {
            answer["fault"] = Problem.Of(error);
            answer["keptIsFaulty"] = open.KeptFile is not null && CanBeFurnishedAfresh(open);
            answer["faultPlace"] = DrawnPlan.PlaceOf(error, open.Plan);
        }
        answer["warnings"] = warnings.Select(PageWording.Of);
        return answer;
    }

    /// <summary>
    /// A mesh or another editor's map as a plan of Decorum's own, with the purposes that it was dealt.
    /// </summary>
    public object Convert(ViewRequest request)
    {
        Plan plan = bench.Plan(request.File);
        Scene scene = bench.FurnisherFor(request).Furnish(plan, request.Seed);
        Room[] rooms = [.. plan.Rooms.Zip(scene.Rooms, WithDealtPurpose)];
        // The copy goes beside the level.
        string folder = Path.GetDirectoryName(request.File) ?? "";
        return new { Text = PlanWriter.Write(plan with { Rooms = rooms }, asJson: false, folder) };
    }

    /// <summary>What choosing a seed would give. Only a plan of Decorum's own has a scene to start from.</summary>
    Scene Trial(OpenPlan open, long seed, Action<Space, Recipe> inspect) =>
        open.Own is null || open.Plan.Rooms.Count == 0
            ? bench.FurnisherFor(open.Request, inspect).Furnish(open.Plan, seed)
            : open.Rearranged(open.Furnish(), seed, keepsPurposes: true, inspect);

    bool CanBeFurnishedAfresh(OpenPlan open)
    {
        try
        {
            bench.FurnisherFor(open.Request).Furnish(open.Plan);
            return true;
        }
        catch (DecorumException)
        {
            return false;
        }
    }

    static Room WithDealtPurpose(Room drawn, SceneRoom furnished) =>
        drawn with
        {
            Purpose = furnished.Room.Purpose,
            Style = furnished.Room.Style,
        };
}
