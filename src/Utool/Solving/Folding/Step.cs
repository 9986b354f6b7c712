using System.Diagnostics;
using System.Runtime.Intrinsics;
using Utool.Basics;
using Utool.Solving.Counting;

namespace Utool.Solving.Folding;

/// <summary>
/// One operation of a <see cref="Fold"/>. Forwards, it makes a table from the tables of its inputs. Backwards, it takes
/// a word and a number below that word's count, finds where they came from, and builds that very chain.
/// </summary>
internal abstract class Step
{
    private Letter[]? lastWord;
    private Natural lastIndex;
    private Source? lastSource;
    private Chain lastChain;
    private long lastReading = long.MinValue;

    public abstract ReadOnlySpan<Step> Inputs { get; }

    /// <summary>Null before it is built, and if it has no words.</summary>
    public WordTable? Table { get; set; }

    /// <summary>For each kind, how many floaters with a letter of another kind have been placed.</summary>
    public Vector128<short> Foreign { get; set; }

    /// <summary>For each kind, how many gaps the steps after this one can part at most. Words with more are useless.</summary>
    public Vector128<short> Slack { get; set; }

    public bool IsListed { get; set; }

    /// <summary>What one floater of this kind adds to <see cref="Foreign"/>.</summary>
    public static Vector128<short> AllBut(int kind) => Vector128<short>.One.WithElement(kind, (short)0);

    /// <summary>How many gaps of each kind this step can part in the words of one input.</summary>
    public virtual Vector128<short> Parts(int input) => default;

    public abstract WordTable? Build(Budget budget);

    /// <summary>
    /// The chain with this number among those of a word. What it closes below holes goes into the replay's sites.
    /// Successive numbers differ in few steps, and the others give what they gave before.
    /// </summary>
    public Chain Read(Letter[] word, Natural index, Replay replay)
    {
        bool isSameWord = word == lastWord;
        bool sitesAreIntact = lastReading == replay.Reading - 1;
        lastReading = replay.Reading;
        if (isSameWord && sitesAreIntact && index == lastIndex) return lastChain;

        if (!isSameWord || index < lastSource!.Start || !(index < lastSource.Start + lastSource.Count))
            lastSource = Locate(word, index);
        lastWord = word;
        lastIndex = index;
        return lastChain = Assemble(lastSource, index - lastSource.Start, replay);
    }

    /// <summary>The source of a word that the number falls into.</summary>
    protected abstract Source Locate(Letter[] word, Natural index);

    protected abstract Chain Assemble(Source source, Natural index, Replay replay);

    /// <summary>Lays the sources end to end, and picks the one that holds the number.</summary>
    protected static Source Pick(IEnumerable<Source> sources, Natural index)
    {
        Natural start = 0;
        foreach (var source in sources)
        {
            if (index < start + source.Count) return source with { Start = start };
            start += source.Count;
        }
        throw new UnreachableException("a word's sources should add up to its count");
    }

    /// <summary>One way in which a word came about, which covers <c>Count</c> of its numbers from <c>Start</c>.</summary>
    /// <param name="Word">The input's word.</param>
    /// <param name="Count">How many chains came about in this way.</param>
    /// <param name="Place">What else the step chose: which input, or after how many letters it cut.</param>
    protected record Source(Letter[] Word, Natural Count, int Place = 0)
    {
        public Natural Start { get; init; }
    }
}
