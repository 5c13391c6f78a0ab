namespace Decorum.Furnishing;

/// <summary>One step in furnishing a room.</summary>
/// <param name="Attempt">Which layout it is for, from 0.</param>
/// <param name="What">The rule or the fill that was followed.</param>
public readonly record struct Decision(int Attempt, string What);

/// <summary>Furnishes a room a decision at a time, for a frame budget or a debugger. To cancel, stop calling it.</summary>
public sealed class RoomBuilder
{
    readonly Room room;
    readonly Draws draws;
    readonly Func<Workshop> borrow;
    readonly Action<Workshop> giveBack;
    Workshop? workshop;
    IEnumerator<Decision>? steps;

    internal RoomBuilder(Room room, Draws draws, Func<Workshop> borrow, Action<Workshop> giveBack) =>
        (this.room, this.draws, this.borrow, this.giveBack) = (room, draws, borrow, giveBack);

    /// <summary>What the last step did.</summary>
    public Decision Last { get; private set; }

    /// <summary>What stands in the room now.</summary>
    public IReadOnlyList<Item> Items => Finished?.Items ?? (workshop is null ? [] : RoomResult.SoFar(workshop.Space));

    /// <summary>The room, once it is finished.</summary>
    public SceneRoom? Room => Finished?.Room;

    internal (SceneRoom Room, Item[] Items)? Finished { get; private set; }

    /// <summary>Makes one decision. False means that the room is finished.</summary>
    public bool Step()
    {
        if (Finished is not null)
            return false;
        workshop ??= borrow();
        if ((steps ??= workshop.Furnish(room, draws).GetEnumerator()).MoveNext())
        {
            Last = steps.Current;
            return true;
        }
        Finished = workshop.Result;
        giveBack(workshop);
        return false;
    }
}
