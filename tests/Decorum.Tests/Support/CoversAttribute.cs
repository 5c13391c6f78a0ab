using Xunit.v3;

namespace Decorum.Tests;

/// <summary>
/// Says that a test fails when any one of some keys of the recipe language is ignored. <c>-trait key=rule.gap</c> runs
/// the tests of one key.
/// </summary>
/// <param name="map">The kind of map that has them, as the schema names it.</param>
/// <param name="keys">With spaces between them.</param>
[AttributeUsage(AttributeTargets.Method, AllowMultiple = true)]
sealed class CoversAttribute(string map, string keys) : Attribute, ITraitAttribute
{
    public IEnumerable<string> Keys => keys.Split(' ').Select(key => $"{map}.{key}");

    public IReadOnlyCollection<KeyValuePair<string, string>> GetTraits() =>
        [.. Keys.Select(key => KeyValuePair.Create("key", key))];
}
