namespace Decorum.Scanning;

/// <summary>
/// Puts boxes round every part of a level that is inside a room. What is close to a wall is measured along that wall,
/// and the rest as two height maps: what stands up from the floor, and what hangs down from above.
/// </summary>
internal sealed class SolidFinder
{
    /// <summary>What reaches fewer metres into a room is its floor or its ceiling.</summary>
    const double Skin = 0.0035;

    /// <summary>The same for a wall. It is less, since what hangs touches the outline.</summary>
    const double WallSkin = 0.0008;

    /// <summary>What comes within these metres of the floor stands on it: nothing is put under a table.</summary>
    const double Standing = 1.3;

    /// <summary>Above these metres, shapes matter only to lamps, and are kept roughly.</summary>
    const double Overhead = 2.8;

    /// <summary>Metres within which boxes are merged: by their heights, and by their depths from a wall.</summary>
    const double HeightStep = 0.12;

    const double DepthStep = 0.04;

    /// <summary>A room with more boxes has them merged more roughly, by each of these factors in turn.</summary>
    const int FewBoxes = 400;

    static readonly int[] Roughnesses = [1, 3, 100];

    readonly Structure structure;
    readonly Chamber chamber;
    readonly RoomGrid grid;
    readonly BoxGrid standing = new();
    readonly BoxGrid hanging = new();
    readonly BoxGrid?[] onWalls;
    readonly Chopper rows = new();
    readonly Vec3[] alongWall = new Vec3[Chopper.MostCorners];
    readonly Vec3[] beforeWall = new Vec3[Chopper.MostCorners];
    readonly Vec3[] inRow = new Vec3[Chopper.MostCorners];

    public SolidFinder(Structure structure, Chamber chamber, RoomGrid grid, TriangleBins triangles)
    {
        this.structure = structure;
        this.chamber = chamber;
        this.grid = grid;
        onWalls = new BoxGrid?[grid.Edges.Length];

        var chopper = new Chopper();
        var heights = new Interval(Skin, chamber.Height - Skin);
        PieceTaker take = Add;
        Span<Vec3> face = stackalloc Vec3[3];
        Span<Vec3> inRoom = stackalloc Vec3[Chopper.MostCorners];
        foreach (
            int number in triangles.Meeting(
                chamber.Bounds,
                new Interval(chamber.Level + heights.Min, chamber.Level + heights.Max)
            )
        )
        {
            Triangle triangle = triangles[number];
            for (int corner = 0; corner < face.Length; corner++)
                face[corner] = grid.Lattice.InCells(triangle[corner]) - Chopper.Up * chamber.Level;
            chopper.Chop(chopper.Between(face, Chopper.Up, heights, inRoom), grid.Range, take);
        }
    }

    /// <summary>Whether something stands on the floor in a cell of the room's grid.</summary>
    public bool IsStoodOn(Cell cell) => standing.Has(cell);

    /// <param name="tops">The heights of the level tops, which no box around them may exceed.</param>
    public List<Fixture> Solids(double[] tops)
    {
        List<Fixture> solids = [];
        foreach (int roughness in Roughnesses)
        {
            solids =
            [
                .. Standings(roughness * HeightStep, tops),
                .. Hangings(roughness * HeightStep),
                .. OnWalls(roughness * DepthStep),
            ];
            if (solids.Count <= FewBoxes)
                break;
        }
        return solids;
    }

    IEnumerable<Fixture> Standings(double step, double[] tops) =>
        standing
            .Merge(box => HeightKey(box.Max.Y, step, tops))
            .Select(box => OnGrid(box with { Min = box.Min with { Y = 0 } }));

    /// <summary>A bump in the floor, which is walked over, is never merged with what is not.</summary>
    static double HeightKey(double height, double step, double[] tops)
    {
        int top = Array.FindIndex(tops, level => Math.Abs(level - height) <= TopFinder.SameHeight);
        if (top >= 0)
            return -1 - top;
        return height <= Floor.Relief ? 0 : Math.Ceiling(Math.Min(height, Overhead) / step);
    }

    IEnumerable<Fixture> Hangings(double step) =>
        hanging
            .Merge(box => Math.Floor(Math.Min(box.Min.Y, Overhead) / step))
            .Select(box => OnGrid(box with { Max = box.Max with { Y = chamber.Height } }));

    IEnumerable<Fixture> OnWalls(double step) =>
        onWalls.SelectMany(
            (boxes, edge) =>
                (boxes?.Merge(box => Math.Ceiling(box.Max.Z / step)) ?? []).Select(box =>
                    FixtureBoxes.OnWall(grid.Edges[edge], box, FixtureKind.Solid)
                )
        );

    Fixture OnGrid(Bounds box) => FixtureBoxes.OnGrid(grid.Lattice, box, FixtureKind.Solid);

    void Add(Cell cell, Span<Vec3> piece)
    {
        (double Depth, int Edge) deepest = (double.NegativeInfinity, -1);
        foreach (Vec3 corner in piece)
        {
            var inside = grid.DepthAt(cell, grid.Lattice.OnPlan(corner.Flat));
            if (inside.Depth > deepest.Depth)
                deepest = inside;
        }
        if (deepest.Depth <= WallSkin)
            return;
        if (deepest.Depth <= RoomGrid.NearWall + Skin)
        {
            AddToWall(deepest.Edge, piece);
            return;
        }

        Bounds bounds = BoundsOf(piece);
        bool stands = bounds.Min.Y < Standing || (bounds.Min.Y < chamber.Floor.WallHeight && IsOverSolid(cell));
        (stands ? standing : hanging).Add(cell, bounds);
    }

    /// <summary>The lid of a tall box has air under it, to which nobody can get.</summary>
    bool IsOverSolid(Cell cell) =>
        structure.Floors.SpotOf(chamber.Floor, structure.CellAt(grid.Lattice.MiddleOf(cell))) is null;

    void AddToWall(int edge, Span<Vec3> piece)
    {
        WallLine wall = grid.Edges[edge];
        Span<Vec3> face = alongWall.AsSpan(0, piece.Length);
        for (int corner = 0; corner < piece.Length; corner++)
        {
            Vec2 offset = grid.Lattice.OnPlan(piece[corner].Flat) - wall.From;
            face[corner] = new Vec3(offset.Dot(wall.Along), piece[corner].Y, wall.Along.Cross(offset));
        }
        face = Chopper.Beyond(face, Chopper.AlongZ, WallSkin / 2, beforeWall);
        if (face.Length == 0)
            return;

        double side = grid.Lattice.Side;
        Interval heights = Chopper.Reach(face, Chopper.Up);
        int topRow = Portable.Floor(Overhead / side);
        int lastRow = Math.Min(topRow, Portable.Floor(heights.Max / side));
        for (int row = Math.Min(topRow, Portable.Floor(heights.Min / side)); row <= lastRow; row++)
        {
            var rowHeights = new Interval(row * side, row == topRow ? chamber.Height : (row + 1) * side);
            Span<Vec3> part = rows.Between(face, Chopper.Up, rowHeights, inRow);
            if (part.Length > 0)
                AddToRow(edge, row, BoundsOf(part));
        }
    }

    /// <summary>A box on a wall starts at the wall, and one in the lowest row at the floor.</summary>
    void AddToRow(int edge, int row, Bounds bounds)
    {
        double side = grid.Lattice.Side;
        bounds = bounds with { Min = new Vec3(bounds.Min.X, row == 0 ? 0 : bounds.Min.Y, 0) };
        for (int column = Portable.Floor(bounds.Min.X / side); column <= Portable.Floor(bounds.Max.X / side); column++)
        {
            var cell = new Bounds(bounds.Min with { X = column * side }, bounds.Max with { X = (column + 1) * side });
            (onWalls[edge] ??= new BoxGrid()).Add(new Cell(column, row), bounds.Within(cell));
        }
    }

    static Bounds BoundsOf(Span<Vec3> face)
    {
        Bounds bounds = Bounds.Empty;
        foreach (Vec3 corner in face)
            bounds = bounds.With(corner);
        return bounds;
    }
}
