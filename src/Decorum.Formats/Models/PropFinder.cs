namespace Decorum.Formats.Models;

/// <summary>
/// Tells a file that holds several props from one prop with parts. Props stand apart, or are all at the origin and pass
/// through each other. Parts touch, each in a place of its own. In doubt, a file is one prop.
/// </summary>
/// <param name="tree">The file's nodes.</param>
/// <param name="fileName">The file's name.</param>
internal sealed class PropFinder(NodeTree tree, NodeName fileName)
{
    /// <summary>Nodes are compared in pairs, and a file with more is a level.</summary>
    const int MostNodes = 3000;

    /// <summary>How deep props may lie in groups, such as one for each room.</summary>
    const int DeepestGroup = 3;

    /// <summary>Two things touch if the gap between them is under this share of the smaller one's length.</summary>
    const double TouchingShare = 0.05;

    /// <summary>Two things stand on one floor if their feet differ by under this share of the lower's height.</summary>
    const double FootShare = 0.02;

    /// <summary>Fewer things of one name are a small heap, such as a pair of boots or three stones.</summary>
    const int LeastOfOneName = 5;

    /// <summary>Two things in one place may well be a bottle and its wine.</summary>
    const int LeastInOnePlace = 3;

    /// <summary>A part that is named after a whole prop has under this share of that prop's volume.</summary>
    const double MostPartShare = 0.7;

    /// <summary>The share of the things at the origin that must have their feet there. Lamps hang from it.</summary>
    const double LeastStandingShare = 0.75;

    /// <summary>The ground is thinner than this share of its width.</summary>
    const double GroundThickness = 0.05;

    /// <summary>The ground is this many times as long as anything on it.</summary>
    const double GroundLengths = 2;

    static readonly Node Lists = Content.Read("content/model-names.yaml");
    static readonly HashSet<string> CollectionWords = [.. Lists.Need("collection").Words];
    static readonly HashSet<string> PartWords = [.. Lists.Need("part").Words];
    static readonly HashSet<string> BlankWords = [.. Lists.Need("blank").Words];
    static readonly HashSet<string> GroundWords = [.. Lists.Need("ground").Words];

    readonly List<(string Node, string Reason)> leftOut = [];

    /// <summary>Whether a name has a word such as "pack".</summary>
    public static bool NamesCollection(NodeName name) => name.Words.Any(CollectionWords.Contains);

    public PropNodes Find()
    {
        List<Thing> props = PropsAmong(tree.Roots, fileName, depth: 0);
        List<Thing> originals = [];
        foreach (Thing prop in props)
        {
            if (originals.Find(prop.Repeats) is { } original)
                leftOut.Add((LabelOf(prop), $"a copy of {LabelOf(original)}"));
            else
                originals.Add(prop);
        }
        return originals.Count < 2 ? PropNodes.None : new PropNodes([.. originals.Select(LabelOf)], [.. leftOut]);
    }

    /// <summary>
    /// The words of a name that say what a thing is. Single letters number things, as digits do. Blender names an OBJ's
    /// object after its mesh too, as in "Door_Door".
    /// </summary>
    static string[] Telling(NodeName name) =>
        [
            .. name
                .Words.Distinct()
                .Where(word => !NodeName.IsNumber(word) && !IsLetter(word) && !BlankWords.Contains(word)),
        ];

    static bool IsLetter(string word) => word is [>= 'a' and <= 'z'];

    static bool Touch(Bounds one, Bounds other)
    {
        Vec3 gaps = Vec3.Max(one.Min - other.Max, other.Min - one.Max);
        double widest = Math.Max(gaps.X, Math.Max(gaps.Y, gaps.Z));
        return widest <= TouchingShare * Math.Min(one.Size.Longest, other.Size.Longest);
    }

    /// <summary>The wide, flat things that the others are shown on, which would else make one heap of them.</summary>
    static Thing[] GroundsAmong(Thing[] things)
    {
        ILookup<bool, Thing> byFlatness = things.ToLookup(thing => thing.MayBeGround);
        Thing[] others = [.. byFlatness[false]];
        return [.. byFlatness[true].Where(IsUnderOthers)];

        bool IsUnderOthers(Thing flat) =>
            others.Count(other => Touch(flat.Bounds, other.Bounds)) >= 2
            && others.All(other => flat.Length > GroundLengths * other.Length);
    }

    /// <summary>Joins each thing that is named as a part to a larger one that it touches.</summary>
    static List<Thing> WithPartsJoined(List<Thing> things)
    {
        List<Thing> owners = [];
        // A part whose name is longer than its owner's comes after it, even if it is the larger.
        foreach (Thing thing in things.OrderBy(thing => thing.IsNamedAsPart).ThenByDescending(thing => thing.Length))
        {
            Thing? owner = owners
                .Where(other => thing.MayBelongTo(other) && Touch(thing.Bounds, other.Bounds))
                .OrderByDescending(other => thing.Words.Intersect(other.Words).Count())
                .FirstOrDefault();
            if (owner is null)
                owners.Add(thing);
            else
                owner.Join(thing);
        }
        return [.. owners.OrderBy(owner => owner.Nodes[0])];
    }

    /// <summary>How many heaps some things make, if those that touch are one.</summary>
    static int CountHeaps(List<Thing> things)
    {
        List<Thing> left = [.. things];
        int heaps = 0;
        for (; left.Count > 0; heaps++)
        {
            List<Thing> heap = [left[^1]];
            left.RemoveAt(left.Count - 1);
            for (int i = 0; i < heap.Count; i++)
            {
                ILookup<bool, Thing> byTouch = left.ToLookup(other => Touch(heap[i].Bounds, other.Bounds));
                heap.AddRange(byTouch[true]);
                left = [.. byTouch[false]];
            }
        }
        return heaps;
    }

    /// <summary>Whether most things have their feet in one place, with Y or with Z up.</summary>
    static bool StandInOnePlace(List<Thing> things)
    {
        Func<Vec3, double>[] heights = [point => point.Y, point => point.Z];
        return heights.Any(height => things.Any(thing => SharesFoot(thing, height)));

        bool SharesFoot(Thing thing, Func<Vec3, double> height)
        {
            int sharing = things.Count(other =>
                Math.Abs(height(thing.Bounds.Min - other.Bounds.Min))
                    <= FootShare * Math.Min(height(thing.Bounds.Size), height(other.Bounds.Size))
                && PassThrough(thing.Bounds, other.Bounds)
            );
            return sharing >= LeastStandingShare * things.Count;
        }
    }

    static bool PassThrough(Bounds one, Bounds other)
    {
        Vec3 shared = Vec3.Min(one.Max, other.Max) - Vec3.Max(one.Min, other.Min);
        Vec3 needed = Vec3.Min(one.Size, other.Size) * 0.25;
        return shared.X >= needed.X && shared.Y >= needed.Y && shared.Z >= needed.Z;
    }

    /// <param name="things">With their parts joined.</param>
    /// <param name="name">That of the file or the group that holds them.</param>
    static bool AreProps(List<Thing> things, NodeName name)
    {
        if (things.Count < 2)
            return false;
        bool isCollection = NamesCollection(name);
        string[] ownWords = Telling(name);
        // In "desk.glb", whatever is beside the node "desk" goes with it.
        if (!isCollection && things.Any(thing => thing.Words.Length > 0 && thing.Words.All(ownWords.Contains)))
            return false;

        int kinds = things.Where(thing => !thing.IsNamedAsPart).Select(thing => thing.Kind).Distinct().Count();
        int heaps = CountHeaps(things);
        bool standApart = heaps >= 2 && 2 * heaps >= things.Count;
        if (standApart)
            return isCollection || kinds >= 2 || heaps >= LeastOfOneName;
        return kinds >= (isCollection ? 2 : LeastInOnePlace) && StandInOnePlace(things);
    }

    /// <summary>The props among some nodes and in their groups; none if they are one.</summary>
    List<Thing> PropsAmong(IEnumerable<int> nodes, NodeName name, int depth)
    {
        int[] tops = Unwrapped(nodes);
        if (tops.Length is < 2 or > MostNodes)
            return [];
        Thing[] all = [.. tops.Select(ToThing)];
        Thing[] grounds = GroundsAmong(all);
        List<Thing> things = WithPartsJoined([.. all.Except(grounds)]);
        if (!AreProps(things, name))
            return [];
        leftOut.AddRange(grounds.Select(ground => (LabelOf(ground), "the ground of the scene")));
        return [.. things.SelectMany(thing => PropsIn(thing, depth).DefaultIfEmpty(thing))];
    }

    List<Thing> PropsIn(Thing group, int depth)
    {
        if (depth == DeepestGroup || group.Nodes is not [int node] || tree.HasOwnTriangles(node))
            return [];
        return PropsAmong(tree.ChildrenOf(node), tree.NameOf(node), depth + 1);
    }

    /// <summary>The nodes that hold triangles, from under the lone roots that exporters wrap a scene in.</summary>
    int[] Unwrapped(IEnumerable<int> nodes)
    {
        int[] tops = [.. nodes.Where(tree.HoldsTriangles)];
        while (tops is [int wrapper] && !tree.HasOwnTriangles(wrapper))
            tops = [.. tree.ChildrenOf(wrapper).Where(tree.HoldsTriangles)];
        return tops;
    }

    Thing ToThing(int node)
    {
        ModelShape[] shapes = [.. tree.Shown([node]).Select(member => member.Shape).OfType<ModelShape>()];
        return new Thing([node], Telling(tree.NameOf(node)), tree.BoundsOf(node), shapes);
    }

    string LabelOf(Thing prop) => string.Join(ModelReader.PartSign, prop.Nodes.Select(node => tree.Labels[node]));

    /// <summary>A node that may be a prop, followed by those that are its parts.</summary>
    sealed record Thing(List<int> Nodes, string[] Words, Bounds Bounds, ModelShape[] Shapes)
    {
        public Bounds Bounds { get; private set; } = Bounds;

        public double Length => Bounds.Size.Length;

        public string Kind => string.Join(" ", Words);

        public bool IsNamedAsPart => Words.Length == 0 || PartWords.Contains(Words[^1]);

        public bool MayBeGround =>
            Words.All(GroundWords.Contains) && Bounds.Size.Y < GroundThickness * Math.Min(Bounds.Size.X, Bounds.Size.Z);

        double Volume => Bounds.Size.X * Bounds.Size.Y * Bounds.Size.Z;

        /// <summary>
        /// "Door" may be a part of anything, and "Fridge door" only of a fridge. "Cabinet drawer" is a part of
        /// "Cabinet", unless it is about as large: then it is a cabinet with drawers.
        /// </summary>
        public bool MayBelongTo(Thing other)
        {
            string[] ownerWords = [.. Words.SkipLast(1)];
            if (!IsNamedAsPart || !ownerWords.All(other.Words.Contains))
                return false;
            return ownerWords.Length == 0 || other.IsNamedAsPart || Volume < MostPartShare * other.Volume;
        }

        public void Join(Thing part)
        {
            Nodes.AddRange(part.Nodes);
            Bounds = Bounds.With(part.Bounds.Min).With(part.Bounds.Max);
        }

        public bool Repeats(Thing other) => Kind == other.Kind && Shapes.SequenceEqual(other.Shapes);
    }
}
