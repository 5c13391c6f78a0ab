using System.Buffers.Binary;

namespace Decorum.Formats.Meshopt;

/// <summary>Undoes the filters of the KHR_meshopt_compression specification, in place.</summary>
internal static class MeshoptFilters
{
    const int Components = 4;

    public static void Undo(string filter, byte[] data, int stride)
    {
        switch (filter, stride)
        {
            case ("NONE", _):
                break;
            case ("EXPONENTIAL", _):
                UndoExponents(data);
                break;
            case ("OCTAHEDRAL", 4 or 8):
                Convert(data, stride, Normal);
                break;
            case ("QUATERNION", 8):
                Convert(data, stride, Rotation);
                break;
            case ("COLOR", 4 or 8):
                Convert(data, stride, Colour);
                break;
            default:
                throw MeshoptStream.Damaged(Invariant($"has the filter {filter} for elements of {stride} bytes"));
        }
    }

    /// <summary>Each number is an exponent of 8 bits above a mantissa of 24.</summary>
    static void UndoExponents(byte[] data)
    {
        for (int at = 0; at + sizeof(int) <= data.Length; at += sizeof(int))
        {
            int packed = BinaryPrimitives.ReadInt32LittleEndian(data.AsSpan(at));
            float value = (float)(Math.Pow(2, packed >> 24) * (packed << 8 >> 8));
            BinaryPrimitives.WriteInt32LittleEndian(data.AsSpan(at), BitConverter.SingleToInt32Bits(value));
        }
    }

    /// <param name="data">Elements of four components, of one byte each or of two.</param>
    /// <param name="stride">The bytes of an element.</param>
    /// <param name="convert">Is given the components with their signs, and the greatest that one can be.</param>
    static void Convert(byte[] data, int stride, Func<int[], int, double[]> convert)
    {
        int width = stride / Components;
        int most = width == 1 ? sbyte.MaxValue : short.MaxValue;
        int[] stored = new int[Components];
        for (int start = 0; start < data.Length; start += stride)
        {
            for (int i = 0; i < Components; i++)
            {
                Span<byte> bytes = data.AsSpan(start + i * width);
                stored[i] = width == 1 ? (sbyte)bytes[0] : BinaryPrimitives.ReadInt16LittleEndian(bytes);
            }

            double[] values = convert(stored, most);
            for (int i = 0; i < stride; i++)
            {
                int whole = (int)Math.Round(values[i / width], MidpointRounding.AwayFromZero);
                data[start + i] = (byte)(whole >> (8 * (i % width)));
            }
        }
    }

    /// <summary>A point on an unfolded octahedron, and then what stands for 1.</summary>
    static double[] Normal(int[] stored, int most)
    {
        double x = (double)stored[0] / stored[2];
        double y = (double)stored[1] / stored[2];
        double z = 1 - Math.Abs(x) - Math.Abs(y);
        double fold = Math.Max(-z, 0);
        Vec3 normal = new Vec3(x >= 0 ? x - fold : x + fold, y >= 0 ? y - fold : y + fold, z).Unit * most;
        return [normal.X, normal.Y, normal.Z, stored[3]];
    }

    /// <summary>The three lesser parts, and then what stands for 1, whose two low bits say which is left out.</summary>
    static double[] Rotation(int[] stored, int most)
    {
        int greatest = stored[3] & 3;
        Vec3 lesser = new Vec3(stored[0], stored[1], stored[2]) * (Math.Sqrt(0.5) / (stored[3] | 3));
        double[] parts = [Math.Sqrt(Math.Max(0, 1 - lesser.Dot(lesser))), lesser.X, lesser.Y, lesser.Z];
        return [.. parts.Select((_, i) => parts[(i + Components - greatest) % Components] * most)];
    }

    /// <summary>YCoCg, and then the opacity under a bit that marks how many bits each has.</summary>
    static double[] Colour(int[] stored, int most)
    {
        int full = 2 * most + 1;
        int luma = stored[0] & full;
        int orange = stored[1];
        int green = stored[2];
        int marked = stored[3] & full;
        int range = 1;
        while (range < marked)
            range = 2 * range + 1;

        int opacity = ((marked & (range >> 1)) << 1) | (marked & 1);
        int[] colour = [luma + orange - green, luma + green, luma - orange - green, opacity];
        return Array.ConvertAll(colour, part => (double)part * full / range);
    }
}
