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

    public static void Run()
    {
        Vec3[] house = Level(HouseRooms, longestEdge: double.PositiveInfinity);
        Console.WriteLine($"A house, in a new process: {Clock.Once(() => Scanner.Scan(house)):0} ms");
        Clock.WarmUp(() => Scanner.Scan(house));
        Contest.AtMost($"a house of {HouseRooms} rooms", Time(house), 200, "ms");

        Vec3[] small = Level(rooms: 10, FineEdge);
        Vec3[] large = Level(rooms: 100, FineEdge);
        double smallTime = Time(small);
        double largeTime = Time(large);
        Contest.AtMost("100 rooms", largeTime, 5000, "ms");
        Contest.AtMost("the process at its largest", Memory.PeakMegabytes, 1024, "MB");
        Contest.AtMost(
            "time for a triangle, at 100 rooms over 10",
            largeTime / large.Length / (smallTime / small.Length),
            1.1
        );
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
