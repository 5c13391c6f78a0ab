using System.Buffers.Binary;
using System.Text;

namespace Decorum.Formats.Gltf;

/// <summary>Binary glTF has a header of 12 bytes, and then chunks, of which the first is its JSON.</summary>
internal static class GlbLayout
{
    public const int VersionOffset = 4;
    public const int LengthOffset = 8;
    public const int JsonLengthOffset = 12;
    public const int JsonOffset = 20;

    /// <summary>The length and the type that start each chunk.</summary>
    public const int ChunkHeader = 8;

    /// <summary>The length of a chunk is a multiple of this.</summary>
    const int Alignment = 4;

    /// <summary>A sound file with its JSON changed.</summary>
    public static byte[] WithJson(ReadOnlySpan<byte> glb, Func<string, string> change)
    {
        int oldLength = BinaryPrimitives.ReadInt32LittleEndian(glb[JsonLengthOffset..]);
        byte[] json = Encoding.UTF8.GetBytes(change(Encoding.UTF8.GetString(glb.Slice(JsonOffset, oldLength))));
        ReadOnlySpan<byte> padding = "   "u8[..((Alignment - json.Length % Alignment) % Alignment)];

        byte[] changed = [.. glb[..JsonOffset], .. json, .. padding, .. glb[(JsonOffset + oldLength)..]];
        BinaryPrimitives.WriteInt32LittleEndian(changed.AsSpan(LengthOffset), changed.Length);
        BinaryPrimitives.WriteInt32LittleEndian(changed.AsSpan(JsonLengthOffset), json.Length + padding.Length);
        return changed;
    }
}
