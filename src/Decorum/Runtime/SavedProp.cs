namespace Decorum.Runtime;

/// <summary>What a save knows of a prop: enough to find it again, and to keep its place if it is gone.</summary>
internal readonly record struct SavedProp(string Name, string Variation, Mount Mount, double Scale, Vec3 Size)
{
    /// <summary>What a kit knows it by.</summary>
    public string FullName => Variation == "" ? Name : $"{Name}.{Variation}";

    public static SavedProp Of(Prop prop) => new(prop.Name, prop.Variation ?? "", prop.Mount, prop.Scale, prop.Size);

    /// <summary>A prop with no model, which is saved again as this one was.</summary>
    public Prop ToStandIn() =>
        new(Name, Size)
        {
            Variation = Variation == "" ? null : Variation,
            Mount = Mount,
            Scale = Scale,
        };
}

/// <summary>Today's prop for a saved one. If that is lost from the kit, it is a stand-in.</summary>
internal readonly record struct RestoredProp(Prop Prop, bool Lost);
