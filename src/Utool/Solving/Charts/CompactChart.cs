using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Runtime.InteropServices;
using Utool.Basics;
using Utool.Graphs;
using Utool.Solving.Sets;

namespace Utool.Solving.Charts;

/// <summary>
/// A net's whole chart in its smallest form: hash tables of the sets that are reached. Every split is visited,
/// and none is stored, since it follows from its set and its root in a few instructions.
/// <para>
/// Each set belongs to one of two shards. In a round both shards split some of their sets, and then each looks up
/// the parts that belong to it. So a large chart can use two cores without a lock, and lookups come in long runs
/// that the processor overlaps.
/// </para>
/// </summary>
internal static class CompactChart
{
    // Below this many splits, waking another core costs more than it saves.
    private const long LargeChart = 1_000_000;

    /// <summary>Builds the chart, and returns the number of its splits.</summary>
    public static long Build(FragmentGraph net, Budget budget) => net.Count switch
    {
        <= 1 => 0,
        <= Set64.Capacity => Build<Set64>(net, budget),
        <= Set128.Capacity => Build<Set128>(net, budget),
        _ => Build<WideSet>(net, budget),
    };

    private static long Build<TSet>(FragmentGraph net, Budget budget)
        where TSet : struct, IFragmentSet<TSet>
    {
        var splitter = new Splitter<TSet>(net, hypernormal: true);
        Shard<TSet> even = new(net, splitter, budget), odd = new(net, splitter, budget);
        even.Open.Add(FragmentSet.All<TSet>(net.Count));
        while (
            even.Open.Count + odd.Open.Count > 0
            && (even.Splits + odd.Splits < LargeChart || Environment.ProcessorCount == 1))
        {
            even.Split(512);
            odd.Split(512);
            even.Take(0, odd);
            odd.Take(1, even);
        }
        if (even.Open.Count + odd.Open.Count > 0) FinishOnTwoCores(even, odd, new(net, hypernormal: true));
        return even.Splits + odd.Splits;
    }

    private static void FinishOnTwoCores<TSet>(Shard<TSet> even, Shard<TSet> odd, Splitter<TSet> secondSplitter)
        where TSet : struct, IFragmentSet<TSet>
    {
        odd.Splitter = secondSplitter;
        ExceptionDispatchInfo? failure = null;
        bool done = false;
        using var barrier = new Barrier(2, phase =>
            done = failure is not null || (phase.CurrentPhaseNumber % 2 == 1 && even.Open.Count + odd.Open.Count == 0));
        void Budget(int number, Shard<TSet> own, Shard<TSet> other)
        {
            for (bool splits = true; !done; splits = !splits)
            {
                try
                {
                    if (splits) own.Split(1 << 15);
                    else own.Take(number, other);
                }
                catch (Exception error)
                {
                    failure = ExceptionDispatchInfo.Capture(error);
                }
                barrier.SignalAndWait();
            }
        }

        var second = new Thread(() => Budget(1, odd, even)) { IsBackground = true };
        second.Start();
        Budget(0, even, odd);
        second.Join();
        failure?.Throw();
    }

    private sealed class Shard<TSet>(FragmentGraph net, Splitter<TSet> splitter, Budget budget)
        where TSet : struct, IFragmentSet<TSet>
    {
        private readonly List<Hanging<TSet>> searched = [];

        // The parts of this round: those for shard 0 from the start, those for shard 1 from the end.
        private TSet[] parts = [];
        private int evenParts, oddParts;
        private TSet[] slots = new TSet[1 << 6];
        private int shift = 64 - 6;
        private int entries;

        public Splitter<TSet> Splitter { get; set; } = splitter;

        /// <summary>The sets that are reached and not yet split.</summary>
        public List<TSet> Open { get; } = [];

        public long Splits { get; private set; }

        /// <summary>Splits open sets until there are about this many parts.</summary>
        public void Split(int wanted)
        {
            budget.Token.ThrowIfCancellationRequested();
            if (parts.Length < wanted + net.Edges.Length + 2) parts = new TSet[wanted + net.Edges.Length + 2];
            var (found, finder) = (parts, Splitter);
            int low = 0, high = found.Length - 1, splits = 0;
            while (Open.Count > 0 && high - low > net.Edges.Length)
            {
                TSet set = Open[^1];
                Open.RemoveAt(Open.Count - 1);
                foreach (int root in finder.Sources(set))
                {
                    var sides = finder.Sides(root) is { } known ? known : SearchedParts(set, root);
                    splits += sides.IsEmpty ? 0 : 1;
                    foreach (var side in sides)
                    {
                        // No branch here could be predicted, so the part is written to both ends and kept at one or
                        // neither.
                        TSet part = found[low] = found[high] = side.Set & set;
                        int kept = part.HasSeveral ? 1 : 0, shard = (int)(part.Hash >> 33) & 1;
                        low += kept & ~shard;
                        high -= kept & shard;
                    }
                }
            }
            (evenParts, oddParts, Splits) = (low, found.Length - 1 - high, Splits + splits);
        }

        /// <summary>Looks up the parts that both shards have found for this one.</summary>
        public void Take(int number, Shard<TSet> other)
        {
            Take(PartsFor(number));
            Take(other.PartsFor(number));
        }

        private Span<TSet> PartsFor(int shard) =>
            shard == 0 ? parts.AsSpan(0, evenParts) : parts.AsSpan(parts.Length - oddParts);

        private void Take(Span<TSet> sets)
        {
            foreach (TSet set in sets)
            {
                ref TSet slot = ref SlotOf(set);
                if (slot.IsEmpty) Add(ref slot, set);
            }
        }

        /// <summary>None if the root is not free.</summary>
        private Span<Hanging<TSet>> SearchedParts(TSet set, int root)
        {
            searched.Clear();
            Splitter.TrySplit(set, root, searched);
            return CollectionsMarshal.AsSpan(searched);
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        private ref TSet SlotOf(TSet set)
        {
            var table = slots;
            int at = (int)(set.Hash >> shift);
            while (!table[at].Equals(set) && !table[at].IsEmpty) at = (at + 1) & (table.Length - 1);
            return ref table[at];
        }

        private void Add(ref TSet slot, TSet set)
        {
            slot = set;
            Open.Add(set);
            if (++entries % 1024 == 0) Charge(1024L * (set.Bytes - Unsafe.SizeOf<TSet>()));
            if (entries <= slots.Length / 2) return;

            // Fresh memory costs more than probing, so small tables skip every other size.
            var old = slots;
            int growth = old.Length < 1 << 16 ? 2 : 1;
            if (old.Length == 1 << 30) throw budget.OutOfMemory();
            Charge(((long)old.Length << growth) * Unsafe.SizeOf<TSet>());
            slots = new TSet[old.Length << growth];
            shift -= growth;
            foreach (TSet entry in old)
            {
                if (!entry.IsEmpty) SlotOf(entry) = entry;
            }
        }

        private void Charge(long bytes)
        {
            lock (budget) budget.Charge(bytes);
        }
    }
}
