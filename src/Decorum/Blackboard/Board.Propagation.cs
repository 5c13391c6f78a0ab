namespace Decorum.Blackboard;

// How a change spreads. A claim on a fact sets its first stage, and each modifier of its type sets the next. The last
// stage is published, which wakes the modules that take the fact as input and those whose queries it answers.
public sealed partial class Board
{
    /// <summary>Takes in what a run read, in place of what the last one did.</summary>
    internal void CommitReads(Activation activation, Work work)
    {
        foreach (Watch watch in activation.Reads)
            tables[watch.Type].RemoveWatch(watch);
        activation.Reads = work.Reads;
        foreach (Watch watch in activation.Reads)
        {
            watch.Asker = activation;
            TableOf(watch.Type).AddWatch(watch);
        }
    }

    /// <summary>Takes in what a run made, in place of what the last one did.</summary>
    internal void CommitOutputs(Activation activation, Work work)
    {
        List<Fact> madeBefore = activation.Made;
        activation.Made = work.Outputs.ConvertAll(output => FactOf(output.Type, output.Id));
        for (int i = 0; i < work.Outputs.Count; i++)
            SetClaim(activation.Made[i], activation, work.Outputs[i].Value);

        // Most runs are the first for their input, and are spared the set that Except builds.
        if (madeBefore.Count > 0)
        {
            foreach (Fact dropped in madeBefore.Except(activation.Made))
                SetClaim(dropped, activation, value: null);
        }
        if (activation.Runner.Module.IsModifier)
            SetStage(activation.Input, activation.Runner.Stage + 1, work.Modified);
    }

    /// <summary>Undoes a module's work on an input. A run that was waiting is cancelled.</summary>
    internal void Retire(Runner runner, Fact input)
    {
        if (!runner.Activations.Remove(input.Id, out Activation? activation))
            return;
        if (activation.Waiting)
            runner.MergedRuns++;
        activation.Waiting = false;

        var emptyRun = new Work(this, input);
        CommitReads(activation, emptyRun);
        CommitOutputs(activation, emptyRun);
    }

    /// <summary>Says what a maker, or with null the user, makes a fact to be. A null value withdraws that.</summary>
    void SetClaim(Fact fact, Activation? maker, object? value)
    {
        Touch(fact);
        fact.Table.Version++;
        Activation? makerBefore = fact.WinningMaker;
        fact.SetClaim(maker, value);
        SetStage(fact, 0, fact.WinningValue);

        // An equal value from another maker is still a change, since the fact then has another parent.
        if (fact.WinningMaker != makerBefore && fact.Value is not null)
            Publish(fact, fact.Value);
    }

    /// <summary>Passes a changed value on to the next modifier, or after the last one to readers.</summary>
    void SetStage(Fact fact, int stage, object? value)
    {
        if (Equals(fact.Stages[stage], value))
            return;
        fact.Stages[stage] = value;
        if (stage == fact.Table.Modifiers.Count)
            Publish(fact, value);
        else
            WakeOrRetire(fact.Table.Modifiers[stage], fact, value);
    }

    /// <summary>Shows readers a new value, and wakes all that depends on it.</summary>
    void Publish(Fact fact, object? value)
    {
        Fact? parent = value is null ? null : fact.WinningMaker?.Input;
        if (ReferenceEquals(value, fact.Value) && parent == fact.Parent)
            return;
        Touch(fact);
        foreach (Watch watch in fact.Table.Publish(fact, value, parent))
            watch.Asker.Runner.Wake(watch.Asker.Input);
        foreach (Runner consumer in fact.Table.Consumers)
            WakeOrRetire(consumer, fact, value);
    }

    void WakeOrRetire(Runner runner, Fact input, object? value)
    {
        if (value is null)
            Retire(runner, input);
        else
            runner.Wake(input);
    }
}
