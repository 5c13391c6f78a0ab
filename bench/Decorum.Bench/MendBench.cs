namespace Decorum.Bench;

/// <summary>Mending a room beside furnishing it, for a room of every purpose; and the preview of a drag.</summary>
internal static class MendBench
{
    const int Rounds = 21;

    static readonly Vec2 Size = new(5.5, 4.5);

    /// <summary>Fails if mending takes longer.</summary>
    public static int Run()
    {
        var furnisher = new Furnisher(Starter.Kit, Starter.Recipes, new FurnishOptions { Explain = true });
        Opening[] doors =
        [
            new(OpeningKind.Door, new(0, 0.4), new(0, 1.3)),
            new(OpeningKind.Door, new(2.3, 0), new(3.2, 0)),
        ];
        Plan[] before = Plans(doors[..1]);
        Plan[] after = Plans(doors);
        Scene[] scenes = [.. before.Select(plan => furnisher.Furnish(plan, seed: 1))];
        SceneEdits[] edits = [.. scenes.Select(scene => new SceneEdits(furnisher, scene))];

        Action furnish = () => Each(index => furnisher.Furnish(after[index], seed: 1));
        Action keep = () => Each(index => furnisher.Furnish(before[index], seed: 1, scenes[index]));
        Action mend = () => Each(index => furnisher.Furnish(after[index], seed: 1, scenes[index]));
        Action preview = () => Each(index => edits[index].Preview(scenes[index].Items[0].Id, new Aim(Size / 2)));
        Clock.WarmUp(furnish + keep + mend + preview);
        double[] times = Clock.InTurns(Rounds, furnish, keep, mend, preview);

        string[] names = ["furnish", "keep with no change", "mend for a new door", "preview a drag"];
        for (int index = 0; index < names.Length; index++)
            Console.WriteLine(Invariant($"{names[index], -22}{times[index] / scenes.Length:0.000} ms a room"));
        return Math.Max(times[1], times[2]) <= times[0] ? 0 : 1;

        void Each(Action<int> action)
        {
            for (int index = 0; index < scenes.Length; index++)
                action(index);
        }
    }

    static Plan[] Plans(Opening[] doors) =>
        [
            .. Starter.Recipes.Purposes.Select(purpose => new Plan([
                new Room("room", purpose, Rings.Rectangle(default, Size)) { Openings = doors },
            ])),
        ];
}
