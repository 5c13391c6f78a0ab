namespace Decorum.Clutter;

/// <summary>How far an item strays from its anchor, as standard deviations in metres and in degrees.</summary>
internal readonly record struct Jitter(double Position, double Turn)
{
    /// <summary>How many landings are tried before an item is dropped.</summary>
    public const int Tries = 5;

    /// <summary>Enough to look put down by hand.</summary>
    public static Jitter Usual => new(Position: 0.012, Turn: 4);

    /// <summary>The last try is square on the anchor, where a snug fit has its best chance.</summary>
    public Jitter OnTry(int landing) => landing < Tries - 1 ? this : default;

    public Jitter Times(double factor) => new(Position * factor, Turn * factor);
}
