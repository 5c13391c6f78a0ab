namespace Decorum.Formats.Importing;

/// <summary>The few reasons for which one model departs from the scale or the stance of its lot.</summary>
internal static class OwnFrame
{
    /// <summary>
    /// A model that is this many times off for every reading of its name was saved in other units. A lesser misfit is
    /// taken for a wrong name.
    /// </summary>
    const double OtherUnitMisfit = 15;

    /// <summary>A model fits a sense outright within this ratio, and plainly does not beyond that one.</summary>
    const double Fits = 1.15;
    const double DoesNotFit = 1.3;

    /// <summary>A thing that should lie is turned if it is this many times as tall as it is thick.</summary>
    const double StandingOnEnd = 3.5;

    /// <summary>Centimetres for metres, and the other way about; then millimetres.</summary>
    static readonly double[] UnitFactors = [0.01, 100, 0.001, 1000];

    public static double ScaleOf(PackModel model, Lot lot)
    {
        Shape upright = model.Shape.StoodOn(lot.Up);
        if (model.Name.Readings.Length == 0 || LeastMisfit(model.Name, upright.Times(lot.Scale)) < OtherUnitMisfit)
            return lot.Scale;

        IEnumerable<double> others = UnitFactors.Select(factor => Portable.RoundAsWritten(lot.Scale * factor));
        IEnumerable<double> fitting = others.Where(scale => LeastMisfit(model.Name, upright.Times(scale)) < Fits);
        return fitting.DefaultIfEmpty(lot.Scale).First();
    }

    public static UpAxis UpOf(PackModel model, Lot lot, double scale)
    {
        if (model.Name.Sense is not { } sense)
            return lot.Up;
        Shape inFile = model.Shape.Times(scale);
        Shape upright = inFile.StoodOn(lot.Up);

        if (sense.Build == Build.Lies)
        {
            // One that hangs on a wall stays as it was made.
            bool standsOnEnd = upright.Tall > StandingOnEnd * upright.Deep && model.Name.MountBesides(null) is null;
            return standsOnEnd ? ThinnestAxis(inFile) : lot.Up;
        }

        // One piece of furniture may have been exported on its back.
        UpAxis other = lot.Up == UpAxis.PlusY ? UpAxis.PlusZ : UpAxis.PlusY;
        Shape turned = inFile.StoodOn(other);
        bool fitsOnlyTurned = LeastMisfit(model.Name, upright) > DoesNotFit && LeastMisfit(model.Name, turned) == 1;
        return sense.Gauge is not null && !sense.IsSmall && fitsOnlyTurned && turned.StandsOnOrigin ? other : lot.Up;
    }

    static double LeastMisfit(NameGuess name, Shape shape) =>
        name.Readings.Min(reading => Misfit.Of(reading.Sense, shape, name.Qualities).Ratio);

    static UpAxis ThinnestAxis(Shape shape)
    {
        Vec3 size = shape.Bounds.Size;
        if (size.Y < Math.Min(size.X, size.Z))
            return UpAxis.PlusY;
        return size.Z <= size.X ? UpAxis.PlusZ : UpAxis.PlusX;
    }
}
