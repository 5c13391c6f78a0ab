using Clipper2Lib;

namespace Decorum.Scanning;

/// <summary>Obeys the designer's marks on rooms, and warns of those that cannot be obeyed.</summary>
internal sealed class Steering(IReadOnlyList<LevelMark> marks, ScanWarnings warnings)
{
    /// <summary>A mark may be sunk this many metres into its floor.</summary>
    const double Sunk = 0.5;

    /// <summary>A box that starts more metres above a floor keeps nothing of it clear.</summary>
    const double Overhead = 2;

    /// <summary>The side, in metres, of what a point keeps clear.</summary>
    const double ClearAroundPoint = 1;

    /// <summary>Refuses a mark that is nowhere, or has no size that a box can have.</summary>
    public void Check()
    {
        foreach (LevelMark mark in marks)
        {
            bool hasSize = Vec3.Min(mark.Size, default) == default && mark.Size.Length <= Limits.Coordinate;
            if (!hasSize || !(mark.At.Length <= Limits.Coordinate) || !double.IsFinite(mark.Facing))
                throw new DecorumException(
                    mark.Source,
                    $"{mark.Label} has no true place or size. Give it finite numbers, and no negative size."
                );
        }
    }

    /// <summary>Whether the designer has called a chamber a room.</summary>
    public bool Names(Chamber chamber) => marks.Any(mark => mark.Kind == MarkKind.Room && IsIn(mark, chamber));

    /// <summary>A chamber for each marked volume: the largest piece of floor in it.</summary>
    public List<Chamber> Volumes(Structure structure, List<(Floor Floor, Vec2[][] Rings)> floors)
    {
        List<Chamber> volumes = [];
        foreach (LevelMark mark in Of(MarkKind.Volume))
        {
            Chamber? largest = floors
                .Where(floor =>
                    floor.Floor.Level >= mark.Box.Low - Sunk && floor.Floor.Level <= mark.Box.High + Floor.Relief
                )
                .Select(floor => Within(mark, structure, floor.Floor, floor.Rings))
                .OfType<Chamber>()
                .OrderByDescending(chamber => chamber.FreeArea)
                .FirstOrDefault();
            if (largest?.FreeArea >= Parting.LeastArea)
                volumes.Add(largest);
            else
                warnings.Add(
                    mark,
                    "has no level floor in it, so nothing is put there. Make it a box that reaches down to flat ground."
                );
        }
        return volumes;
    }

    /// <summary>Gives rooms the ids that their marks have.</summary>
    public void GiveIds(List<FoundRoom> rooms)
    {
        HashSet<string> taken = [];
        foreach (FoundRoom room in rooms)
        {
            if (Describing(room).FirstOrDefault(mark => !string.IsNullOrWhiteSpace(mark.Id)) is not { } mark)
                continue;
            room.Id = RoomIds.Unused(mark.Id!, taken);
            if (room.Id != mark.Id)
                warnings.Add(
                    mark,
                    $"gives an id that another room has, so this one is \"{room.Id}\". Give each its own."
                );
        }
    }

    /// <summary>The room with the purpose, the style and the clear areas that marks give it.</summary>
    public Room Applied(FoundRoom found, Room room)
    {
        LevelMark[] describing = [.. Describing(found)];
        LevelMark? leading = Array.Find(describing, mark => mark.Purpose is not null);
        foreach (
            LevelMark other in describing.Where(mark => mark.Purpose is not null && mark.Purpose != leading!.Purpose)
        )
            warnings.Add(
                other,
                $"is in one room with {leading!.Label}, which makes it a {leading.Purpose}. "
                    + "To part them, make one a volume."
            );
        return room with
        {
            Purpose = leading?.Purpose,
            PurposeSource = leading?.Source ?? default,
            Style = [.. describing.SelectMany(mark => mark.Style).Distinct()],
            IsLeftAlone = Of(MarkKind.LeaveAlone).Any(mark => IsIn(mark, found.Chamber)),
            KeepClear = [.. Of(MarkKind.KeepClear).Where(mark => Touches(mark, found.Chamber)).Select(ClearArea)],
        };
    }

    /// <summary>Warns of the marks that are about a room and are in none.</summary>
    public void CheckPlaces(List<FoundRoom> rooms)
    {
        foreach (
            LevelMark mark in marks.Where(mark =>
                mark.Kind is MarkKind.Room or MarkKind.LeaveAlone or MarkKind.KeepClear
            )
        )
        {
            Func<LevelMark, Chamber, bool> applies = mark.Kind == MarkKind.KeepClear ? Touches : IsIn;
            if (!mark.IsGuess && !rooms.Exists(room => applies(mark, room.Chamber)))
                warnings.Add(
                    mark,
                    "is in no room that was found, and has no effect. "
                        + "Move it into one; where there are no walls, mark a volume."
                );
        }
    }

    static bool IsIn(LevelMark mark, Chamber chamber) =>
        mark.At.Y >= chamber.Level - Math.Min(Sunk, Floor.Relief + mark.Size.Y)
        && mark.At.Y < chamber.Level + chamber.Height
        && chamber.Part.Contains(mark.At.Flat);

    static bool Touches(LevelMark mark, Chamber chamber) =>
        mark.Box.High >= chamber.Level - Floor.Relief
        && mark.Box.Low < chamber.Level + Overhead
        && Rect.Of(ClearArea(mark)).Meets(chamber.Bounds)
        && Outlines.SharedArea(chamber.Part.AllRings, [ClearArea(mark)]) > 0;

    static Vec2[] ClearArea(LevelMark mark)
    {
        bool isPoint = Math.Min(mark.Size.X, mark.Size.Z) < Heightfield.CellSide;
        Vec3 least = isPoint ? new Vec3(ClearAroundPoint, 0, ClearAroundPoint) : default;
        return [.. (mark with { Size = Vec3.Max(mark.Size, least) }).Footprint.Select(corner => corner.Rounded)];
    }

    static Chamber? Within(LevelMark volume, Structure structure, Floor floor, Vec2[][] rings)
    {
        if (!Rect.Of(rings[0]).Meets(Rect.Of(volume.Footprint)))
            return null;
        var whole = new FloorPart(rings[0], rings[1..], Ways: [], IsCorridor: false);
        FloorPart? part = Overlaps.Clipped(whole, ClipType.Intersection, [volume.Footprint]);
        return part is null ? null : new Chamber(structure, floor, part) { Volume = volume };
    }

    IEnumerable<LevelMark> Of(MarkKind kind) => marks.Where(mark => mark.Kind == kind);

    IEnumerable<LevelMark> Describing(FoundRoom room) =>
        marks.Where(mark =>
            ReferenceEquals(mark, room.Chamber.Volume) || (mark.Kind == MarkKind.Room && IsIn(mark, room.Chamber))
        );
}
