namespace Decorum.Plans;

/// <summary>A lock on a door or a stair. Its keys are put where a player can reach them without passing it.</summary>
/// <param name="Key">A prop's name, or else a tag query.</param>
/// <param name="Keys">How many there are. It takes them all to open it.</param>
public sealed record DoorLock(string Key, int Keys = 1);
