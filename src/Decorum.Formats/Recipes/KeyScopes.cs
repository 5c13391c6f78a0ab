namespace Decorum.Formats.Recipes;

/// <summary>Where the keys of one kind of map apply, in words for a warning.</summary>
internal sealed class KeyScopes(params (string Keys, string Scope)[] scopes)
{
    public static KeyScopes OfRules { get; } =
        new(
            ("weight", "to a choice of a one-of"),
            ("stage", "to a rule that is not inside another"),
            ("in", "to a quota of a level"),
            ("per", "when \"count\" is a range, or is left out"),
            ("until", "to a rule that is not a companion or a unit of a run"),
            ("length corner", "to a run"),
            ("at", "to a rule with \"what\"; the units of a run go along a wall, and a net uses its anchors"),
            ("anchor", "when \"at\" is anchor or is left out, and not to a run or a net"),
            ("jitter", "on an anchor"),
            ("gap", "to a companion that is beside, around, above or opposite its parent"),
            ("spacing", "to a companion that is around its parent"),
            ("flush sight", "to a companion; a relation has its own \"sight\""),
            ("shift", "to a companion, and when \"at\" is centre, free, ceiling or anchor"),
            ("turn", "when \"at\" is centre, free, ceiling or anchor, or beside, around, on or below a parent"),
            ("hang", "where a prop can hang on a wall"),
            ("deviation", "to a prop on the floor or on a surface, and not to a net"),
            ("clear prefer with properties", "to a prop or a run, and not to a net"),
            (
                "align",
                "as centre or end to a wall or the open floor, "
                    + "and to a companion as a part of the side or top that it is at"
            ),
            (
                "facing",
                "as room in a corner, as along at a wall, "
                    + "and as parent, away or same beside a parent; away also on or below it"
            )
        );

    public static KeyScopes OfLayers { get; } =
        new(
            ("weight", "to the first layer of a choice of a one-of"),
            ("density", "to a scatter, a cluster or a row that has no \"count\""),
            ("arrange count align", "to a layer with \"what\", unless that layer gives its own")
        );

    public static KeyScopes OfEdges { get; } =
        new(
            ("width height by stand-ins matching jitter shift turn fill must most unique", "to an edge with \"create\"")
        );

    public static KeyScopes OfRelations { get; } =
        new(
            ("distance", "to near and far-from"),
            ("sight", "to a relation that has one target, which far-from has not"),
            ("opposite under", "to a query, a door or a window; use near or facing for a corner or the centre")
        );

    public string Advice(string key)
    {
        foreach (var (keys, scope) in scopes)
        {
            if (keys.Split(' ').Any(known => Node.SameKey(known, key)))
                return $"It applies {scope}. Remove it, or move it.";
        }
        return "Another key, here or on each rule or layer inside this one, overrides it. Remove one.";
    }
}
