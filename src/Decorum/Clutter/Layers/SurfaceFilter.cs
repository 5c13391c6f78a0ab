namespace Decorum.Clutter;

/// <summary>Which of a prop's surfaces a layer is for.</summary>
internal enum SurfaceFilter
{
    All,

    /// <summary>Those with nothing of the prop overhead.</summary>
    Top,
    Inside,

    /// <summary>The largest of those on top.</summary>
    Main,
}
