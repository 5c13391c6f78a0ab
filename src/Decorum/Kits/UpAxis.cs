namespace Decorum.Kits;

/// <summary>The axis of a model file that points up. Saves hold these numbers.</summary>
internal enum UpAxis
{
    PlusY,
    MinusY,
    PlusZ,
    MinusZ,
    PlusX,
    MinusX,
}

/// <summary>How a model is stood up.</summary>
internal static class UpAxes
{
    /// <summary>The shortest turn that takes an axis to +Y. For -Y, it is half a turn about X.</summary>
    public static Quat Turn(this UpAxis up) =>
        up switch
        {
            UpAxis.MinusY => new Quat(1, 0, 0, 0),
            UpAxis.PlusZ => new Quat(-1, 0, 0, 1).Unit,
            UpAxis.MinusZ => new Quat(1, 0, 0, 1).Unit,
            UpAxis.PlusX => new Quat(0, 0, 1, 1).Unit,
            UpAxis.MinusX => new Quat(0, 0, -1, 1).Unit,
            _ => Quat.Identity,
        };
}
