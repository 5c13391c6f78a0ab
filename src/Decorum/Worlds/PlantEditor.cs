namespace Decorum.Worlds;

/// <summary>A hand edit that takes a scattered item from the spot where it grew.</summary>
internal sealed record Uprooting(string Id, Rect Area) : IPlaced;

/// <summary>An item that a hand edit stands somewhere, not yet seated.</summary>
internal sealed record Transplant(Plant Plant, double Lean) : IPlaced
{
    public Rect Area => new(Plant.Foot.Flat, Plant.Foot.Flat);
}

/// <summary>
/// The modules that apply hand edits to plants and rocks, and report edits that have lost their target. An edit becomes
/// an <see cref="Uprooting"/>, a <see cref="Transplant"/> or both, and each of those changes only the tile it is in.
/// </summary>
internal sealed class PlantEditor(WorldDesign design, Scatter scatter, Planter planter)
{
    public Module[] Modules =>
        [Module.For<HandEdit>("hand edits", Resolve), Module.Modifier<Planting>("replanting", Replant)];

    /// <summary>The tile in which the scattered item of an id grows, if the id is of one.</summary>
    public Tile? HomeOf(string id) => ParseId(id) is { } cell ? TileOf(SpotOf(cell)) : null;

    Vec2 SpotOf(LayerCell cell) => scatter.SpotIn(cell.Layer, cell.X, cell.Z);

    /// <summary>A spot outside the world is in a tile that is never loaded.</summary>
    Tile TileOf(Vec2 spot) => new(Portable.Floor(spot.X / design.TileSize), Portable.Floor(spot.Z / design.TileSize));

    /// <summary>The layer and the cell that an id such as trees/212_87 names, if it is of that form.</summary>
    LayerCell? ParseId(string id)
    {
        string[] parts = id.Split('/');
        if (parts.Length != 2)
            return null;
        string name = parts[0];
        string[] cell = parts[1].Split('_');
        int layer = Array.FindIndex(design.Layers, known => known.Name == name);
        if (layer < 0 || cell.Length != 2 || !int.TryParse(cell[0], out int x) || !int.TryParse(cell[1], out int z))
            return null;
        // Another spelling of the numbers, such as 07, is the id of no scattered item.
        return id == Invariant($"{name}/{x}_{z}") ? new LayerCell(layer, x, z) : null;
    }

    void Resolve(HandEdit edit, Work work)
    {
        if (work.Find<Household>(edit.Id) is not null)
        {
            // The village's own modules apply the edits of houses.
            if (edit.Kind == Handling.Move && work.Find<House>(edit.Id) is null)
                Report(edit, "its house has no lot now", work);
        }
        else if (ParseId(edit.Id) is { } cell)
        {
            ResolveScattered(edit, cell, work);
        }
        else
        {
            MakeTransplant(edit, original: null, lean: 0, work);
        }
    }

    void ResolveScattered(HandEdit edit, LayerCell cell, Work work)
    {
        Vec2 spot = SpotOf(cell);
        work.Make(edit.Id, new Uprooting(edit.Id, Rect.Around(spot, 0)));

        Plant? original = null;
        string home = TileOf(spot).Id;
        if (work.Find<Sprouts>(home) is { } sprouts && work.Find<Ground>(home) is { } ground)
        {
            original = Regrow(cell, sprouts, ground);
        }
        else if (NeedsTarget(edit) && design.Area.Holds(spot))
        {
            // Whether the target is there cannot be known until its tile is loaded.
            return;
        }
        MakeTransplant(edit, original, design.Layers[cell.Layer].Lean, work);
    }

    /// <summary>What would grow in a cell if it had no edit.</summary>
    Plant? Regrow(LayerCell cell, Sprouts sprouts, Ground ground)
    {
        foreach (Sprout spot in sprouts.Spots)
        {
            if (new LayerCell(spot.Layer, spot.X, spot.Z) == cell)
                return planter.Grow(spot, ground);
        }
        return null;
    }

    /// <summary>Stands an edit's item where it says, unless it is deleted; or reports why that cannot be.</summary>
    void MakeTransplant(HandEdit edit, Plant? original, double lean, Work work)
    {
        string? prop = NeedsTarget(edit) ? null : edit.Prop;
        Body? body = prop is null ? original?.Body : planter.Find(prop);
        if (body is null)
        {
            string why = prop is null ? "its target is not in the world now" : $"the kit has no prop named \"{prop}\"";
            Report(edit, why, work);
            return;
        }
        if (edit.Kind == Handling.Delete)
            return;
        if (!design.Area.Holds(edit.At))
        {
            Report(edit, $"{edit.At} is outside the world", work);
            return;
        }

        var plant = new Plant(
            body,
            edit.Id,
            X: Plant.ByHand,
            Z: 0,
            Foot: edit.At.AtHeight(0),
            Tilt: default,
            Facing: edit.Facing ?? original?.Facing ?? 0,
            Scale: edit.Scale ?? original?.Scale ?? 1
        );
        work.Make(edit.Id, new Transplant(plant, lean));
    }

    /// <summary>A pin or an addition can name its own prop, and so can stand without a target.</summary>
    static bool NeedsTarget(HandEdit edit) => edit.Kind is Handling.Move or Handling.Delete;

    static void Report(HandEdit edit, string why, Work work)
    {
        string verb = edit.Kind.ToString().ToLowerInvariant();
        string message =
            $"the edit \"{verb} {edit.Id}\" does nothing: {why}. It is kept, and applies again if that changes.";
        work.Make($"edit {edit.Id}", new Problem(message));
    }

    /// <summary>A tile's plants, less those uprooted from it and with those transplanted to it.</summary>
    Planting Replant(Planting planting, Work work)
    {
        if (work.Find<Ground>(work.Id) is not { } ground)
            return planting;
        IReadOnlyList<Uprooting> uprootings = work.Within<Uprooting>(ground.Area);
        // A point on a border meets two tiles, and belongs to one.
        IReadOnlyList<Transplant> touching = work.Within<Transplant>(ground.Area);
        Transplant[] arrivals = [.. touching.Where(moved => design.TileAt(moved.Plant.Foot.Flat) == ground.Tile)];
        if (uprootings.Count == 0 && arrivals.Length == 0)
            return planting;

        IEnumerable<Plant> kept = planting.Plants.Where(plant => !uprootings.Any(edit => Uproots(edit, plant)));
        IEnumerable<Plant> added = arrivals.Select(moved => Planter.Seat(moved.Plant, ground, moved.Lean));
        return new Planting(planting.Tile, new ValueList<Plant>([.. kept, .. added]));
    }

    /// <summary>The place is tested first, since a plant's id has to be put together.</summary>
    static bool Uproots(Uprooting uprooting, Plant plant) =>
        uprooting.Area.Holds(plant.Foot.Flat) && uprooting.Id == plant.Id;

    /// <summary>A cell of the grid of one layer.</summary>
    readonly record struct LayerCell(int Layer, int X, int Z);
}
