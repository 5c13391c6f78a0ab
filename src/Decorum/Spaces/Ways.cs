namespace Decorum.Spaces;

/// <summary>Where a character can walk in a room while it is empty, and which doors that joins.</summary>
internal sealed class Ways
{
    readonly Site site;

    public Ways(Site site, double radius)
    {
        this.site = site;
        Survey(radius);
        if (Unjoined.Count == 0)
            return;
        // The character cannot get through, furnished or not. Keep what way there is for a slimmer one.
        List<int> tooTight = Unjoined;
        Survey(radius * 0.6);
        Unjoined = tooTight;
        if (Gates.Count <= site.Room.Openings.Count(opening => opening.IsWay) - tooTight.Count)
            Survey(radius);
        else
            Radius = radius;
    }

    /// <summary>How far a cell is kept from any item: enough that the step between two cells clears the character's radius too.</summary>
    public double Clearance => Math.Sqrt(Radius * Radius + BitGrid.Step * BitGrid.Step / 4);

    public double Radius { get; private set; }

    public BitGrid Reach { get; } = new();

    /// <summary>A cell just inside the first door, from which all walking starts; -1 in a room with no door.</summary>
    public int Root { get; private set; }

    /// <summary>For each door that can be reached, where a character stands on coming through it.</summary>
    public List<(int Opening, Box Step)> Gates { get; private set; } = [];

    /// <summary>The doors that cannot be reached from the others even in the empty room.</summary>
    public List<int> Unjoined { get; private set; } = [];

    /// <summary>The cell of a grid within some distance of a box: the nearest to its middle, or else any. -1 if there is none.</summary>
    public static int Find(BitGrid grid, in Box box, double within, bool nearest)
    {
        Vec2 extent = box.Extent + new Vec2(within, within);
        int first = Math.Max(BitGrid.First(box.Centre.X - extent.X), 0),
            last = Math.Min(BitGrid.Last(box.Centre.X + extent.X), grid.Columns - 1);
        int bottom = Math.Min(BitGrid.Last(box.Centre.Z + extent.Z), grid.Rows - 1),
            found = -1;
        ulong[] words = grid.Words;
        double best = double.MaxValue;
        for (int row = Math.Max(BitGrid.First(box.Centre.Z - extent.Z), 0); row <= bottom && first <= last; row++)
        {
            for (int word = first >> 6; word <= last >> 6; word++)
            {
                for (
                    ulong bits = words[row * grid.Stride + word] & Bits.Range(word, first, last);
                    bits != 0;
                    bits &= bits - 1
                )
                {
                    int column = (word << 6) + Bits.Lowest(bits);
                    var point = new Vec2(column * BitGrid.Step, row * BitGrid.Step);
                    if ((point - box.Centre).LengthSquared >= best || box.DistanceSquared(point) > within * within)
                        continue;
                    (found, best) = ((row * grid.Stride << 6) + column, (point - box.Centre).LengthSquared);
                    if (!nearest)
                        return found;
                }
            }
        }
        return found;
    }

    /// <summary>Fills <paramref name="into"/> with the largest connected part of a grid.</summary>
    public static void LargestPart(BitGrid open, BitGrid into)
    {
        var (left, flood) = (new BitGrid(), new Flood());
        left.CopyFrom(open);
        int best = -1,
            most = 0;
        for (int remaining = left.Count(); remaining > most; )
        {
            int seed = left.Nth(0);
            flood.Fill(left, seed, into);
            int count = into.Count();
            (best, most, remaining) = (count > most ? seed : best, Math.Max(count, most), remaining - count);
            for (int i = 0; i < left.Length; i++)
                left.Words[i] &= ~into.Words[i];
        }
        flood.Fill(open, best, into);
    }

    void Survey(double radius)
    {
        Radius = radius;
        var open = new BitGrid();
        open.CopyFrom(site.Floor);
        foreach (Wall wall in site.Walls)
            open.ClearAround(Box.Along(wall.From, wall.To, 0, 0, 0), Clearance);
        (int Opening, Box Step)[] steps =
        [
            .. Enumerable
                .Range(0, site.Openings.Length)
                .Where(i => site.Room.Openings[i].IsWay)
                .Select(i => (i, Step(site.Openings[i]))),
        ];
        Root = steps
            .Select(gate => Find(open, gate.Step, 0, nearest: true))
            .Where(cell => cell >= 0)
            .DefaultIfEmpty(-1)
            .First();
        if (Root >= 0)
            new Flood().Fill(open, Root, Reach);
        else
            LargestPart(open, Reach);
        Gates = [.. steps.Where(gate => Find(Reach, gate.Step, 0, nearest: false) >= 0)];
        Unjoined = [.. steps.Except(Gates).Select(gate => gate.Opening)];
    }

    Box Step(in Box door) => door with { Centre = door.Centre + door.Forward * (Clearance + 0.05), HalfDepth = 0.06 };
}
