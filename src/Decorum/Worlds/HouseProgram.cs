namespace Decorum.Worlds;

/// <summary>A kind of house.</summary>
/// <param name="Name">What a world file calls it.</param>
/// <param name="Rooms">The first has the front door.</param>
/// <param name="Height">Of every room, in metres.</param>
/// <param name="Weight">How often a village has one, against the other kinds.</param>
/// <param name="Source">Where it was written.</param>
internal sealed record HouseProgram(string Name, RoomProgram[] Rooms, double Height, double Weight, Source Source);

/// <summary>The rooms of one purpose that a house has.</summary>
/// <param name="Purpose">Their recipe.</param>
/// <param name="Count">How many.</param>
/// <param name="Area">The size of each, between the middles of its walls.</param>
/// <param name="Width">The least length of a side.</param>
/// <param name="Through">Other rooms may be reached through it.</param>
internal sealed record RoomProgram(string Purpose, Interval Count, Interval Area, double Width, bool Through);
