namespace Decorum.Worlds;

/// <summary>
/// Finds the houses of one village their lots: dry, level ground by a road, nearest the middle first.
/// </summary>
internal sealed class VillageLots
{
    // How far from its middle a village builds, in metres.
    const double BaseReach = 90;
    const double ReachPerHouse = 7;

    /// <summary>Roads this far past the reach still matter, since a house at the edge must not stand on one.</summary>
    const double RoadMargin = 30;

    /// <summary>The middle, where the roads meet, is left open to this radius.</summary>
    const double OpenMiddle = 9;

    /// <summary>
    /// A lot is this much nearer its own village than any other, so that two never build on one spot.
    /// </summary>
    const double RivalMargin = 40;

    /// <summary>A village more than twice the reach and this away is too far to contest a lot.</summary>
    const double RivalSearchMargin = 100;

    // From a road's edge to the house that fronts it: the least, and the most that chance adds, to break up the row.
    const double Verge = 3;
    const double MostExtraVerge = 2.5;

    /// <summary>From a house to the edge of any road.</summary>
    const double RoadClearance = 1.5;

    /// <summary>The least gap between two houses.</summary>
    const double Alley = 3.5;

    /// <summary>The most by which the land at a house's corner may be above or below its floor.</summary>
    const double MostLevelling = 3.5;

    readonly WorldDesign design;
    readonly Terrain terrain;
    readonly IReadOnlyList<RoadPiece> roads;

    /// <summary>Those that may still be free, nearest the middle first.</summary>
    readonly List<Frontage> frontages;

    public VillageLots(Place village, WorldDesign design, Terrain terrain, Work work)
    {
        this.design = design;
        this.terrain = terrain;
        double reach = BaseReach + ReachPerHouse * village.Houses;
        roads = work.Within<RoadPiece>(Rect.Around(village.At, reach + RoadMargin));
        IReadOnlyList<Place> rivals = work.All<Place>(other => IsRival(other, village, reach));

        IEnumerable<Frontage> own = roads
            .SelectMany(FrontagesOf)
            .Where(frontage => BelongsTo(village, frontage, reach, rivals));
        frontages = [.. own.OrderBy(frontage => frontage.DistanceTo(village))];
    }

    /// <summary>The houses so far, which later ones keep clear of.</summary>
    public List<House> Houses { get; } = [];

    /// <summary>Adds a house on the first lot that it fits, if there is one.</summary>
    public void PlaceOnFirstFit(string id, Vec2 size, Draws draws)
    {
        double setback = Verge + MostExtraVerge * draws.Unit + size.Z / 2;
        for (int i = 0; i < frontages.Count; i++)
        {
            House house = HouseOn(frontages[i], id, size, setback);
            if (!IsClearOfHouses(house) || !IsClearOfRoads(house) || !IsOnGoodGround(house))
                continue;
            Houses.Add(house);
            // What was no good for this house is not tried for the next.
            frontages.RemoveRange(0, i);
            return;
        }
    }

    static bool IsRival(Place other, Place village, double reach) =>
        other.Houses > 0 && other.Id != village.Id && (other.At - village.At).Length < 2 * reach + RivalSearchMargin;

    /// <summary>Both sides of a road, at each of its points.</summary>
    static IEnumerable<Frontage> FrontagesOf(RoadPiece road)
    {
        for (int i = 1; i < road.Points.Count; i++)
        {
            Vec3 middle = road.Points[i];
            Vec2 right = (middle - road.Points[i - 1]).Flat.Unit.Right;
            foreach (Vec2 away in new[] { right, -right })
                yield return new Frontage(middle + away.AtHeight(0) * (road.Width / 2), away);
        }
    }

    static bool BelongsTo(Place village, Frontage frontage, double reach, IReadOnlyList<Place> rivals)
    {
        double distance = frontage.DistanceTo(village);
        return distance > OpenMiddle
            && distance < reach
            && rivals.All(rival => frontage.DistanceTo(rival) > distance + RivalMargin);
    }

    /// <summary>A house that faces the road, a step above it, with its middle some metres back from the kerb.</summary>
    static House HouseOn(Frontage frontage, string id, Vec2 size, double setback)
    {
        Vec2 middle = frontage.Kerb.Flat + frontage.Away * setback;
        double floor = frontage.Kerb.Y + House.Step;
        double facing = (-frontage.Away).Heading;
        return new House(id, middle.Rounded, Portable.Round(floor), Portable.Round(facing), size);
    }

    bool IsClearOfHouses(House house)
    {
        Rect area = house.Area;
        Box padded = house.Box.Grown(Alley / 2) with { Low = 0, High = 1 };
        foreach (House other in Houses)
        {
            if (other.Area.Grown(Alley).Meets(area) && other.Box.Grown(Alley / 2).Overlaps(padded))
                return false;
        }
        return true;
    }

    bool IsClearOfRoads(House house)
    {
        Rect near = house.Area.Grown(Verge);
        foreach (RoadPiece road in roads.Where(road => road.Area.Meets(near)))
        {
            Box padded = house.Box.Grown(road.Width / 2 + RoadClearance);
            for (int i = 1; i < road.Points.Count; i++)
            {
                if (padded.Crosses(road.Points[i - 1].Flat, road.Points[i].Flat))
                    return false;
            }
        }
        return true;
    }

    /// <summary>Whether each corner is within the world, dry, and near the height of the floor.</summary>
    bool IsOnGoodGround(House house)
    {
        Box box = house.Box;
        for (int i = 0; i < 4; i++)
        {
            Vec2 corner = box.Corner(i);
            if (!design.Area.Holds(corner))
                return false;
            double height = terrain.At(corner);
            bool isDry = height > design.Water + Road.Freeboard;
            bool isLevel = Math.Abs(height - house.Floor) < MostLevelling;
            if (!isDry || !isLevel)
                return false;
        }
        return true;
    }

    /// <summary>A point on the edge of a road, and the direction away from the road there.</summary>
    readonly record struct Frontage(Vec3 Kerb, Vec2 Away)
    {
        public double DistanceTo(Place place) => (Kerb.Flat - place.At).Length;
    }
}
