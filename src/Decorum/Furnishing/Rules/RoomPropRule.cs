namespace Decorum.Furnishing;

/// <summary>A prop with no parent. Its places are listed in order of preference.</summary>
internal sealed record RoomPropRule(string Name, ulong Key, Source Source, Want Want)
    : SinglePropRule(Name, Key, Source, Want)
{
    static readonly Where[] ByWall = [Where.Wall];
    static readonly Where[] InOpen = [Where.Free];
    static readonly Where[] Overhead = [Where.Ceiling];

    /// <summary>The places that the rule names, or else the one that is usual for a prop.</summary>
    public Where[] PlacesFor(Body body)
    {
        if (At.Length > 0)
            return At;
        if (body.Prop.Mount == Mount.Ceiling)
            return Overhead;
        return body.Prop.FreeStanding || body.IsRug ? InOpen : ByWall;
    }
}
