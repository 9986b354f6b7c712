namespace Utool.Drawing;

/// <summary>
/// Gives ordered slots their x. Links pull like springs, and each layer in turn takes the best places that keep its
/// order and gaps, which is an isotonic regression.
/// </summary>
internal static class Placement
{
    private const int Effort = 400_000, MostRounds = 160;

    public static void Place(Layers layers, CancellationToken token)
    {
        var rows = layers.Rows;
        double[][] packed = Array.ConvertAll(rows, Pack);
        foreach (var (row, places) in rows.Zip(packed))
        {
            foreach (var slot in row) slot.X = places[slot.Index] - places[^1] / 2;
        }

        var pools = new List<Pool>();
        int rounds = Math.Clamp(Effort / layers.Size, 4, MostRounds);
        for (int round = 0; round < rounds; round++)
        {
            token.ThrowIfCancellationRequested();
            for (int i = 0; i < rows.Length; i++)
            {
                int layer = round % 2 == 0 ? i : rows.Length - 1 - i;
                Relax(rows[layer], packed[layer], round > rounds * 2 / 3 ? Straightening : Spring, pools);
            }
        }
        foreach (var (row, places) in rows.Zip(packed)) Relax(row, places, Centring, pools);
    }

    private static double[] Pack(List<Slot> row)
    {
        var places = new double[row.Count];
        for (int i = 1; i < row.Count; i++)
        {
            int gap = row[i - 1].IsFrame && row[i].IsFrame ? 16 : 11;
            places[i] = places[i - 1] + (row[i - 1].Width + row[i].Width) / 2 + gap;
        }
        return places;
    }

    /// <summary>Long links are stiffest, and bend rather at their lower end, where they meet others.</summary>
    private static double Spring(Slot slot, Segment segment) => (segment.Upper.IsFrame, segment.Lower.IsFrame) switch
    {
        (false, true) => 1,
        (true, true) => 2,
        (true, false) => 4,
        (false, false) => 8,
    };

    /// <summary>Turns least squares into least distances, under which many links end up vertical.</summary>
    private static double Straightening(Slot slot, Segment segment) =>
        Spring(slot, segment) / Math.Max(Math.Abs(segment.Slant), 1);

    /// <summary>
    /// Moves a leaf to the middle below all that points at it, too weakly to push anything else away.
    /// </summary>
    private static double Centring(Slot slot, Segment segment) =>
        slot.Down.Count == 0 ? 1e-4 : Straightening(slot, segment);

    private static void Relax(List<Slot> row, double[] packed, Func<Slot, Segment, double> stiffness, List<Pool> pools)
    {
        pools.Clear();
        foreach (var slot in row)
        {
            double weight = 1e-9, force = 0;
            void Pull(Segment segment, double distance)
            {
                double strength = stiffness(slot, segment);
                (weight, force) = (weight + strength, force + strength * distance);
            }

            foreach (var segment in slot.Up) Pull(segment, -segment.Slant);
            foreach (var segment in slot.Down) Pull(segment, segment.Slant);
            var pool = new Pool(slot.Index, weight, slot.X + force / weight - packed[slot.Index]);
            for (; pools.Count > 0 && pools[^1].Shift > pool.Shift; pools.RemoveAt(pools.Count - 1))
            {
                var last = pools[^1];
                double both = last.Weight + pool.Weight;
                pool = new(last.First, both, (last.Shift * last.Weight + pool.Shift * pool.Weight) / both);
            }
            pools.Add(pool);
        }
        for (int i = row.Count - 1, pool = pools.Count - 1; i >= 0; i--)
        {
            if (i < pools[pool].First) pool--;
            row[i].X = packed[i] + pools[pool].Shift;
        }
    }

    /// <summary>Neighbours that press against each other, and so move as one.</summary>
    private readonly record struct Pool(int First, double Weight, double Shift);
}
