namespace Decorum.Bench;

/// <summary>How much memory this process takes.</summary>
internal static class Memory
{
    public static long PeakMegabytes => Process.GetCurrentProcess().PeakWorkingSet64 >> 20;

    /// <summary>The bytes of the heap that a full collection leaves.</summary>
    public static long LiveBytes() => GC.GetTotalMemory(forceFullCollection: true);
}
