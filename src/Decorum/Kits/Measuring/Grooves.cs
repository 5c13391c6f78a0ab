namespace Decorum.Kits;

/// <summary>Closes the grooves in one level of a model, so that a top of planks is one surface.</summary>
/// <param name="headroom">For each cell, the clear height above the level; 0 off it.</param>
/// <param name="headroomOverGroove">The same for a cell off the level; 0 if it is no groove.</param>
internal sealed class Grooves(double[] headroom, Func<int, int, double> headroomOverGroove)
{
    const int Across = Columns.Across;

    /// <summary>In cells. A wider gap is not bridged by a cup.</summary>
    const int WidestGroove = 2;

    /// <summary>Along the rows and then along the columns, which also closes the crossings of tiles.</summary>
    public void Close()
    {
        for (int line = 0; line < Across; line++)
            CloseAlong(first: line * Across, stride: 1);
        for (int line = 0; line < Across; line++)
            CloseAlong(first: line, stride: Across);
    }

    void CloseAlong(int first, int stride)
    {
        int? lastLevel = null;
        for (int cell = first; cell < first + Across * stride; cell += stride)
        {
            if (headroom[cell] == 0)
                continue;
            if (lastLevel is { } last && cell - last <= (WidestGroove + 1) * stride)
            {
                for (int between = last + stride; between < cell; between += stride)
                    headroom[between] = headroomOverGroove(between % Across, between / Across);
            }
            lastLevel = cell;
        }
    }
}
