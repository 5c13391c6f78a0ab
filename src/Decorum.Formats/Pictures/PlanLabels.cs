using System.Xml.Linq;
using static Decorum.Formats.Pictures.Svg;

namespace Decorum.Formats.Pictures;

/// <summary>Writes the names of a room and of its larger items on a floor plan.</summary>
internal static class PlanLabels
{
    // Rugs and small things go unnamed, and so do closets, where a name would not fit. These are in metres.
    const double LeastItemHeight = 0.2;
    const double LeastItemArea = 0.1;
    const double LeastRoomArea = 4;

    /// <summary>A name may run up the page only on an item this many times deeper than it is wide.</summary>
    const double NarrowRatio = 1.4;

    // The font cannot be measured here, so these are estimates in pixels.
    const double LetterWidth = 5.5;
    const double HalfLetterWidthWithGap = 2.8;
    const double TextHeight = 11;
    const double LineHeight = 12;
    const double MiddleToBaseline = 3;

    /// <summary>Larger items are labelled first, and a name that would overlap an earlier one drops a line.</summary>
    public static IEnumerable<XElement> ForItems(IEnumerable<Item> items, Func<Vec2, Vec2> toPixel)
    {
        var labels = new List<XElement>();
        var taken = new List<LabelSpace>();
        foreach (Item item in items.Where(DeservesLabel).OrderByDescending(FloorArea))
        {
            string name = ShortName(item);
            Vec2 at = toPixel(item.WorldBounds.Centre.Flat) + new Vec2(0, MiddleToBaseline);
            if (MustRunUpwards(name, item))
            {
                string turn = $"rotate(-90 {Number(at.X)} {Number(at.Z - MiddleToBaseline)})";
                taken.Add(new LabelSpace(at, LineHeight / 2));
                labels.AddRange(Label(at, name, ("transform", turn)));
                continue;
            }

            var space = new LabelSpace(at, name.Length * HalfLetterWidthWithGap);
            if (taken.Any(space.Overlaps))
                space = space with { At = at + new Vec2(0, LineHeight) };
            taken.Add(space);
            labels.AddRange(Label(space.At, name));
        }
        return labels;
    }

    /// <summary>The room's title at a pixel, and under it each required thing that the room lacks.</summary>
    public static IEnumerable<XElement> ForRoom(SceneRoom furnished, Vec2 at)
    {
        Room room = furnished.Room;
        // A room that has no purpose yet is there to be told by its id, however small it is.
        if (room.Purpose is null)
            yield return Text("room", at, room.IsLeftAlone ? $"{room.Id}: left alone" : room.Id);
        else if (room.Area > LeastRoomArea)
            yield return Text("room", at, room.Id == room.Purpose ? room.Id : $"{room.Id}: {room.Purpose}");
        for (int i = 0; i < furnished.Unmet.Count; i++)
        {
            Omission unmet = furnished.Unmet[i];
            Vec2 line = at + new Vec2(0, 14 + LineHeight * i);
            yield return Text("unmet", line, $"unmet: {unmet.What}", Tag("title", unmet.Reason));
        }
    }

    static bool DeservesLabel(Item item) =>
        item.Mount == Mount.Floor
        && !item.Prop.IsMarker
        && item.Prop.Size.Y > LeastItemHeight
        && FloorArea(item) > LeastItemArea;

    static double FloorArea(Item item) => item.Prop.Size.X * item.Prop.Size.Z;

    /// <summary>"kitchen/table/chair.2" is "chair".</summary>
    public static string ShortName(Item item) => item.Id.Split('/')[^1].Split('.')[0];

    static bool MustRunUpwards(string name, Item item)
    {
        Vec3 size = item.WorldBounds.Size;
        bool isNarrow = size.Z > NarrowRatio * size.X;
        return isNarrow && name.Length * LetterWidth > size.X * RoomDrawing.PixelsPerMetre;
    }

    /// <summary>The place that a label takes on the page.</summary>
    readonly record struct LabelSpace(Vec2 At, double HalfWidth)
    {
        public bool Overlaps(LabelSpace other) =>
            Math.Abs(other.At.Z - At.Z) < TextHeight && Math.Abs(other.At.X - At.X) < other.HalfWidth + HalfWidth;
    }
}
