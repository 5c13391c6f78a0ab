namespace Decorum.Formats.Recipes;

/// <summary>The mounts of the props that can go in some place, as the bits of a <see cref="Want"/>.</summary>
/// <param name="Usual">Those that belong there.</param>
/// <param name="Spare">Those that go there when a word asks for nothing else.</param>
internal readonly record struct MountSet(int Usual, int Spare)
{
    static readonly int Standing = Want.Bit(Mount.Floor) | Want.Bit(Mount.Ground);
    static readonly int Hung = Want.Bit(Mount.Wall);
    static readonly int Overhead = Want.Bit(Mount.Ceiling);
    static readonly int Small = Want.Bit(Mount.Surface);

    public static MountSet Any => new(Usual: ~0, Spare: 0);

    public static MountSet OnSurface => new(Small, Spare: Standing);

    /// <summary>For some places; with none, for wherever each prop usually goes.</summary>
    /// <param name="places">The places.</param>
    /// <param name="byAffinity">The request is for "anything", which never puts a small thing on the floor.</param>
    public static MountSet For(Where[] places, bool byAffinity)
    {
        MountSet all = places.Length == 0 ? new(Standing | Hung | Overhead, Spare: Small) : default;
        foreach (Where place in places)
        {
            MountSet one = For(place, byAffinity);
            all = new MountSet(all.Usual | one.Usual, all.Spare | one.Spare);
        }
        return all;
    }

    static MountSet For(Where place, bool byAffinity) =>
        place switch
        {
            Where.Ceiling => new(Overhead, Spare: 0),
            Where.Above => new(Hung | Overhead, Spare: 0),
            Where.On => OnSurface,
            Where.Anchor => Any,
            Where.Centre or Where.Free or Where.Below or Where.Around => new(Standing, Spare: Small),
            Where.Wall or Where.Corner or Where.Opposite => new(Standing | Hung, Spare: Small),
            // Beside a parent, which may itself be a small thing on a table.
            _ => new(Standing | Hung | (byAffinity ? 0 : Small), Spare: 0),
        };
}
