namespace Utool.Drawing;

/// <summary>Orders the slots of each layer so that few links cross: barycentres, then swaps of neighbours.</summary>
internal static class Crossings
{
    private const int Effort = 100_000, MostSweeps = 16;

    /// <summary>Returns how many are left.</summary>
    public static long Reduce(Layers layers, CancellationToken token)
    {
        var rows = layers.Rows;
        long fewest = Count(rows);
        var best = Array.ConvertAll(rows, row => row.ToList());
        for (int sweep = 0; sweep < Math.Min(MostSweeps, Effort / layers.Size) && fewest > 0; sweep++)
        {
            token.ThrowIfCancellationRequested();
            bool downwards = sweep % 2 == 0;
            // The order to start with is mostly good, so at first it is only touched up.
            foreach (var row in downwards ? rows : Enumerable.Reverse(rows))
            {
                if (sweep >= 6) SortByNeighbours(row, downwards);
            }
            for (int pass = 0; pass < 4; pass++)
            {
                foreach (var row in downwards ? rows : Enumerable.Reverse(rows))
                {
                    Swap(row, takesTies: sweep > 0 && pass == 0);
                }
            }
            if (Count(rows) is var count && count < fewest)
            {
                (fewest, best) = (count, Array.ConvertAll(rows, row => row.ToList()));
            }
        }
        best.CopyTo(rows, 0);
        Array.ForEach(rows, Number);
        return fewest;
    }

    private static void Number(List<Slot> row)
    {
        for (int i = 0; i < row.Count; i++) row[i].Index = i;
    }

    private static long Count(List<Slot>[] rows)
    {
        long crossings = 0;
        foreach (var row in rows)
        {
            var leaving = row.SelectMany(slot => slot.Down);
            Segment[] segments = [.. leaving.OrderBy(one => one.UpperRank).ThenBy(one => one.LowerRank)];
            double[] ends = [.. segments.Select(segment => -segment.LowerRank).Distinct().Order()];
            // A Fenwick tree over the lower ends from the right counts the earlier segments that end further right.
            var seen = new int[ends.Length + 1];
            foreach (var segment in segments)
            {
                int end = Array.BinarySearch(ends, -segment.LowerRank);
                for (int i = end; i > 0; i -= i & -i) crossings += seen[i];
                for (int i = end + 1; i < seen.Length; i += i & -i) seen[i]++;
            }
        }
        return crossings;
    }

    /// <summary>Slots without a neighbour on that side keep their places.</summary>
    private static void SortByNeighbours(List<Slot> row, bool above)
    {
        var movable = row.FindAll(slot => (above ? slot.Up : slot.Down).Count > 0);
        var sorted = movable.OrderBy(slot =>
            above ? slot.Up.Average(one => one.UpperRank) : slot.Down.Average(one => one.LowerRank));
        foreach (var (place, slot) in movable.Zip(sorted)) row[place.Index] = slot;
        Number(row);
    }

    private static void Swap(List<Slot> row, bool takesTies)
    {
        for (int i = 1; i < row.Count; i++)
        {
            Slot left = row[i - 1], right = row[i];
            int now = Between(left, right), swapped = Between(right, left);
            if (swapped > now || (swapped == now && (now == 0 || !takesTies))) continue;
            (row[i - 1], row[i], right.Index, left.Index) = (right, left, i - 1, i);
        }
    }

    private static int Between(Slot left, Slot right)
    {
        int crossings = 0;
        foreach (var one in left.Up)
        {
            foreach (var other in right.Up) crossings += one.UpperRank > other.UpperRank ? 1 : 0;
        }
        foreach (var one in left.Down)
        {
            foreach (var other in right.Down) crossings += one.LowerRank > other.LowerRank ? 1 : 0;
        }
        return crossings;
    }
}
