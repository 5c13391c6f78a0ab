namespace Decorum.Scanning;

/// <summary>The steps of one scan.</summary>
internal sealed class LevelScan
{
    readonly Vec3[] corners;
    readonly ScanOptions options;
    readonly Diagnosis diagnosis;
    readonly ScanWarnings warnings;
    readonly Steering steering;

    public LevelScan(Vec3[] corners, ScanOptions options)
    {
        this.corners = corners;
        this.options = options;
        diagnosis = new Diagnosis(corners, options.Source, options.Scale);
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
        ILookup<FoundRoom, Stair> stairsOf = staircases
            .SelectMany(
                staircase => new[] { staircase.Lower, staircase.Upper },
                (staircase, room) => (room, staircase.Stair)
            )
            .ToLookup(end => end.room, end => end.Stair);
        FalseRooms.Remove(found, isSure: room => stairsOf.Contains(room) || IsMarked(room.Chamber));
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
        var doorways = new Doorways(found);
        doorways.Name();
        doorways.RemoveChinks();
        marked.TagEntrances(found);
        steering.CheckPlaces(found);
        FrontDoor.Tag(structure, found);

        Room[] rooms = [.. found.Select(room => Finished(room, stairsOf[room]))];
        diagnosis.CheckLikely(rooms, Tally.Median(found.Select(room => room.Chamber.WallHeight)), warnings);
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
        var floors = new PartedFloors(structure);
        List<Chamber> rooms = Indoors.Among(floors.Parts, steering.Names, warnings);

        // A level that is made to be looked into has its near walls cut down, or has none.
        if (!rooms.Exists(Indoors.IsEnclosed) && structure.TryLowerWalls())
        {
            floors = new PartedFloors(structure);
            rooms = Indoors.Among(floors.Parts, steering.Names, warnings, withLowWalls: true);
        }
        if (rooms.Count == 0)
            rooms = Indoors.HalfWalled(floors.Parts);

        rooms.AddRange(steering.Volumes(structure, floors.Pieces));
        new LeftOut(rooms, warnings).Report(structure, [.. floors.Parts.Except(rooms)]);
        Overlaps.Settle(rooms);
        return rooms;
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

    Room Finished(FoundRoom found, IEnumerable<Stair> stairs)
    {
        Room room = steering.Applied(found, found.ToRoom());
        if (room.Fixtures.Count > Limits.Fixtures)
        {
            warnings.Add(
                Invariant($"room \"{room.Id}\" has over {Limits.Fixtures} fixtures, and is left bare. ")
                    + "Scan a plainer mesh of it, such as the one for collision."
            );
            room = room with { Fixtures = [], IsLeftAlone = true };
        }

        LeftOut.ReportBumps(room, warnings);
        return RoomRoles.Settled(room with { Source = options.Source }, found.Chamber.Part.IsCorridor, stairs);
    }
}
