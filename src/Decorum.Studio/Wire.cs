using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Decorum.Studio;

/// <summary>
/// How values travel to the page: points as lists, and long runs of numbers as 32-bit floats in Base64.
/// </summary>
internal static class Wire
{
    /// <summary>Finer than the page can show, and coarse enough to drop the noise of arithmetic.</summary>
    const int Decimals = 6;

    public static JsonSerializerOptions Json { get; } =
        new(JsonSerializerDefaults.Web)
        {
            RespectNullableAnnotations = true,
            Converters =
            {
                new NumberListConverter<Vec2>(2, v => [v.X, v.Z], n => new(n[0], n[1])),
                new NumberListConverter<Vec3>(3, v => [v.X, v.Y, v.Z], n => new(n[0], n[1], n[2])),
                new NumberListConverter<Quat>(4, q => [q.X, q.Y, q.Z, q.W], n => new(n[0], n[1], n[2], n[3])),
                new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower),
            },
        };

    /// <summary>Packs numbers as bytes, which the serializer writes in Base64.</summary>
    public static byte[] Floats(IEnumerable<double> numbers) => Bytes([.. numbers.Select(number => (float)number)]);

    /// <summary>Packs three numbers for each point. Null stays null.</summary>
    public static byte[]? Floats(Vec3[]? points)
    {
        if (points is null)
            return null;

        float[] floats = new float[3 * points.Length];
        for (int i = 0; i < points.Length; i++)
        {
            floats[3 * i] = (float)points[i].X;
            floats[3 * i + 1] = (float)points[i].Y;
            floats[3 * i + 2] = (float)points[i].Z;
        }
        return Bytes(floats);
    }

    static byte[] Bytes(float[] floats) => MemoryMarshal.AsBytes(floats.AsSpan()).ToArray();

    /// <summary>Reads and writes a value as a list of a fixed count of numbers.</summary>
    sealed class NumberListConverter<T>(int count, Func<T, double[]> toNumbers, Func<double[], T> fromNumbers)
        : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            double[]? numbers = JsonSerializer.Deserialize<double[]>(ref reader);
            if (numbers is null || numbers.Length != count)
                throw new JsonException();
            if (!numbers.All(number => Math.Abs(number) < Limits.Coordinate))
                throw new JsonException();
            return fromNumbers(numbers);
        }

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
        {
            writer.WriteStartArray();
            foreach (double number in toNumbers(value))
                writer.WriteNumberValue(Math.Round(number, Decimals));
            writer.WriteEndArray();
        }
    }
}
