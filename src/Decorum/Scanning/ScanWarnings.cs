namespace Decorum.Scanning;

/// <summary>What a scan has to say of a level that it could still make a plan of.</summary>
internal sealed class ScanWarnings(Source source)
{
    public List<string> All { get; } = [];

    /// <summary>A point on a chamber's floor, for a message.</summary>
    public static Vec3 PlaceOf(Chamber chamber) => Rough(Rings.Centroid(chamber.Part.Outline).AtHeight(chamber.Level));

    public static Vec3 Rough(Vec3 point) => new(Math.Round(point.X, 1), Math.Round(point.Y, 1), Math.Round(point.Z, 1));

    public void Add(string message) => All.Add(new Remark(source, message).ToString());

    /// <param name="mark">The mark that the message is about.</param>
    /// <param name="message">What follows its name.</param>
    public void Add(LevelMark mark, string message) =>
        All.Add(new Remark(mark.Source.File is null ? source : mark.Source, $"{mark.Label} {message}").ToString());
}
