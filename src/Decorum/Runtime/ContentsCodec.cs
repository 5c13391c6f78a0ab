namespace Decorum.Runtime;

/// <summary>
/// The contents of one room or tile as bits, without loss. Props and words are indexes into the save's tables, and each
/// item is told by how it differs from its parent and from the item before it.
/// </summary>
/// <remarks>
/// The same code writes and reads, so the two cannot disagree. Each <c>Code</c> method is given what to write, or null
/// when reading, and returns what the bits say. It may branch only on what <see cref="BitStream"/> returns. The order
/// of the calls and every constant here are part of the save format.
/// </remarks>
internal sealed class ContentsCodec
{
    /// <summary>Lengths are stored in tenths of a millimetre, to which items are rounded.</summary>
    const double StepsPerMetre = 1e4;

    const int NoParent = -1;

    /// <summary>A mount is always this many bits.</summary>
    const int MountBits = 3;

    /// <summary>An id whose number is as large as this is stored as plain text.</summary>
    const long IdNumberLimit = 1_000_000;

    readonly BitStream bits;
    readonly SaveGame save;
    readonly Streamable place;
    readonly RotationCodec rotations;

    /// <summary>Finds today's prop for a saved one. Null when writing.</summary>
    readonly Func<SavedProp, RestoredProp>? restore;

    /// <summary>The items so far, and where among them each id is.</summary>
    readonly List<LiveItem> items = [];
    readonly Dictionary<string, int> indexById = [];

    /// <summary>The number that an id last had, for each prefix and word.</summary>
    readonly Dictionary<(string Prefix, string Word), long> lastIdNumbers = [];

    // Neighbours often share these, as books on a shelf do, and then each costs one bit.
    int lastParent = NoParent;
    int lastProp = -1;
    long lastHeight;

    /// <summary>What items with no parent are measured from. It is stored with the first of them.</summary>
    Vec3? origin;

    ContentsCodec(BitStream bits, SaveGame save, Streamable place, Func<SavedProp, RestoredProp>? restore)
    {
        this.bits = bits;
        this.save = save;
        this.place = place;
        this.restore = restore;
        rotations = new RotationCodec(bits);
    }

    /// <summary>Makes the record of a place, and adds to the save's tables whatever that needs.</summary>
    public static byte[] Write(Contents contents, SaveGame save, Streamable place)
    {
        var bits = new BitStream();
        new ContentsCodec(bits, save, place, restore: null).CodeContents(contents);
        return bits.ToArray();
    }

    public static Contents Read(byte[] record, SaveGame save, Streamable place, Func<SavedProp, RestoredProp> restore)
    {
        var codec = new ContentsCodec(new BitStream(record), save, place, restore);
        return codec.CodeContents(null);
    }

    Contents CodeContents(Contents? given)
    {
        SceneRoom? room = CodeRoom(given?.Room);
        long count = bits.Unsigned(given?.Items.Count ?? 0, UsualBits.ItemCount);
        for (int i = 0; i < count; i++)
        {
            LiveItem live = CodeItem(given?.Items[i]);
            items.Add(live);
            indexById[live.Item.Id] = i;
        }
        return new Contents(room, items) { Origin = origin };
    }

    /// <summary>Only a room's materials are stored. Its walls come from the plan.</summary>
    SceneRoom? CodeRoom(SceneRoom? given)
    {
        if (!bits.Flag(given is not null))
            return null;
        return new SceneRoom(place.Room!)
        {
            FloorMaterial = CodeMaterial(given?.FloorMaterial),
            WallMaterial = CodeMaterial(given?.WallMaterial),
            Finish = CodeFinish(given?.Finish),
        };
    }

    Material? CodeMaterial(Material? given)
    {
        if (!bits.Flag(given is not null))
            return null;
        return new Material(CodeWord(given?.Name), CodeWord(given?.Colour), CodeWord(given?.Pattern));
    }

    /// <summary>Only a finish's name is stored.</summary>
    Finish? CodeFinish(Finish? given)
    {
        if (!bits.Flag(given is not null))
            return null;
        return new Finish(CodeWord(given?.Name), [], new Dictionary<string, string>());
    }

    string CodeWord(string? given)
    {
        int index = given is null ? 0 : save.Words.Intern(given);
        return save.Words[(int)bits.Unsigned(index, UsualBits.WordIndex)];
    }

    LiveItem CodeItem(LiveItem? given)
    {
        Item? item = given?.Item;
        Item? parent = CodeParent(item?.Parent);
        SavedProp prop = CodeProp(item?.Prop);
        string id = CodeId(item?.Id, parent?.Id ?? place.Id, prop.Name);
        Mount mount = CodeMount(item?.Mount, prop.Mount);
        Vec3 position = CodePosition(item?.Position ?? default, parent);
        Quat rotation = rotations.Code(item?.Rotation ?? default);
        Vec2[] uses = CodeUsePoints(item?.Use, position.Flat);
        Rarities rarities = CodeRarities(given, usual: new Rarities(prop.Scale, null, null, parent?.Id));
        if (given is not null)
        {
            save.Roles.Keep(given.Item);
            return given;
        }

        RestoredProp restored = restore!(prop);
        var read = new Item(id, restored.Prop, position, rotation)
        {
            Room = place.Room?.Id,
            Parent = rarities.ParentId,
            Mount = mount,
            Scale = rarities.Scale,
            Use = uses,
        };
        return new LiveItem(save.Roles.Restore(read))
        {
            State = rarities.State,
            Due = rarities.Due,
            Lost = restored.Lost,
        };
    }

    /// <summary>An item's parent, by how far back it is; or null if it is not among the items so far.</summary>
    Item? CodeParent(string? givenId)
    {
        int given = givenId is null ? NoParent : indexById.GetValueOrDefault(givenId, NoParent);
        if (!bits.Flag(given == lastParent))
        {
            int newest = items.Count - 1;
            if (bits.Flag(given == NoParent))
                lastParent = NoParent;
            else
                lastParent = newest - (int)bits.Unsigned(newest - given, UsualBits.ItemsBack);
        }
        return lastParent < 0 ? null : items[lastParent].Item;
    }

    SavedProp CodeProp(Prop? given)
    {
        int index = given is null ? 0 : save.Props.Intern(SavedProp.Of(given));
        if (!bits.Flag(index == lastProp))
            lastProp = (int)bits.Unsigned(index, UsualBits.PropIndex);
        return save.Props[lastProp];
    }

    /// <summary>
    /// Most ids are a prefix (the id of the parent or the place), a slash, a word that is often the prop's name, and
    /// the next number for that word. Any other is stored as text.
    /// </summary>
    string CodeId(string? given, string prefix, string propName)
    {
        (string Word, long Number)? parts = given is null ? null : SplitId(given, prefix, propName);
        if (!bits.Flag(parts is not null))
            return bits.Text(given);

        string word = bits.Flag(parts?.Word == propName) ? propName : CodeWord(parts?.Word);
        long number = lastIdNumbers.GetValueOrDefault((prefix, word)) + 1;
        if (!bits.Flag(parts?.Number == number))
            number = bits.Unsigned(parts?.Number ?? 0, UsualBits.IdNumber);
        lastIdNumbers[(prefix, word)] = number;
        return given ?? JoinId(prefix, word, number);
    }

    /// <summary>The parts from which <see cref="JoinId"/> makes exactly this id, if there are any.</summary>
    static (string Word, long Number)? SplitId(string id, string prefix, string propName)
    {
        if (!id.StartsWith(prefix + "/", StringComparison.Ordinal))
            return null;
        string[] parts = id[(prefix.Length + 1)..].Split('.');
        string word = parts[0];
        long number = 1;
        if (parts.Length == 2 && long.TryParse(parts[1], out long parsed) && parsed is > 1 and < IdNumberLimit)
            number = parsed;
        if (id != JoinId(prefix, word, number))
            return null;

        // The table of words only grows, so it is not given names that are unlikely to come again.
        bool isReusable = word == propName || word.All(c => char.IsLetter(c) || c == '-');
        return isReusable ? (word, number) : null;
    }

    static string JoinId(string prefix, string word, long number) =>
        number == 1 ? $"{prefix}/{word}" : Invariant($"{prefix}/{word}.{number}");

    Mount CodeMount(Mount? given, Mount usual)
    {
        if (bits.Flag(given == usual))
            return usual;
        return (Mount)bits.Bits((int)(given ?? 0), MountBits);
    }

    Vec3 CodePosition(Vec3 given, Item? parent)
    {
        Vec3 from = parent?.Position ?? CodeOrigin();
        if (!bits.Flag(ToSteps(given.Y) == lastHeight))
            lastHeight = CodeSteps(given.Y, from.Y, UsualBits.Height);
        int usualBits = parent is null ? UsualBits.FromOrigin : UsualBits.FromParent;
        return CodePoint(given.Flat, from.Flat, usualBits).AtHeight(lastHeight / StepsPerMetre);
    }

    /// <summary>
    /// The corner of the place in whole metres. It is stored so that the record does not depend on where the plan now
    /// puts the room.
    /// </summary>
    Vec3 CodeOrigin()
    {
        origin ??= new Vec3(
            bits.Signed(Portable.Floor(place.Area.Min.X), UsualBits.OriginAcross),
            bits.Signed(Portable.Floor(place.Room?.Floor ?? 0), UsualBits.OriginHeight),
            bits.Signed(Portable.Floor(place.Area.Min.Z), UsualBits.OriginAcross)
        );
        return origin.Value;
    }

    Vec2[] CodeUsePoints(IReadOnlyList<Vec2>? given, Vec2 position)
    {
        int count = (int)bits.Unsigned(given?.Count ?? 0);
        Vec2[] points = count == 0 ? [] : new Vec2[count];
        for (int i = 0; i < count; i++)
            points[i] = CodePoint(given?[i] ?? default, position, UsualBits.UsePoint);
        return points;
    }

    /// <summary>One flag says whether any of them is unusual, and only then has each a flag of its own.</summary>
    Rarities CodeRarities(LiveItem? live, Rarities usual)
    {
        Rarities given = live is null ? usual : new Rarities(live.Item.Scale, live.State, live.Due, live.Item.Parent);
        if (!bits.Flag(given != usual))
            return usual;
        double scale = bits.Flag(given.Scale != usual.Scale) ? bits.Real(given.Scale) : usual.Scale;
        string? state = bits.Flag(given.State is not null) ? bits.Text(given.State) : null;
        double? due = bits.Flag(given.Due is not null) ? bits.Real(given.Due ?? 0) : null;
        string? parentId = bits.Flag(given.ParentId != usual.ParentId) ? bits.Text(given.ParentId) : usual.ParentId;
        return new Rarities(scale, state, due, parentId);
    }

    Vec2 CodePoint(Vec2 given, Vec2 from, int usualBits)
    {
        long x = CodeSteps(given.X, from.X, usualBits);
        long z = CodeSteps(given.Z, from.Z, usualBits);
        return new Vec2(x / StepsPerMetre, z / StepsPerMetre);
    }

    /// <summary>Stores a coordinate as its difference from a known one, and returns it in steps.</summary>
    long CodeSteps(double given, double from, int usualBits)
    {
        long start = ToSteps(from);
        return start + bits.Signed(ToSteps(given) - start, usualBits);
    }

    static long ToSteps(double metres) => (long)Math.Floor(metres * StepsPerMetre + 0.5);

    /// <summary>What few items have: their own scale, a state, a due time, or a parent not listed earlier.</summary>
    readonly record struct Rarities(double Scale, string? State, double? Due, string? ParentId);

    /// <summary>The size of number for which each field's code is shortest. Larger ones fit, in more bits.</summary>
    static class UsualBits
    {
        public const int ItemCount = 6;
        public const int WordIndex = 6;
        public const int PropIndex = 7;
        public const int ItemsBack = 3;
        public const int IdNumber = 2;

        // In metres.
        public const int OriginAcross = 8;
        public const int OriginHeight = 1;

        // In steps: 11 bits reach 0.2 m, and 14 bits 1.6 m.
        public const int FromParent = 11;
        public const int Height = 12;
        public const int UsePoint = 13;
        public const int FromOrigin = 14;
    }
}
