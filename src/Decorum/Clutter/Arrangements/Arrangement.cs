namespace Decorum.Clutter;

/// <summary>How the things of a layer lie on a surface.</summary>
internal enum Arrangement
{
    Scatter,
    Row,
    Stack,
    Cluster,
    Centrepiece,
}
