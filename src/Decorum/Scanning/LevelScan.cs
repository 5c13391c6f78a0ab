namespace Decorum.Scanning;

/// <summary>The steps of one scan.</summary>
internal sealed class LevelScan
{
    /// <summary>
    /// Roofed floor that is left out is warned of from these square metres, and this share of the rooms'.
    /// </summary>
    const double NotableArea = 8;

    const double NotableShare = 0.1;

    /// <summary>The ground outside a front door is looked for this many metres from it.</summary>
    const double Doorstep = 1;

    /// <summary>A room with this many ways, and no more square metres to each, is a landing or a lobby.</summary>
    const int LandingWays = 3;

    const double LandingAreaPerWay = 2.8;

    /// <summary>In square metres. No recipe has a use for so little.</summary>
    const double LargestCupboard = 1.8;

    readonly Vec3[] corners;
    readonly ScanOptions options;
    readonly Diagnosis diagnosis;
    readonly ScanWarnings warnings;
    readonly Steering steering;

    public LevelScan(Vec3[] corners, ScanOptions options)
    {
        this.corners = corners;
        this.options = options;
        diagnosis = new Diagnosis(corners, options.Source);
        warnings = new ScanWarnings(options.Source);
        steering = new Steering(options.Marks, warnings);
    }

    public Plan Run()
    {
        diagnosis.CheckCorners();
        steering.Check();
        ScanArea area = ScanArea.Of(corners, options.Marks, diagnosis) ?? throw diagnosis.NoRoom();
        var structure = new Structure(corners, area, options.Marks, diagnosis);
        if (structure.Floors.All.Count == 0)
            throw diagnosis.NoFloor();

        List<FoundRoom> found =
        [
            .. FindChambers(structure).Where(IsWithinLimits).Select(chamber => new FoundRoom(structure, chamber)),
        ];
        var marked = new MarkedOpenings(options.Marks, warnings);
        marked.Add(found);
        new Doorways(found).CompleteShutDoors();
        var staircases = Staircases.Of(structure, found);
        HashSet<FoundRoom> withStairs = [.. staircases.SelectMany(stair => new[] { stair.Lower, stair.Upper })];
        FalseRooms.Remove(found, isSure: room => withStairs.Contains(room) || IsMarked(room.Chamber));
        if (found.Count == 0)
            throw diagnosis.NoRoom();

        steering.GiveIds(found);
        RoomIds.Give(found, options.Earlier);
        found =
        [
            .. found
                .OrderBy(room => Math.Floor(room.Chamber.Level + 0.5))
                .ThenBy(room => room.Id, StringComparer.Ordinal),
        ];
        new Doorways(found).Name();
        marked.TagEntrances(found);
        steering.CheckPlaces(found);
        TagFrontDoor(structure, found);

        Room[] rooms = [.. found.Select(room => Finished(room, withStairs.Contains(room)))];
        diagnosis.CheckLikely(rooms, warnings);
        return new Plan(rooms)
        {
            Stairs =
            [
                .. staircases.Select(stair => stair.Stair with { Lower = stair.Lower.Id, Upper = stair.Upper.Id }),
            ],
            WallThickness = 0,
            IsBuilt = true,
            Warnings = warnings.All,
        };
    }

    bool IsMarked(Chamber chamber) => chamber.Volume is not null || steering.Names(chamber);

    List<Chamber> FindChambers(Structure structure)
    {
        List<(Floor Floor, Vec2[][] Rings)> floors =
        [
            .. structure.Floors.All.SelectMany(floor =>
                FloorOutlines.Of(structure, floor).Select(rings => (floor, rings))
            ),
        ];
        List<Chamber> parts = [];
        foreach (var (floor, rings) in floors)
        {
            List<FloorPart> parted = Parting.Part(rings, new FloorHints(structure, floor));
            parts.AddRange(parted.Select(part => new Chamber(structure, floor, FloorOutlines.OnFaces(part))));
        }

        List<Chamber> rooms = Indoors.Among(parts, steering.Names, warnings);
        WarnOfRoofedFloor(parts.Except(rooms), rooms);
        rooms.AddRange(steering.Volumes(structure, floors));
        Overlaps.Settle(rooms);
        return rooms;
    }

    void WarnOfRoofedFloor(IEnumerable<Chamber> leftOut, List<Chamber> rooms)
    {
        Chamber[] sheltered =
        [
            .. leftOut.Where(chamber => chamber.IsHighEnough).OrderByDescending(chamber => chamber.ShelteredArea),
        ];
        double area = sheltered.Sum(chamber => chamber.ShelteredArea);
        if (area < Math.Max(NotableArea, NotableShare * rooms.Sum(room => room.FreeArea)))
            return;
        warnings.Add(
            Invariant(
                $"over {area:0} m² of floor are under a roof but have too few walls to be rooms, and are left bare. "
            ) + $"The most is around {ScanWarnings.PlaceOf(sheltered[0])}. To dress it, mark a volume there."
        );
    }

    /// <summary>Whether a plan can hold a chamber. If not, the rest of the level is still dressed.</summary>
    bool IsWithinLimits(Chamber chamber)
    {
        try
        {
            var room = new Room(ScanWarnings.PlaceOf(chamber).ToString(), Purpose: null, chamber.Part.Outline)
            {
                Holes = chamber.Part.Holes,
            };
            Room standard = Outlines.Standard(room);
            chamber.Part = chamber.Part with
            {
                Outline = [.. standard.Outline],
                Holes = [.. standard.Holes.Select(hole => hole.ToArray())],
            };
            return true;
        }
        catch (DecorumException error)
        {
            warnings.Add($"a room is left bare; to dress part of it, mark a volume there. It is the {error.Message}");
            return false;
        }
    }

    /// <summary>
    /// Unless one is marked, the entrance is a way on to the largest ground outside, and not on to a balcony.
    /// </summary>
    static void TagFrontDoor(Structure structure, List<FoundRoom> rooms)
    {
        var ways = rooms.SelectMany(room => room.Sightings.Select(way => (Room: room, Way: way))).ToList();
        if (ways.Exists(side => side.Way.Opening.IsEntrance))
            return;
        var (room, front) = ways.Where(side => IsOuterDoor(side.Way.Opening, side.Room.Chamber))
            .OrderByDescending(side => GroundBefore(side.Room.Chamber, side.Way.Opening))
            .FirstOrDefault(side => GroundBefore(side.Room.Chamber, side.Way.Opening) > 0);
        room?.Change(front, front.Opening with { Tags = [WayTags.Entrance] });

        double GroundBefore(Chamber chamber, Opening door)
        {
            Cell outside = structure.CellAt(door.Middle - (door.To - door.From).Unit.Inward * Doorstep);
            Spot? ground = structure.Columns.Under(outside, chamber.Level + WallPatch.HighestThreshold);
            bool isAStepAway =
                ground is not null && structure.Columns.Top(ground.Value.Slab) >= chamber.Level - Doorstep;
            return isAStepAway ? structure.Floors.Of(ground!.Value)?.Area ?? 0 : 0;
        }
    }

    /// <summary>An edge that has no wall at all, as at the foot of a slope, is no door.</summary>
    static bool IsOuterDoor(Opening way, Chamber chamber) =>
        way is { IsWay: true, Id: null }
        && chamber.Volume is null
        && (way.Kind == OpeningKind.Door || chamber.IsWalled(way.Middle, (way.To - way.From).Unit.Inward));

    Room Finished(FoundRoom found, bool hasStairs)
    {
        Room room = steering.Applied(found, found.ToRoom());
        int ways = room.Openings.Count(opening => opening.IsWay) + (hasStairs ? 1 : 0);
        bool isLanding = ways >= LandingWays && room.Area <= ways * LandingAreaPerWay;
        bool isCupboard = room.Area < LargestCupboard && ways < 2 && room.Purpose is null;
        return room with
        {
            IsCorridor =
                (found.Chamber.Part.IsCorridor && ways > 1) || isLanding || (room.Area < LargestCupboard && ways > 1),
            IsLeftAlone = room.IsLeftAlone || isCupboard,
            Source = options.Source,
        };
    }
}
