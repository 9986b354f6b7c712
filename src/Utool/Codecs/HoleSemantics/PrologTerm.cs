using Utool.Text;

namespace Utool.Codecs.HoleSemantics;

/// <summary>A Prolog term without operators or lists. Variables and atoms are both just names.</summary>
internal sealed class PrologTerm(string name, int position)
{
    public static readonly bool[] NameBytes = Scanner.AllBut("()[]{},|'\"%.");

    public string Name { get; set; } = name;

    public int Position => position;

    public List<PrologTerm> Arguments { get; } = [];

    public bool IsCompound => Arguments.Count > 0;

    public static PrologTerm Read(ref Scanner scanner)
    {
        var open = new Stack<PrologTerm>();
        while (true)
        {
            bool quoted = scanner.Peek() == '\'';
            int position = scanner.Position;
            var term = new PrologTerm(quoted ? scanner.Quoted("(),."u8) : scanner.Word(NameBytes, "a term"), position);
            if (open.TryPeek(out var parent)) parent.Arguments.Add(term);
            if (scanner.Accept('('))
            {
                open.Push(term);
                scanner.CheckDepth(open.Count, Limits.TermDepth);
                continue;
            }
            while (open.Count > 0 && !scanner.Continues(',', ')')) term = open.Pop();
            if (open.Count == 0) return term;
        }
    }
}
