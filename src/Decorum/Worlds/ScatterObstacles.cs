namespace Decorum.Worlds;

/// <summary>The roads, houses and clearings that keep things from growing on one tile.</summary>
internal sealed class ScatterObstacles
{
    /// <summary>The metres round a house that are kept clear, over and above a layer's own room.</summary>
    const double Yard = 2;

    readonly RoadPiece[] roads;
    readonly House[] houses;
    readonly Clearing[] clearings;

    public ScatterObstacles(Rect area, ScatterLayer[] layers, Work work)
    {
        double mostRoom = layers.Select(layer => layer.Room).DefaultIfEmpty().Max();
        Rect near = area.Grown(mostRoom + Yard);
        roads = [.. work.Within<RoadPiece>(near)];
        houses = [.. work.Within<House>(near)];
        clearings = [.. work.Within<Clearing>(area)];
    }

    /// <summary>Whether any is in the way of something that needs some metres of room round a point.</summary>
    public bool Block(Vec2 at, double room)
    {
        foreach (RoadPiece road in roads)
        {
            if (road.Area.Distance(at) < room && road.Nearest(at).Gap < road.Width / 2 + room)
                return true;
        }
        foreach (House house in houses)
        {
            if (house.Distance(at) < room + Yard)
                return true;
        }
        foreach (Clearing clearing in clearings)
        {
            if ((clearing.At - at).Length < clearing.Radius)
                return true;
        }
        return false;
    }
}
