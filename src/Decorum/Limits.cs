namespace Decorum;

/// <summary>Sizes far above real use, past which input is refused at once and not worked on for ever.</summary>
internal static class Limits
{
    public const long FileBytes = 256L << 20;
    public const int Nesting = 64;
    public const int AliasedNodes = 1_000_000;
    public const int JsonValues = 20_000_000;
    public const int TypedValues = 2_000_000;
    public const long Pixels = 8193L * 8193;
    public const int RoomCorners = 2_000;
    public const double RoomArea = 10_000;
    public const double RoomSpan = 500;
    public const double Coordinate = 10_000_000;
    public const int Count = 1_000;
    public const int Pins = 2_000;
    public const int Fixtures = 5_000;
    public const int Bends = 200;
    public const int Triangles = 10_000_000;
    public const double LevelSpan = 1_000;
    public const double LevelArea = 160_000;
    public const int LevelSlabs = 60_000_000;
    public const int BinnedTriangles = 100_000_000;
    public const int Rerolls = 200;
    public const int ItemsInRoom = 20_000;
    public const int Firings = 10_000;
    public const int NetSize = 10_000;
}
