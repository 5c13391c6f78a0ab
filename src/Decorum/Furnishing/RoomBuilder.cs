namespace Decorum.Furnishing;

/// <summary>One step in furnishing a room.</summary>
/// <param name="Attempt">Which layout it is for, from 0.</param>
/// <param name="What">The rule or the fill that was followed.</param>
public readonly record struct Decision(int Attempt, string What);

/// <summary>
/// Furnishes a room a decision at a time, for a frame budget or a debugger. To cancel, stop calling it.
/// </summary>
public sealed class RoomBuilder
{
    readonly Furnisher furnisher;
    readonly Room room;
    readonly Draws draws;
    readonly EarlierRoom? earlier;
    RoomWorkspace? workspace;
    IEnumerator<Decision>? steps;

    internal RoomBuilder(Furnisher furnisher, Room room, Draws draws, EarlierRoom? earlier)
    {
        this.earlier = earlier;
        this.furnisher = furnisher;
        this.room = room;
        this.draws = draws;
    }

    /// <summary>What the last step did.</summary>
    public Decision Last { get; private set; }

    /// <summary>What stands in the room now.</summary>
    public IReadOnlyList<Item> Items => Finished?.Items ?? (workspace is null ? [] : RoomResult.SoFar(workspace.Space));

    /// <summary>The room, once it is finished.</summary>
    public SceneRoom? Room => Finished?.Room;

    internal FurnishedRoom? Finished { get; private set; }

    /// <summary>Makes one decision. False means that the room is finished.</summary>
    public bool Step()
    {
        if (Finished is not null)
            return false;

        // Working memory is borrowed late, since a game may begin many more rooms than it ever steps.
        workspace ??= furnisher.Borrow();
        steps ??= workspace.Furnish(room, draws, earlier).GetEnumerator();
        if (steps.MoveNext())
        {
            Last = steps.Current;
            return true;
        }

        Finished = workspace.Result;
        furnisher.GiveBack(workspace);
        return false;
    }
}
