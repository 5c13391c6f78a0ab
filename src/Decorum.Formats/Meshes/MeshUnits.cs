namespace Decorum.Formats.Meshes;

/// <summary>How the numbers of a mesh file become metres with Y up.</summary>
/// <param name="Scale">Metres to each unit.</param>
/// <param name="IsZUp">The file has Z up.</param>
internal readonly record struct MeshUnits(double Scale, bool IsZUp)
{
    // From micrometres to kilometres.
    public const double LeastScale = 1e-6;
    public const double MostScale = 1000;

    static readonly (string Words, double Metres)[] Named =
    [
        ("m metre metres meter meters", 1),
        ("dm", 0.1),
        ("cm centimetre centimetres centimeter centimeters", 0.01),
        ("mm millimetre millimetres millimeter millimeters", 0.001),
        ("in inch inches", 0.0254),
        ("ft foot feet", 0.3048),
        ("yd yard yards", 0.9144),
    ];

    /// <summary>Metres with Y up, as glTF has them.</summary>
    public static MeshUnits Usual => new(1, IsZUp: false);

    /// <summary>From the file's frame. Z is turned to Y about X, as Blender's exporters do.</summary>
    public Affine ToWorld =>
        IsZUp
            ? new Affine(new(Scale, 0, 0), new(0, 0, -Scale), new(0, Scale, 0), default)
            : new Affine(new(Scale, 0, 0), new(0, Scale, 0), new(0, 0, Scale), default);

    public static MeshUnits Of(Origin origin) => new(origin.Scale, origin.IsZUp);

    /// <summary>Metres to a unit, or the unit's name.</summary>
    public static double ReadScale(Node node)
    {
        foreach (var (words, metres) in Named)
        {
            if (words.Split(' ').Contains(node.Text.Trim(), StringComparer.OrdinalIgnoreCase))
                return metres;
        }
        if (Node.ParseNumber(node.Text) is { } scale and >= LeastScale and <= MostScale)
            return scale;
        throw node.Expected("the metres to one unit, such as 0.01, or one of m, cm, mm, in and ft");
    }

    public static bool ReadIsZUp(Node node) =>
        node.Text.Trim().ToLowerInvariant() switch
        {
            "y" or "+y" => false,
            "z" or "+z" => true,
            _ => throw node.Expected("y or z"),
        };
}
