namespace Decorum.Blackboard;

/// <summary>A module with one input: what it read and made when it last ran.</summary>
internal sealed class Activation(Runner runner, Fact input)
{
    public Runner Runner { get; } = runner;

    public Fact Input { get; } = input;

    public List<Watch> Reads { get; set; } = [];

    public List<Fact> Made { get; set; } = [];

    /// <summary>It is due to run. One that is cancelled stays in its runner's queue, with this cleared.</summary>
    public bool Waiting { get; set; }
}
