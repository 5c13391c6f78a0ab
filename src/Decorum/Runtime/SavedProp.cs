namespace Decorum.Runtime;

/// <summary>
/// What a save knows of a prop: enough to find it again, and to keep its place if it changes or is gone.
/// </summary>
internal readonly record struct SavedProp(string Name, string Variation, Mount Mount, double Scale, Vec3 Size)
{
    /// <summary>What a kit knows it by.</summary>
    public string FullName => Variation == "" ? Name : $"{Name}.{Variation}";

    /// <summary>Null in a save from before these were stored.</summary>
    public SavedModel? Model { get; init; }

    public static SavedProp Of(Prop prop) =>
        new(prop.Name, prop.Variation ?? "", prop.Mount, prop.Scale, prop.Size)
        {
            Model = new SavedModel(prop.KitName, prop.Front, prop.Pivot, prop.Surfaces) { Up = prop.Up },
        };

    /// <summary>A prop with no model, which is saved again as this one was.</summary>
    public Prop ToStandIn() =>
        AsItWas(
            new Prop(Name, Size)
            {
                Variation = Variation == "" ? null : Variation,
                Mount = Mount,
                KitName = Model?.Kit ?? "",
            }
        );

    /// <summary>Today's prop, with the measurements that it had when it was saved.</summary>
    public Prop AsItWas(Prop today)
    {
        Prop was = today with
        {
            Scale = Scale,
            Size = Size,
            Up = Model?.Up ?? today.Up,
            Front = Model?.Front ?? today.Front,
            Pivot = Model?.Pivot ?? today.Pivot,
            Surfaces = Model?.Surfaces ?? today.Surfaces,
        };
        return KeptItems.IsUnchanged(was, today) ? today : was;
    }
}

/// <summary>How a prop's model lay in its frame, and what could rest on it.</summary>
internal sealed record SavedModel(string Kit, double Front, Vec3 Pivot, IReadOnlyList<Surface> Surfaces)
{
    /// <summary>The first byte where there is none. Where there is one, that byte is its axis plus one.</summary>
    const byte Absent = 0;

    public UpAxis Up { get; init; }

    public bool Equals(SavedModel? other) =>
        other is not null
        && (Kit, Up, Front, Pivot) == (other.Kit, other.Up, other.Front, other.Pivot)
        && (ReferenceEquals(Surfaces, other.Surfaces) || Surfaces.SequenceEqual(other.Surfaces));

    public override int GetHashCode() => Pivot.GetHashCode();

    public static SavedModel? Read(BinaryReader reader)
    {
        int lead = reader.ReadByte();
        if (lead == Absent)
            return null;
        var up = (UpAxis)(lead - 1);
        List<Surface> surfaces = [];
        var model = new SavedModel(reader.ReadString(), reader.ReadDouble(), ReadPoint(), surfaces) { Up = up };
        for (int left = reader.ReadInt32(); left > 0; left--)
        {
            Vec3 centre = ReadPoint();
            Vec3 room = ReadPoint();
            surfaces.Add(new Surface(centre, room.Flat, Headroom: room.Y, reader.ReadBoolean()));
        }
        return model;

        Vec3 ReadPoint() => new(reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble());
    }

    public static void Write(BinaryWriter writer, SavedModel? model)
    {
        writer.Write(model is null ? Absent : (byte)(model.Up + 1));
        model?.WriteBody(writer);
    }

    void WriteBody(BinaryWriter writer)
    {
        writer.Write(Kit);
        writer.Write(Front);
        WritePoint(Pivot);
        writer.Write(Surfaces.Count);
        foreach (Surface surface in Surfaces)
        {
            WritePoint(surface.Centre);
            WritePoint(surface.Size.AtHeight(surface.Headroom));
            writer.Write(surface.Round);
        }

        void WritePoint(Vec3 point)
        {
            writer.Write(point.X);
            writer.Write(point.Y);
            writer.Write(point.Z);
        }
    }
}

/// <summary>A saved prop as it was measured then. If it is lost from the kit, that is a stand-in.</summary>
internal readonly record struct RestoredProp(Prop Prop, bool Lost);
