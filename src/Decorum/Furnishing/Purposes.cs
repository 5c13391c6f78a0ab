namespace Decorum.Furnishing;

/// <summary>Gives every room a purpose that has a recipe.</summary>
internal static class Purposes
{
    /// <param name="rooms">
    /// The rooms of a resolved plan, with their depths. One that repeats another gets none here.
    /// </param>
    /// <param name="book">The recipes and the sets of purposes.</param>
    /// <param name="fallback">A recipe or a set, for the rooms that have no purpose.</param>
    /// <param name="draws">The plan's randomness.</param>
    public static Room[] Settle(Room[] rooms, RecipeBook book, string? fallback, Draws draws)
    {
        string? name = fallback is null ? null : KnownName(fallback, book);
        rooms = [.. rooms.Select(WithPlainPurpose)];
        if (name is not null && rooms.Any(NeedsOne))
        {
            if (book.Sets.TryGetValue(name, out PurposeSet? set))
                rooms = new PurposeDealer(rooms, set, book, draws.For("purposes")).Deal();
            else
                rooms = [.. rooms.Select(room => NeedsOne(room) ? room with { Purpose = name } : room)];
        }

        foreach (Room room in rooms.Where(room => room.Purpose is not null || NeedsOne(room)))
            CheckHasRecipe(room, book);
        return rooms;
    }

    public static bool NeedsOne(Room room) => room.Purpose is null && room.Repeats is null && !room.IsLeftAlone;

    static Room WithPlainPurpose(Room room) =>
        room.Purpose is null ? room : room with { Purpose = Spelling.Plain(room.Purpose) };

    /// <summary>The name of a recipe or a set, as the book spells it.</summary>
    static string KnownName(string typed, RecipeBook book)
    {
        string name = Spelling.Plain(typed);
        if (book.Recipes.ContainsKey(name) || book.Sets.ContainsKey(name))
            return name;
        string guess = Spelling.DidYouMean(name, book.Recipes.Keys.Concat(book.Sets.Keys));
        throw new DecorumException($"no recipe or set of purposes is named \"{typed}\".{guess} {Choices(book)}");
    }

    static void CheckHasRecipe(Room room, RecipeBook book)
    {
        if (room.Purpose is null)
        {
            throw room.Error(
                $"it has no purpose. Give it one, or name one for all such rooms with --purpose. {Choices(book)}"
            );
        }
        if (book.Recipes.ContainsKey(room.Purpose))
            return;
        string guess = Spelling.DidYouMean(room.Purpose, book.Recipes.Keys);
        throw room.Error($"no recipe named \"{room.Purpose}\".{guess} {Choices(book)}", room.PurposeSource);
    }

    /// <summary>The end of a message, which lists what the user could have written.</summary>
    static string Choices(RecipeBook book)
    {
        string purposes = $"The purposes are {Spelling.List(book.Recipes.Keys)}.";
        if (book.Sets.Count == 0)
            return purposes;
        return $"{purposes} The sets for --purpose are {Spelling.List(book.Sets.Keys)}.";
    }
}
