using Decorum.Tests.Greybox;

namespace Decorum.Bench;

/// <summary>
/// Scans a house, and levels of 10 and 100 rooms whose faces are split into triangles of one small size.
/// </summary>
internal static class ScanBench
{
    const int HouseRooms = 6;

    /// <summary>Metres of a triangle's side, at which 100 rooms have a million triangles.</summary>
    const double FineEdge = 0.2;

    const int Rounds = 5;
    const int Copies = 10;

    /// <summary>From one copy to the next. In a row, the ground between them would be scanned too.</summary>
    static readonly Vec3 Plot = new(48, 0, 48);

    public static void Run()
    {
        Vec3[] house = Level(HouseRooms, longestEdge: double.PositiveInfinity);
        Console.WriteLine($"A house, in a new process: {Clock.Once(() => Scanner.Scan(house)):0} ms");
        Clock.WarmUp(() => Scanner.Scan(house));
        Contest.AtMost($"a house of {HouseRooms} rooms", Time(house), 200, "ms");

        Contest.AtMost("100 rooms", Time(Level(rooms: 100, FineEdge)), 5000, "ms");
        Contest.AtMost("the process at its largest", Memory.PeakMegabytes, 1024, "MB");

        // Only copies have ten times the rooms, the ground and the triangles alike.
        Vec3[] one = Level(rooms: 10, FineEdge);
        Vec3[] street = [.. Enumerable.Range(0, Copies).SelectMany(copy => one.Select(corner => corner + Plot * copy))];
        double[] times = Clock.InTurns(Rounds, () => Scanner.Scan(one), () => Scanner.Scan(street));
        Console.WriteLine(
            $"10 rooms of {one.Length / 3} triangles: {times[0]:0} ms; {Copies} of them: {times[1]:0} ms"
        );
        Contest.AtMost("ten times the level", times[1] / times[0], 11);
    }

    static Vec3[] Level(int rooms, double longestEdge) =>
        new RandomHouse(seed: 1, Build.Boxes, rooms, longestEdge).Level.Corners;

    static double Time(Vec3[] corners)
    {
        int rooms = 0;
        double time = Clock.InTurns(Rounds, () => rooms = Scanner.Scan(corners).Rooms.Count)[0];
        Console.WriteLine($"{corners.Length / 3} triangles, {rooms} rooms found: {time:0} ms");
        return time;
    }
}
