using System.Runtime.InteropServices;
using SharpGLTF.Memory;
using SharpGLTF.Schema2;

namespace Decorum.Formats.Gltf;

/// <summary>Puts arrays into a glTF file that is being written.</summary>
internal static class Accessors
{
    /// <summary>Adds a vector of floats for each vertex.</summary>
    public static Accessor ForVertices<T>(ModelRoot model, T[] values, DimensionType dimensions)
        where T : struct => AddFloats(model, values, dimensions, BufferMode.ARRAY_BUFFER);

    /// <summary>Adds a vector of floats for each instance of a mesh.</summary>
    public static Accessor ForInstances<T>(ModelRoot model, T[] values, DimensionType dimensions)
        where T : struct => AddFloats(model, values, dimensions, mode: null);

    /// <summary>Adds indices of vertices, in 16 bits if there are few enough vertices.</summary>
    public static Accessor ForIndices(ModelRoot model, uint[] indices, int vertexCount)
    {
        Accessor accessor = model.CreateAccessor();
        if (vertexCount < ushort.MaxValue)
        {
            ushort[] narrow = Array.ConvertAll(indices, index => (ushort)index);
            BufferView view = AddView(model, narrow, BufferMode.ELEMENT_ARRAY_BUFFER);
            accessor.SetIndexData(view, 0, indices.Length, IndexEncodingType.UNSIGNED_SHORT);
        }
        else
        {
            BufferView view = AddView(model, indices, BufferMode.ELEMENT_ARRAY_BUFFER);
            accessor.SetIndexData(view, 0, indices.Length, IndexEncodingType.UNSIGNED_INT);
        }
        return accessor;
    }

    static Accessor AddFloats<T>(ModelRoot model, T[] values, DimensionType dimensions, BufferMode? mode)
        where T : struct
    {
        Accessor accessor = model.CreateAccessor();
        var format = new AttributeFormat(dimensions, EncodingType.FLOAT);
        accessor.SetData(AddView(model, values, mode), 0, values.Length, format);
        return accessor;
    }

    static BufferView AddView<T>(ModelRoot model, T[] values, BufferMode? mode)
        where T : struct
    {
        byte[] bytes = MemoryMarshal.AsBytes(values.AsSpan()).ToArray();
        return model.UseBufferView(bytes, byteOffset: 0, byteLength: null, byteStride: 0, mode);
    }
}
