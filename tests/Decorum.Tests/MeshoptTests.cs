using System.Runtime.InteropServices;
using Decorum.Formats.Meshopt;

namespace Decorum.Tests;

/// <summary>The packed bytes are what meshoptimizer's own encoder makes of the values that each test expects.</summary>
public class MeshoptTests
{
    const int Elements = 270;

    const string FirstVersion = """
        oFRVVVWAAAAAgAAAAIAAAACAAAAAgAAAAIAAAACAAAAAgAAAAIAAAACAAAAAgAAAAIAAAACAAAAAgAAAAIAAAAARUUQEMAAAAMUAPAAAxsUA
        AA8AxsUAAAADxsAAAADFAPAAAMbFAAA8AMbFAAAAD8bFAAAAAAAAAAAfAAAAAFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFhYWFj//8AA
        WFhYWFhYWFiYFQAAACququoEBK6q6q4EBASrqsAABFkAAAAAAAAAAH8AAAAAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgICA
        gICAgICAgICAgIDAAAAAjmoAAAACIjIlQlJFIjIiMiVCUkUiMiIyJUJSRSLAAAAAAwAAAAAAAAAAAYAAAAABA8AAAMbFAAAAAAAAAAAAAAAA
        AAAAAAAAAAAAAAAAAAAAAAAAAGMAAAAAAAAAAAAA
        """;

    const string SecondVersion = """
        oaCgoFRVVVUBAAIBAAIBAAIBAAIBAAIBAAIBAAIBAAIBAAIBAAIBAAIBAAIBAAIBAAIBAAIRUUQEAgDFYADGxQAMxsUAgMYBAMUwAMbFAAbG
        xQDAxsUVAAAA/v9YWFhYWFhYWFhYWFhYWFj//1hYWFhYWFhYWFhYWFhYWFj/AVhYWFhYWFhYZyoAAAAqqqqqqqqqqqqqwABbQAAAAAEAHH8A
        AAAF9b19tfW9fQ8PtfW9fbX1vX0PD7X1vX219b19Dw8BAAulqqoAAQACABgAxsUAAAAAAAAAAAAAYwAAAAAAAAAAAAAAASI=
        """;

    const string Triangles = "4fAQABAl/xAfHgT//v7w/xIBARp7rgSkAAB2h1ZneKmGZYlomAFpAAA=";

    static T[] Unpack<T>(MeshoptView view, string packed)
        where T : struct => MemoryMarshal.Cast<byte, T>(view.Unpack(Convert.FromBase64String(packed))).ToArray();

    /// <summary>Values that change slowly, by steps of over a byte, and only in some bits.</summary>
    static int[] Element(int i) =>
        [(i >> 4) + (i % 37 == 0 ? 99 << 8 : 0), i < 40 ? i * 300 : 0, i < 48 ? (i * 5 & 15) << 6 : 7];

    static T[] Filtered<T>(string filter, string stored)
        where T : struct
    {
        byte[] data = Convert.FromBase64String(stored);
        MeshoptFilters.Undo(filter, data, data.Length);
        return MemoryMarshal.Cast<byte, T>(data).ToArray();
    }

    [Theory]
    [InlineData(FirstVersion)]
    [InlineData(SecondVersion)]
    public void Attributes_of_either_version_come_back_exactly(string packed) =>
        Assert.Equal(
            Enumerable.Range(0, Elements).SelectMany(Element),
            Unpack<int>(new MeshoptView("ATTRIBUTES", Elements, Stride: 12), packed)
        );

    [Fact]
    public void Triangles_come_back_wound_as_they_were()
    {
        const string Expected =
            "0 1 2,2 1 3,2 3 4,4 3 5,0 2 4,9 8 7,7 8 6,6 8 20,20 8 21,21 8 20,300 5 1,6 7 3,0 1 2,3 4 5";
        ushort[] corners = Unpack<ushort>(new MeshoptView("TRIANGLES", Count: 42, Stride: 2), Triangles);
        // The encoder may start a triangle at any of its corners.
        Assert.All(corners.Chunk(3).Zip(Expected.Split(',')), pair =>
            Assert.Contains($" {string.Join(' ', pair.First)} ", $" {pair.Second} {pair.Second} ")
        );
    }

    [Fact]
    public void A_sequence_of_indices_comes_back_exactly() =>
        Assert.Equal(
            [0, 1, 70_000, 2, 70_001, 1],
            Unpack<int>(new MeshoptView("INDICES", Count: 6, Stride: 4), "0QAEwYsRBAUCAAAAAA==")
        );

    [Fact]
    public void Filters_give_back_normals_rotations_numbers_and_colours()
    {
        Assert.Equal([0.6, 0, -0.8, 1], Filtered<short>("OCTAHEDRAL", "/weSBP8H/38=").Select(Signed));
        Assert.Equal([0, 0.8, 0, -0.6], Filtered<short>("QUATERNION", "AAA3+QAA/Qc=").Select(Signed));
        Assert.Equal([-1.5f, 300], Filtered<float>("EXPONENTIAL", "0P//+4AlAPs="));
        Assert.Equal([1, 0.5, 0, 1], Filtered<ushort>("COLOR", "/wf/BwAA/w8=").Select(Unsigned));

        static double Signed(short part) => Math.Round((double)part / short.MaxValue, 2);
        static double Unsigned(ushort part) => Math.Round((double)part / ushort.MaxValue, 2);
    }

    [Theory]
    [InlineData("ATTRIBUTES", Elements, 12, SecondVersion)]
    [InlineData("TRIANGLES", 42, 2, Triangles)]
    public void Data_that_is_cut_short_is_refused_as_such(string mode, int count, int stride, string packed)
    {
        byte[] bytes = Convert.FromBase64String(packed);
        for (int length = 0; length < bytes.Length; length++)
            Assert.Throws<FormatException>(() => new MeshoptView(mode, count, stride).Unpack(bytes[..length]));
    }

    [Fact]
    public void A_model_is_read_through_its_compressed_views()
    {
        var model = new BoxModel();
        model.Node("ramp", model.Mesh(new Vec3(1, 2, 3)));
        // The sequence 0, 1, 2, as steps from the first baseline.
        int packed = model.View([0xd1, 0, 4, 4, 0, 0, 0, 0]);
        var compression = model.Json["bufferViews"][packed].DeepClone();
        compression["mode"] = "INDICES";
        compression["count"] = 3;
        compression["byteStride"] = 2;
        model.Add("buffers", """{"byteLength": 6, "extensions": {"EXT_meshopt_compression": {"fallback": true}}}""");
        int view = model.Add(
            "bufferViews",
            $$"""{"buffer": 1, "byteLength": 6, "extensions": {"EXT_meshopt_compression": {{compression}} } }"""
        );
        model.Json["meshes"][0]["primitives"][0]["indices"] = model.Add(
            "accessors",
            $$"""{"bufferView": {{view}}, "componentType": 5123, "count": 3, "type": "SCALAR"}"""
        );

        using var folder = new Folder();
        MeshPart part = Assert.Single(ModelReader.Read(folder.Write("ramp.gltf", model.ToBytes())));
        Assert.Equal(BoxModel.Corners(new Vec3(1, 2, 3))[..3], part.Corners);
    }
}
