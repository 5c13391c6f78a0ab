using Decorum.Formats.Levels;
using Decorum.Formats.Pictures;
using StbImageSharp;

namespace Decorum.Formats.Exports;

/// <summary>
/// Draws the props of a scene, with their shadows, over a picture of its level from above. Each room is rendered on a
/// black floor and on a grey one. The first is the props' own colour, and the difference is what shows of the floor.
/// </summary>
/// <param name="picture">It is drawn on.</param>
/// <param name="area">The rectangle of the plan that it shows.</param>
internal sealed class PropOverlay(MapPicture picture, Rect area)
{
    /// <summary>Above everything on a map.</summary>
    const double EyeHeight = 100;

    /// <summary>The floor is a little low, so that a rug does not flicker in it.</summary>
    const double FloorDrop = 0.002;

    /// <summary>Levels of brightness that rounding may add to a bare floor or take from it.</summary>
    const int Noise = 1;

    const int Channels = 3;

    static readonly Rgb Black = new(0, 0, 0);

    /// <summary>Dark enough that the sun does not take it to white.</summary>
    static readonly Rgb Grey = new(0.75f, 0.75f, 0.75f);

    double Zoom => picture.Width / (area.Max.X - area.Min.X);

    public void Draw(Scene scene)
    {
        ILookup<string?, Item> itemsByRoom = scene.Items.Where(IsShown).ToLookup(item => item.Room);
        foreach (SceneRoom room in scene.Rooms.Where(room => itemsByRoom.Contains(room.Room.Id)))
            DrawRoom(room, [.. itemsByRoom[room.Room.Id]]);
    }

    /// <summary>The picture is for players, and what hangs from the ceiling would hide the floor from them.</summary>
    static bool IsShown(Item item) => !item.Prop.IsMarker && item.Mount != Mount.Ceiling;

    static byte[] Render(Lens lens, Rgb floorColour, Finish? finish, Item[] items, double floor)
    {
        Vec2 corner = lens.Origin.Flat - new Vec2(1, 1);
        Vec2 size = new Vec2(lens.Width, lens.Height) / lens.Zoom + new Vec2(2, 2);
        Vec3[] square = [.. Rings.Rectangle(corner, corner + size).Select(at => at.AtHeight(-FloorDrop))];
        var paint = new Paint("floor", floorColour);
        var ground = new MeshPart(paint, [square[0], square[2], square[1], square[0], square[3], square[2]]);

        var renderer = new Renderer();
        renderer.Add(ground, paint, point => point, castsShadow: false);
        foreach (Item item in items)
            renderer.Add(item, finish, new Vec3(0, -floor, 0));
        return ImageResult.FromMemory(renderer.Png(lens, floorColour), ColorComponents.RedGreenBlue).Data;
    }

    void DrawRoom(SceneRoom room, Item[] items)
    {
        var (min, max) = Rings.Extent(room.Room.Outline);
        var (left, top) = PixelAt(min);
        var (right, bottom) = PixelAt(max);
        if (right <= left || bottom <= top)
            return;

        Vec2 corner = area.Min + new Vec2(left, top) / Zoom;
        Vec3 eye = corner.AtHeight(EyeHeight);
        var lens = new Lens(
            new(1, 0, 0),
            Up: new(0, 0, -1),
            Ahead: new(0, -1, 0),
            eye,
            Zoom,
            right - left,
            bottom - top
        );
        byte[] onBlack = Render(lens, Black, room.Finish, items, room.Room.Floor);
        byte[] onGrey = Render(lens, Grey, room.Finish, items, room.Room.Floor);
        byte[] bare = Render(lens with { Width = 1, Height = 1 }, Grey, finish: null, items: [], floor: 0);

        for (int pixel = 0; pixel < lens.Width * lens.Height; pixel++)
        {
            int first = Channels * pixel;
            if (onBlack[first] == 0 && Math.Abs(onGrey[first] - bare[0]) <= Noise)
                continue;

            // No wall is rendered, so this is what keeps a shadow in its room.
            int x = pixel % lens.Width;
            int y = pixel / lens.Width;
            if (room.Room.Contains(corner + new Vec2(x + 0.5, y + 0.5) / Zoom))
                Blend(picture.PixelAt(left + x, top + y), onBlack.AsSpan(first), onGrey.AsSpan(first), bare);
        }
    }

    static void Blend(Span<byte> pixel, Span<byte> onBlack, Span<byte> onGrey, byte[] bare)
    {
        for (int channel = 0; channel < Channels; channel++)
        {
            double showing = Math.Clamp((double)(onGrey[channel] - onBlack[channel]) / bare[channel], 0, 1);
            pixel[channel] = (byte)Math.Min(byte.MaxValue, onBlack[channel] + showing * pixel[channel] + 0.5);
        }

        // After the colours comes the opacity.
        pixel[Channels] = byte.MaxValue;
    }

    (int X, int Y) PixelAt(Vec2 point)
    {
        Vec2 inPixels = (point - area.Min) * Zoom;
        return ((int)Math.Clamp(inPixels.X, 0, picture.Width), (int)Math.Clamp(inPixels.Z, 0, picture.Height));
    }
}
