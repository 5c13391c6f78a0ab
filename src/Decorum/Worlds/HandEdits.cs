namespace Decorum.Worlds;

/// <summary>A hand edit that takes a scattered item from the spot where it grew.</summary>
internal sealed record Uprooting(string Id, Rect Area) : IPlaced;

/// <summary>An item that a hand edit stands somewhere, not yet seated.</summary>
internal sealed record Transplant(Plant Plant, double Lean) : IPlaced
{
    public Rect Area => new(Plant.Foot.Flat, Plant.Foot.Flat);
}

/// <summary>The modules that apply hand edits to plants and rocks, and report those that have lost their target.</summary>
internal sealed class HandEdits(WorldDesign design, Scatter scatter, Plants plants)
{
    public Module[] Modules =>
        [Module.For<HandEdit>("hand edits", Resolve), Module.Modifier<Planting>("replanting", Replant)];

    /// <summary>The tile in which the scattered item of an id grows, if the id is of one.</summary>
    public Tile? HomeOf(string id) =>
        Spot(id) is var (layer, x, z) && scatter.Candidate(layer, x, z) / design.TileSize is var at
            ? new Tile(Portable.Floor(at.X), Portable.Floor(at.Z))
            : null;

    (int Layer, int X, int Z)? Spot(string id) =>
        id.Split('/') is [var name, var cell]
        && Array.FindIndex(design.Layers, layer => layer.Name == name) is >= 0 and var index
        && cell.Split('_') is [var a, var b]
        && int.TryParse(a, out int x)
        && int.TryParse(b, out int z)
        && id == Invariant($"{name}/{x}_{z}")
            ? (index, x, z)
            : null;

    void Resolve(HandEdit edit, Work work)
    {
        if (work.Find<Household>(edit.Id) is not null)
        {
            if (edit.Kind == Handling.Move && work.Find<House>(edit.Id) is null)
                Report("its house has no lot now");
            return;
        }
        (Plant grown, double lean) = (default, 0);
        if (Spot(edit.Id) is var (layer, x, z))
        {
            work.Make(edit.Id, new Uprooting(edit.Id, Rect.Around(scatter.Candidate(layer, x, z), 0)));
            (string home, lean) = (HomeOf(edit.Id)!.Id, design.Layers[layer].Lean);
            if (work.Find<Sprouts>(home) is { } sprouts && work.Find<Ground>(home) is { } ground)
                grown = sprouts
                    .Spots.Where(spot => (spot.Layer, spot.X, spot.Z) == (layer, x, z))
                    .Select(spot => plants.Grow(spot, ground))
                    .FirstOrDefault();
            else if (
                edit.Kind is Handling.Move or Handling.Delete
                && new Rect(default, design.Size).Holds(scatter.Candidate(layer, x, z))
            )
                return;
        }
        Body? body =
            edit.Kind is Handling.Pin or Handling.Add && edit.Prop is { } named ? plants.Find(named) : grown.Body;
        if (body is null)
            Report(
                edit.Kind is Handling.Move or Handling.Delete || edit.Prop is null
                    ? "its target is not in the world now"
                    : $"the kit has no prop named \"{edit.Prop}\""
            );
        else if (edit.Kind != Handling.Delete && !new Rect(default, design.Size).Holds(edit.At))
            Report($"{edit.At} is outside the world");
        else if (edit.Kind != Handling.Delete)
            work.Make(
                edit.Id,
                new Transplant(
                    new Plant(
                        body,
                        edit.Id,
                        Plant.ByHand,
                        0,
                        edit.At.AtHeight(0),
                        default,
                        edit.Facing ?? grown.Facing,
                        edit.Scale ?? (grown.Body is null ? 1 : grown.Scale)
                    ),
                    lean
                )
            );

        void Report(string why) =>
            work.Make(
                $"edit {edit.Id}",
                new Problem(
                    $"the edit \"{edit.Kind.ToString().ToLowerInvariant()} {edit.Id}\" does nothing: {why}. It is kept, and applies again if that changes."
                )
            );
    }

    Planting Replant(Planting planting, Work work)
    {
        if (work.Find<Ground>(work.Id) is not { } ground)
            return planting;
        IReadOnlyList<Uprooting> gone = work.Within<Uprooting>(ground.Area);
        // A point on a border is in the later tile, unless there is none.
        Transplant[] added =
        [
            .. work.Within<Transplant>(ground.Area)
                .Where(moved =>
                    Vec2.Min(moved.Area.Min, design.Size - new Vec2(0.001, 0.001)) / design.TileSize is var at
                    && new Tile((int)at.X, (int)at.Z) == ground.Tile
                ),
        ];
        return gone.Count + added.Length == 0
            ? planting
            : new Planting(
                planting.Tile,
                new([
                    .. planting.Plants.Where(plant =>
                        gone.All(taken => !taken.Area.Holds(plant.Foot.Flat) || taken.Id != plant.Id)
                    ),
                    .. added.Select(moved => Plants.Seat(moved.Plant, ground, moved.Lean)),
                ])
            );
    }
}
