namespace Utool.Basics;

/// <summary>Lists of numbers, one for each key, in one array. Each list keeps the order of its entries.</summary>
internal readonly struct Adjacency
{
    private readonly int[] data;

    /// <summary>
    /// Entry i goes to the list of <c>keys[i]</c>, as <c>values[i]</c>, or as i if there are no values.
    /// </summary>
    public Adjacency(int keyCount, ReadOnlySpan<int> keys, ReadOnlySpan<int> values = default)
    {
        data = new int[keyCount + 1 + keys.Length];
        foreach (int key in keys) data[key]++;
        data[0] += keyCount + 1;
        for (int key = 1; key <= keyCount; key++) data[key] += data[key - 1];
        for (int i = keys.Length - 1; i >= 0; i--) data[--data[keys[i]]] = values.IsEmpty ? i : values[i];
    }

    public ReadOnlySpan<int> this[int key] => data.AsSpan(data[key], data[key + 1] - data[key]);
}
