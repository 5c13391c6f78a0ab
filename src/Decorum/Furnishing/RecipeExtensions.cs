namespace Decorum.Furnishing;

/// <summary>A game's own relations, constraints and score terms, by the names that its recipes use for them.</summary>
public sealed class RecipeExtensions
{
    /// <summary>Written like the built-in ones, as in <c>prefer: {name: window}</c>.</summary>
    public IDictionary<string, IRelation> Relations { get; } = new Dictionary<string, IRelation>();

    /// <summary>Written as a bare name, as in <c>must: name</c>.</summary>
    public IDictionary<string, IConstraint> Constraints { get; } = new Dictionary<string, IConstraint>();

    /// <summary>Given a weight, as in <c>score: {name: 2}</c>.</summary>
    public IDictionary<string, IScoreTerm> ScoreTerms { get; } = new Dictionary<string, IScoreTerm>();
}
