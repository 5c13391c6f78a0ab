using System.Runtime.InteropServices;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Decorum.Studio;

/// <summary>How values travel to the page: points as lists, and long runs of numbers as 32-bit floats in Base64.</summary>
internal static class Wire
{
    public static JsonSerializerOptions Json { get; } =
        new(JsonSerializerDefaults.Web)
        {
            RespectNullableAnnotations = true,
            Converters =
            {
                new Numbers<Vec2>(2, v => [v.X, v.Z], n => new(n[0], n[1])),
                new Numbers<Vec3>(3, v => [v.X, v.Y, v.Z], n => new(n[0], n[1], n[2])),
                new Numbers<Quat>(4, q => [q.X, q.Y, q.Z, q.W], n => new(n[0], n[1], n[2], n[3])),
                new JsonStringEnumConverter(JsonNamingPolicy.KebabCaseLower),
            },
        };

    public static byte[] Floats(IEnumerable<double> numbers) =>
        MemoryMarshal.AsBytes(numbers.Select(number => (float)number).ToArray().AsSpan()).ToArray();

    public static byte[]? Floats(Vec3[]? points)
    {
        float[] floats = new float[3 * (points?.Length ?? 0)];
        for (int i = 0; i < points?.Length; i++)
            (floats[3 * i], floats[3 * i + 1], floats[3 * i + 2]) = (
                (float)points[i].X,
                (float)points[i].Y,
                (float)points[i].Z
            );
        return points is null ? null : MemoryMarshal.AsBytes(floats.AsSpan()).ToArray();
    }

    sealed class Numbers<T>(int count, Func<T, double[]> split, Func<double[], T> join) : JsonConverter<T>
    {
        public override T Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            JsonSerializer.Deserialize<double[]>(ref reader) is { } numbers
            && numbers.Length == count
            && numbers.All(number => Math.Abs(number) < Limits.Coordinate)
                ? join(numbers)
                : throw new JsonException();

        public override void Write(Utf8JsonWriter writer, T value, JsonSerializerOptions options)
        {
            writer.WriteStartArray();
            foreach (double number in split(value))
                writer.WriteNumberValue(Math.Round(number, 6));
            writer.WriteEndArray();
        }
    }
}
