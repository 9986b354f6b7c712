namespace Utool.Basics;

/// <summary>Union-find over the numbers from 0.</summary>
internal readonly struct DisjointSets
{
    private readonly int[] parent;

    public DisjointSets(int count)
    {
        parent = new int[count];
        Reset();
    }

    public void Reset()
    {
        for (int i = 0; i < parent.Length; i++) parent[i] = i;
    }

    public int Find(int member)
    {
        while (parent[member] != member) member = parent[member] = parent[parent[member]];
        return member;
    }

    /// <summary>
    /// Puts the first member's set into the second's, whose representative stays. False if they were one.
    /// </summary>
    public bool Join(int member, int into)
    {
        (member, into) = (Find(member), Find(into));
        parent[member] = into;
        return member != into;
    }
}
