namespace Decorum.Blackboard;

/// <summary>An object that lies somewhere, and so answers spatial queries.</summary>
public interface IPlaced
{
    /// <summary>All the ground that it bears on.</summary>
    Rect Area { get; }
}
