namespace Decorum.Blackboard;

/// <summary>
/// A step of generation. It is run once for each object of its input type: when that is added, and again when that or
/// anything else that it read is modified. When the input is deleted, so is what was made from it. It keeps no state.
/// </summary>
public sealed class Module
{
    Module(string name, Type input, Action<object, Work> run, bool isModifier = false)
    {
        Name = name;
        Input = input;
        Run = run;
        IsModifier = isModifier;
    }

    /// <summary>What graphs and errors call it.</summary>
    public string Name { get; }

    internal Type Input { get; }

    internal Action<object, Work> Run { get; }

    /// <summary>It changes its input before any other module sees it.</summary>
    internal bool IsModifier { get; }

    /// <summary>A module that makes whatever it likes with <see cref="Work.Make"/>.</summary>
    public static Module For<T>(string name, Action<T, Work> run)
        where T : class => new(name, typeof(T), (input, work) => run((T)input, work));

    /// <summary>Makes one object from each, with the same id; or none, for null.</summary>
    public static Module Converter<TIn, TOut>(string name, Func<TIn, Work, TOut?> convert)
        where TIn : class
        where TOut : class
    {
        return For<TIn>(name, Convert);

        void Convert(TIn input, Work work)
        {
            if (convert(input, work) is { } output)
                work.Make(work.Id, output);
        }
    }

    /// <summary>Makes many objects from each. Their ids are the input's, a slash and their key.</summary>
    public static Module Distributor<TIn, TOut>(
        string name,
        Func<TIn, Work, IEnumerable<(string Key, TOut Value)>> distribute
    )
        where TIn : class
        where TOut : class
    {
        return For<TIn>(name, Distribute);

        void Distribute(TIn input, Work work)
        {
            foreach (var (key, output) in distribute(input, work))
                work.Make($"{work.Id}/{key}", output);
        }
    }

    /// <summary>
    /// Replaces each object by another of its type, or by null to remove it. Several apply in the order in which they
    /// are listed.
    /// </summary>
    public static Module Modifier<T>(string name, Func<T, Work, T?> modify)
        where T : class
    {
        return new Module(name, typeof(T), Modify, isModifier: true);

        void Modify(object input, Work work) => work.Modified = modify((T)input, work);
    }

    /// <summary>Removes each object for as long as a condition fails.</summary>
    public static Module Constraint<T>(string name, Func<T, Work, bool> holds)
        where T : class => Modifier<T>(name, (input, work) => holds(input, work) ? input : null);

    /// <summary>Makes one object, whose id is the module's name, from all those of a type.</summary>
    public static Module Collector<TIn, TOut>(string name, Func<IReadOnlyList<TIn>, Work, TOut> collect)
        where TIn : class
        where TOut : class
    {
        // A board holds itself as its only object of that type, so this runs once, and again when the list changes.
        return For<Board>(name, (_, work) => work.Make(name, collect(work.All<TIn>(), work)));
    }
}
