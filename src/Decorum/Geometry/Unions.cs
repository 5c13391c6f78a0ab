namespace Decorum.Geometry;

/// <summary>Numbers that are joined into groups. A group is known by its least member.</summary>
internal sealed class Unions(int count)
{
    readonly int[] parents = [.. Enumerable.Range(0, count)];

    public int GroupOf(int member)
    {
        while (parents[member] != member)
        {
            parents[member] = parents[parents[member]];
            member = parents[member];
        }
        return member;
    }

    public void Join(int one, int other)
    {
        int first = GroupOf(one);
        int second = GroupOf(other);
        parents[Math.Max(first, second)] = Math.Min(first, second);
    }
}
