using System.Globalization;

namespace Decorum.Documents;

// The part of a node that reads it as a word, a number, a point or a range.
internal sealed partial class Node
{
    /// <summary>Just short of overflow. Infinity and NaN fail the same comparison.</summary>
    const double LargestNumber = 1e300;

    /// <summary>The text as it was written.</summary>
    public string Text => text ?? throw Expected("a word or a number");

    /// <summary>A name in its one spelling.</summary>
    public string Word => Spelling.Plain(Text);

    /// <summary>The words of a list, or of one text with commas or spaces between them.</summary>
    public string[] Words
    {
        get
        {
            if (IsNull)
                return [];
            if (IsList)
                return [.. Items.Select(item => item.Word)];
            string[] words = Text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries);
            return [.. words.Select(Spelling.Plain)];
        }
    }

    /// <summary>A finite number.</summary>
    public double Number
    {
        get
        {
            if (ParseNumber(text) is { } number)
                return number;
            bool hasDecimalComma = text is not null && text.Contains(',');
            throw Expected(hasDecimalComma ? "a number with a decimal point" : "a number");
        }
    }

    /// <summary>A whole number with all 64 of its bits, such as a seed.</summary>
    public long Long
    {
        get
        {
            // Some programs write every number with a point, as "7.0". A decimal holds all of a long's digits.
            bool isNumber = decimal.TryParse(
                text,
                NumberStyles.Float,
                CultureInfo.InvariantCulture,
                out decimal number
            );
            if (!isNumber || number != decimal.Truncate(number) || number < long.MinValue || number > long.MaxValue)
                throw Expected("a whole number");
            return (long)number;
        }
    }

    /// <summary>True or false, in any of their usual spellings.</summary>
    public bool Flag =>
        text?.ToLowerInvariant() switch
        {
            "true" or "yes" or "on" or "1" => true,
            "false" or "no" or "off" or "0" => false,
            _ => throw Expected("true or false"),
        };

    /// <summary>A point of the plan: two numbers, or a map of x and z, for which y may stand.</summary>
    public Vec2 Point
    {
        get
        {
            if (IsMap)
                return new Vec2(Need("x").Number, (this["z"] ?? Need("y")).Number);
            if (items is not { Count: 2 })
                throw Expected("two numbers, as in [2, 3.5]");
            return new Vec2(items[0].Number, items[1].Number);
        }
    }

    /// <summary>Three numbers.</summary>
    public Vec3 Triple
    {
        get
        {
            if (items is not { Count: 3 })
                throw Expected("three numbers, as in [1, 0.8, 2]");
            return new Vec3(items[0].Number, items[1].Number, items[2].Number);
        }
    }

    /// <summary>The finite number that a text spells, whatever the user's culture; null if it spells none.</summary>
    public static double? ParseNumber(string? text)
    {
        bool parsed = double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value);
        return parsed && Math.Abs(value) < LargestNumber ? value : null;
    }

    /// <summary>A number between two limits, which are allowed.</summary>
    public double Within(double min, double max)
    {
        double value = Number;
        if (value >= min && value <= max)
            return value;
        throw Expected(Invariant($"a number from {min} to {max}"));
    }

    /// <summary>A whole number between two limits, which are allowed.</summary>
    public int Whole(int min, int max)
    {
        double value = Within(min, max);
        if (value != Math.Floor(value))
            throw Expected("a whole number");
        return (int)value;
    }

    /// <summary>A number, or a range such as 2..4 or [2, 4]. An end that is left out is the limit.</summary>
    public Interval Range(double min, double max)
    {
        if (ParseRange(min, max) is not { } range)
            throw Expected("a number, or a range from low to high such as 2..4");
        if (range.Min >= min && range.Max <= max)
            return range;
        throw Expected(Invariant($"numbers from {min} to {max}"));
    }

    /// <summary>How many of something: a whole number, or a range of them.</summary>
    public Interval Counts()
    {
        Interval range = Range(0, Limits.Count);
        if (range.Min % 1 != 0 || range.Max % 1 != 0)
            throw Expected("whole numbers");
        return range;
    }

    /// <summary>The member of an enumeration that this word names.</summary>
    public T Choice<T>()
        where T : struct, Enum
    {
        string word = Word.Replace("center", "centre");
        string[] members = Enum.GetNames(typeof(T));
        string[] names = [.. members.Select(Spelling.Plain)];
        int index = Array.FindIndex(names, name => SameKey(name, word));
        if (index < 0)
            throw Error($"\"{Text}\" is not one of {Spelling.List(names)}.{Spelling.DidYouMean(word, names)}");
        return Enum.Parse<T>(members[index]);
    }

    /// <summary>Null unless this is one number, or two ends in order.</summary>
    Interval? ParseRange(double min, double max)
    {
        string[]? ends = items is { Count: 2 } ? [items[0].Text, items[1].Text] : text?.Split("..");
        if (ends is null || ends.Length > 2)
            return null;

        bool hasTwoEnds = ends.Length == 2;
        double? low = hasTwoEnds && string.IsNullOrWhiteSpace(ends[0]) ? min : ParseNumber(ends[0]);
        double? high = hasTwoEnds && string.IsNullOrWhiteSpace(ends[1]) ? max : ParseNumber(ends[^1]);
        if (low is null || high is null || low > high)
            return null;
        return new Interval(low.Value, high.Value);
    }
}
