namespace Decorum.Formats.Meshopt;

/// <summary>
/// Unpacks modes 1 and 2 of the KHR_meshopt_compression specification. In mode 1, a byte for each triangle says which
/// of the recent edges and vertices it uses.
/// </summary>
internal sealed class MeshoptIndices
{
    const byte TrianglesHeader = 0xe1;
    const byte SequenceHeader = 0xd1;
    const int SequencePadding = 4;
    const int TableSize = 16;

    // What half a byte may say of a vertex, besides how recent it is.
    const int Unused = 0;
    const int BeforeLast = 0xd;
    const int AfterLast = 0xe;
    const int Written = 0xf;

    /// <summary>The high half of the code of a triangle that shares no recent edge.</summary>
    const int NoEdge = 0xf;

    readonly MeshoptStream stream;
    readonly Recent<(uint From, uint To)> edges = new();
    readonly Recent<uint> vertices = new();

    /// <summary>The lowest vertex that has not been used.</summary>
    uint next;

    /// <summary>The vertex that was written out last.</summary>
    uint last;

    MeshoptIndices(MeshoptStream stream) => this.stream = stream;

    public static IEnumerable<uint> Triangles(MeshoptStream stream, int count)
    {
        if (stream.Next() != TrianglesHeader || count % 3 != 0)
            throw MeshoptStream.Damaged("has triangles of an unknown version");
        ArraySegment<byte> codes = stream.Take(count / 3);
        ArraySegment<byte> table = stream.TakeTail(TableSize);
        var reader = new MeshoptIndices(stream);
        foreach (byte code in codes)
        {
            int edge = code >> 4;
            var (a, b, c) = edge == NoEdge ? reader.Alone(code & 0xf, table) : reader.OnEdge(edge, code & 0xf);
            reader.edges.Push((c, b));
            reader.edges.Push((a, c));
            yield return a;
            yield return b;
            yield return c;
        }
    }

    /// <summary>Each index is a step from one of two earlier ones, and its lowest bit says which.</summary>
    public static IEnumerable<uint> Sequence(MeshoptStream stream, int count)
    {
        if (stream.Next() != SequenceHeader)
            throw MeshoptStream.Damaged("has indices of an unknown version");
        stream.TakeTail(SequencePadding);
        uint[] baselines = new uint[2];
        for (int i = 0; i < count; i++)
        {
            uint step = stream.NextNumber();
            baselines[step & 1] += MeshoptStream.Difference(step >> 1);
            yield return baselines[step & 1];
        }
    }

    (uint, uint, uint) OnEdge(int edge, int third)
    {
        var (a, b) = edges[edge];
        if (third is > Unused and < BeforeLast)
            return (a, b, vertices[third]);
        uint c = third switch
        {
            Unused => next++,
            BeforeLast => --last,
            AfterLast => ++last,
            _ => ReadVertex(),
        };
        vertices.Push(c);
        return (a, b, c);
    }

    (uint, uint, uint) Alone(int code, ArraySegment<byte> table)
    {
        bool isInTable = code < AfterLast;
        int others = isInTable ? table[code] : stream.Next();
        // This starts the numbering again, where two meshes were joined.
        if (!isInTable && others == 0)
            next = 0;

        int second = others >> 4;
        int third = others & 0xf;
        uint a = Vertex(code == Written ? Written : Unused);
        uint b = Vertex(second);
        uint c = Vertex(third);
        vertices.Push(a);
        if (second is Unused or Written)
            vertices.Push(b);
        if (third is Unused or Written)
            vertices.Push(c);
        edges.Push((b, a));
        return (a, b, c);
    }

    uint Vertex(int code) =>
        code switch
        {
            Unused => next++,
            Written => ReadVertex(),
            _ => vertices[code - 1],
        };

    uint ReadVertex()
    {
        last += MeshoptStream.Difference(stream.NextNumber());
        return last;
    }

    /// <summary>The last 16 of something, from the newest.</summary>
    sealed class Recent<T>
    {
        const int Size = 16;

        readonly T[] ring = new T[Size];
        int newest;

        public T this[int age] => ring[(newest + Size - age) % Size];

        public void Push(T value)
        {
            newest = (newest + 1) % Size;
            ring[newest] = value;
        }
    }
}
