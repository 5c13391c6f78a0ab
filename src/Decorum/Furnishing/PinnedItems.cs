namespace Decorum.Furnishing;

/// <summary>
/// The items that the designer has pinned. They are placed before anything else, and a rule that asks for such a thing
/// adopts the pinned one in place of adding another.
/// </summary>
internal sealed partial class PinnedItems(Space space)
{
    readonly RefList<Adoption> adopted = new();

    Catalogue? catalogue;

    Setting? roomSetting;

    Recipe recipe = Recipe.None;

    public bool Any => Room.Pins.Count > 0 || Deleted is not null;

    /// <summary>
    /// In a room that is being mended, what the designer has deleted. Rules adopt those too, by the complements of
    /// their indexes, and they adopt kept items as they do pins.
    /// </summary>
    public DeletedItem[]? Deleted { get; private set; }

    /// <summary>Lower it to take back the latest adoptions.</summary>
    public int AdoptedCount
    {
        get => adopted.Count;
        set => adopted.Count = value;
    }

    Room Room => space.Site.Room;

    public void Reset(Setting setting, Recipe ofRoom, DeletedItem[]? deleted)
    {
        recipe = ofRoom;
        adopted.Count = 0;
        catalogue = setting.Catalogue;
        roomSetting = setting;
        Deleted = deleted;
    }

    /// <summary>A kept or deleted item, with any parent, that is what the level has sent the room to place.</summary>
    /// <param name="rule">The errand's.</param>
    /// <param name="mayBeTaken">A key that is gone has been picked up by a player, and is not to be put back.</param>
    public int? FindForErrand(PropRule rule, bool mayBeTaken) =>
        FindKept(rule, parent: null, isChoosy: false) ?? (mayBeTaken ? FindDeleted(rule, null, isChoosy: false) : null);

    /// <summary>Whether anything that is in the room, or was deleted from it, answers a request.</summary>
    public bool IsAnswered(Want want) => want.Queries.Any(space.Holds) || IsDeleted(want);

    public bool IsDeleted(Want want) => Deleted?.Any(gone => BodyOf(gone) is { } body && want.Matches(body)) == true;

    public void Adopt(int item, PropRule rule) => adopted.Add(new Adoption(item, rule));

    public IEnumerable<int> AdoptedSince(int count) =>
        adopted.Span[count..].ToArray().Select(adoption => adoption.Item);

    /// <summary>A pinned item that answers a rule for a parent, and that no other rule has adopted.</summary>
    public int? FindFor(PropRule rule, int parent) => Find(rule, parent, isChoosy: parent < 0 && !rule.Required);

    /// <summary>Whether a pinned item is reason to follow a rule, and to prefer it to other choices.</summary>
    public bool HasOwn(PropRule rule) => Find(rule, parent: -1, isChoosy: true) is not null;

    /// <summary>The prop of a pinned item that a rule has adopted for a parent, if there is one.</summary>
    public Body? AdoptedBy(PropRule rule, int parent)
    {
        foreach (Adoption adoption in adopted.Span)
        {
            if (
                adoption.Item >= 0
                && ReferenceEquals(adoption.Rule, rule)
                && space.Items[adoption.Item].Parent == parent
            )
                return space.Items[adoption.Item].Body;
        }
        return null;
    }

    /// <summary>Whether any rule has adopted an item that answers a request.</summary>
    public bool AnyAdopted(Want want)
    {
        foreach (Adoption adoption in adopted.Span)
        {
            if (adoption.Item < 0 ? adoption.Rule.Want == want : want.Matches(space.Items[adoption.Item].Body))
                return true;
        }
        return false;
    }

    public IEnumerable<int> NotAdopted()
    {
        for (int index = 0; index < space.Items.Count && space.Items[index].Pinned; index++)
        {
            if (!IsAdopted(index))
                yield return index;
        }
    }

    /// <summary>Says that a pinned item stays, though it breaks a condition of the rule that has adopted it.</summary>
    public void WarnOf(int item, in Verdict verdict)
    {
        ref readonly Placement pinned = ref space.Items[item];
        if (pinned.Pin < 0)
            return;
        string message =
            $"room \"{Room.Id}\": \"{pinned.Name}\" stays where it is pinned, though it {verdict.InWords()}.";
        space.Warn(Room.Pins[pinned.Pin].Source, message);
    }

    int? Find(PropRule rule, int parent, bool isChoosy)
    {
        // The level has counted the pins already, and asks only for what they leave.
        if (rule.Role is { IsErrand: true })
            return null;
        if (Deleted is not null)
            return FindKept(rule, parent, isChoosy);
        for (int index = 0; index < space.Items.Count && space.Items[index].Pinned; index++)
        {
            ref readonly Placement item = ref space.Items[index];
            bool answers = Serves(item.Body, rule);
            if (answers && item.Parent == parent && !IsAdopted(index) && !(isChoosy && IsMakeshift(item.Body, rule)))
                return index;
        }
        return null;
    }

    /// <summary>
    /// Whether a rule would only fall back on a prop that another asks for outright. A pinned armchair is then the
    /// reading corner's, and does not cost the room its sofa.
    /// </summary>
    bool IsMakeshift(Body body, PropRule rule) =>
        !AsksFirstFor(rule, body) && recipe.Rules.SelectMany(Census.PropRules).Any(other => AsksFirstFor(other, body));

    static bool AsksFirstFor(PropRule rule, Body body) => rule.Want.Queries is [var first, ..] && first.Matches(body);

    bool IsAdopted(int item)
    {
        foreach (Adoption adoption in adopted.Span)
        {
            if (adoption.Item == item)
                return true;
        }
        return false;
    }

    /// <summary>
    /// Among kept items a rule takes one that it named, then one that it named and the designer has deleted, and then
    /// any that answers it.
    /// </summary>
    int? FindKept(PropRule rule, int? parent, bool isChoosy)
    {
        int? other = null;
        for (int index = 0; index < space.Items.Count && space.Items[index].IsGiven; index++)
        {
            ref readonly Placement item = ref space.Items[index];
            bool isForParent = parent is null
                ? item.Pin < 0 && item.Role?.Opens == rule.Role?.Opens
                : item.Parent == parent;
            if (!isForParent || !Answers(item, rule) || IsAdopted(index))
                continue;
            if (!item.IsByHand && Census.Names(rule, item.Name, item.Body))
                return index;
            if (!(isChoosy && IsMakeshift(item.Body, rule)))
                other ??= index;
        }
        // A lock gets its key whatever was deleted.
        return rule.Role?.Opens is null ? FindDeleted(rule, parent, isChoosy) ?? other : other;
    }

    /// <summary>A rule that asks for anything that suits the room knows its items by their names alone.</summary>
    bool Answers(in Placement item, PropRule rule) =>
        rule.Want.Queries.Length == 0 ? Census.Names(rule, item.Name, item.Body) : Serves(item.Body, rule);

    bool Serves(Body body, PropRule rule) =>
        (rule.Want.Matches(body) && rule.Want.AdmitsSize(body.Prop)) || MakesDoWith(body, rule);

    bool MakesDoWith(Body body, PropRule rule) => roomSetting!.With(rule.Change).MakesDoWith(rule.Want, body);

    int? FindDeleted(PropRule rule, int? parent, bool isChoosy)
    {
        string? parentId = parent >= 0 ? space.Items[parent.Value].Id ?? "" : null;
        for (int index = 0; index < Deleted!.Length; index++)
        {
            DeletedItem gone = Deleted[index];
            if ((parent is null || gone.Parent == parentId) && !IsAdopted(~index) && WasFor(gone, rule, isChoosy))
                return ~index;
        }
        return null;
    }

    bool WasFor(DeletedItem gone, PropRule rule, bool isChoosy)
    {
        string name = ItemIds.NameOf(gone.Id);
        if (BodyOf(gone) is not { } body)
            return Census.Names(rule, name, body: null);
        bool answers = rule.Want.Matches(body) || MakesDoWith(body, rule);
        return answers && !(isChoosy && !Census.Names(rule, name, body) && IsMakeshift(body, rule));
    }

    Body? BodyOf(DeletedItem gone) => gone.Prop is null ? null : catalogue!.Find(gone.Prop);

    /// <summary>A pinned item, and the rule that has taken it as its own.</summary>
    readonly record struct Adoption(int Item, PropRule Rule);
}
