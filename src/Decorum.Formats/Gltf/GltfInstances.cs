using System.Collections;
using System.Numerics;
using SharpGLTF.Schema2;

namespace Decorum.Formats.Gltf;

/// <summary>The frames of EXT_mesh_gpu_instancing, each worked out when it is asked for.</summary>
/// <param name="file">Their file.</param>
/// <param name="count">How many there are.</param>
/// <param name="attribute">The accessor of an attribute, if the node has it.</param>
internal sealed class GltfInstances(GltfFile file, int count, Func<string, Accessor?> attribute) : IReadOnlyList<Affine>
{
    readonly IReadOnlyList<Vector3>? translations = attribute("TRANSLATION")?.AsVector3Array();
    readonly IReadOnlyList<Vector4>? rotations = attribute("ROTATION")?.AsVector4Array();
    readonly IReadOnlyList<Vector3>? scales = attribute("SCALE")?.AsVector3Array();

    public int Count => count;

    public Affine this[int index]
    {
        get
        {
            if (index >= translations?.Count || index >= rotations?.Count || index >= scales?.Count)
                throw file.Broken("the attributes of its instances differ in length");
            Vector3 at = translations?[index] ?? Vector3.Zero;
            Vector4 turn = rotations?[index] ?? Vector4.UnitW;
            Vector3 scale = scales?[index] ?? Vector3.One;
            return Affine.Of(
                new(at.X, at.Y, at.Z),
                new(turn.X, turn.Y, turn.Z, turn.W),
                new(scale.X, scale.Y, scale.Z)
            );
        }
    }

    public IEnumerator<Affine> GetEnumerator()
    {
        for (int index = 0; index < count; index++)
            yield return file.Guard(() => this[index]);
    }

    IEnumerator IEnumerable.GetEnumerator() => GetEnumerator();
}
