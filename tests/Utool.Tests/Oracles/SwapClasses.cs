using Utool.Basics;
using Utool.Graphs;

namespace Utool.Tests;

/// <summary>The classes of some readings by the definition: each is joined with all that one swap turns it into.</summary>
internal sealed class SwapClasses
{
    private readonly Dictionary<string, int> numbers = [];
    private readonly DisjointSets classes;

    /// <summary>A reading is given as the hole that each fragment fills.</summary>
    public SwapClasses(Fragments fragments, List<int[]> readings, Func<int, int, bool> permute)
    {
        foreach (int[] sites in readings) numbers.Add(Key(sites), numbers.Count);
        classes = new(readings.Count);
        Count = readings.Count;
        foreach (var (number, sites) in readings.Index())
        {
            for (int lower = 0; lower < sites.Length; lower++)
            {
                int upperHole = sites[lower];
                if (upperHole < 0) continue;
                int upper = fragments.FragmentOf(upperHole);
                foreach (int lowerHole in fragments.Holes(lower))
                {
                    if (!permute(upperHole, lowerHole)) continue;
                    int[] swapped = [.. sites];
                    swapped[Array.IndexOf(sites, lowerHole)] = upperHole;
                    swapped[lower] = sites[upper];
                    swapped[upper] = lowerHole;
                    if (numbers.TryGetValue(Key(swapped), out int other) && classes.Join(number, other)) Count--;
                }
            }
        }
    }

    public int Count { get; }

    /// <summary>Fails if it is none of the readings.</summary>
    public int ClassOf(int[] sites) => classes.Find(numbers[Key(sites)]);

    public static string Key(int[] sites) => new(Array.ConvertAll(sites, site => (char)(site + 'A')));
}
