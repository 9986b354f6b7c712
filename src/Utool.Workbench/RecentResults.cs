namespace Utool.Workbench;

/// <summary>The last few things that were worked out, by what they were made from.</summary>
internal sealed class RecentResults
{
    private const int Kept = 12;

    /// <summary>The one that was used last comes last.</summary>
    private readonly OrderedDictionary<object, object> results = [];

    /// <summary>Makes values outside the lock, so that one slow tab holds up no other.</summary>
    public T Recall<T>(object key, Func<T> make)
        where T : class
    {
        object? known;
        lock (results) known = results.GetValueOrDefault(key);
        known ??= make();
        lock (results)
        {
            if (results.Remove(key, out object? meanwhile)) known = meanwhile;
            if (results.Count == Kept) results.RemoveAt(0);
            results.Add(key, known);
        }
        return (T)known;
    }

    public void Clear()
    {
        lock (results) results.Clear();
    }
}
