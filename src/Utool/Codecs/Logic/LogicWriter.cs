using Utool.Basics;
using Utool.Codecs.Trees;
using Utool.Logic.FirstOrder;

namespace Utool.Codecs.Logic;

/// <summary>
/// Writes a reading with its axioms, or a list of readings as their disjunction. A list is held until it ends, since
/// SMT-LIB wants all symbols first; readings with the same formula are held once.
/// </summary>
internal sealed class LogicWriter(CodecOutput output, Func<LogicSyntax> newSyntax, LogicWriter.Translation translate)
    : PluggedTreeWriter(output.Usr.Skeleton), IListWriter
{
    /// <summary>The translation is recursive. These sizes, in nodes and predications, fit a usual and a fresh stack.</summary>
    private const int SmallSize = 100, LargestSize = 5000;

    /// <summary>The bytes that are held for each character of a formula, in the copies that are made to write it.</summary>
    private const int BytesPerCharacter = 16;

    /// <summary>About what the formula of one axiom takes.</summary>
    private const int BytesPerAxiom = 4096;

    private Text current = new(newSyntax());
    private bool isList;

    public delegate Formula Translation(int top, Func<int, int> filled, Theory theory);

    public static T WithEnoughStack<T>(Usr usr, Func<T> work)
    {
        int size = usr.Skeleton.NodeCount + (usr.Mrs?.Mrs.Predications.Length ?? 0);
        if (size <= SmallSize) return work();
        if (size <= LargestSize) return Recursion.OnFreshStack(function => function(), work);
        string reason = $"logic is written for up to {LargestSize} nodes and predications, and this has {size}";
        throw new UtoolException(ErrorCodes.CannotWrite, reason);
    }

    public void Add(Reading reading, TextBuffer text)
    {
        isList = true;
        Write(reading, text);
    }

    public void End(TextBuffer text)
    {
        // The disjunction of no readings is false, and anything would follow from it.
        if (current.Readings.Count == 0) return;
        Flush(text);
        text.Append("\n");
    }

    protected override void WriteTree(int top, TextBuffer text)
    {
        output.CancellationToken.ThrowIfCancellationRequested();
        string reading = WithEnoughStack(output.Usr, () => current.Syntax.Spell(translate(top, Filled, current.Theory)));
        if (current.Known.Add(reading))
        {
            current.Readings.Add(reading);
            current.Characters += reading.Length;
        }
        if (!isList) Flush(text);

        long bytes = current.Characters * BytesPerCharacter + (long)current.Theory.Axioms.Count * BytesPerAxiom;
        if (bytes <= output.Limits.MaxMemoryBytes) return;
        string reason = $"the disjunction of {current.Readings.Count} readings passes the memory limit (--max-memory)";
        throw new UtoolException(ErrorCodes.MemoryLimit, $"{reason}; choose fewer with -e, -f or --best");
    }

    private void Flush(TextBuffer text)
    {
        var whole = current;
        current = new(newSyntax());
        WithEnoughStack(output.Usr, () =>
        {
            whole.Syntax.Write(whole.Theory.Axioms, whole.Readings, output.Options["role"] == "conjecture", text);
            return text;
        });
    }

    /// <summary>What has been gathered for the text that is written next.</summary>
    private sealed class Text(LogicSyntax syntax)
    {
        public LogicSyntax Syntax => syntax;

        public Theory Theory { get; } = new();

        public List<string> Readings { get; } = [];

        public HashSet<string> Known { get; } = [];

        public long Characters { get; set; }
    }
}
