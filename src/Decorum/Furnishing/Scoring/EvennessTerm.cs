namespace Decorum.Furnishing;

/// <summary>Minus the metres by which the largest empty square is wider than a room needs for walking about.</summary>
internal sealed class EvennessTerm : IScoreTerm
{
    /// <summary>Rugs and whatever else is lower than this, in metres, do not relieve an empty floor.</summary>
    const double LowestRelief = 0.1;

    /// <summary>A floor that is emptier than so many cells all round is simply a hall.</summary>
    const int MostCells = 30;

    /// <summary>The open floor that any room may have, up to the height of a table.</summary>
    static readonly Vec3 Elbowroom = new(2, 1, 2);

    public double Score(RoomLayout room)
    {
        room.FreeFloor.Find(Elbowroom, LowestRelief, padding: default, new Vec2(0, 1), isRug: false);
        int peeled = 0;
        while (peeled < MostCells && room.FreeFloor.Cells.Erode())
            peeled++;
        return -2 * peeled * BitGrid.Step;
    }
}
