using Utool.Codecs.HoleSemantics;
using Utool.Logic;
using Utool.Logic.Analysis;
using Utool.Logic.Tables;

namespace Utool.Codecs.Logic;

/// <summary>Writes readings of an MRS or of Hole Semantics as first-order logic, for a prover.</summary>
internal sealed class LogicOutput(string name, string extension, Func<LogicSyntax> newSyntax)
    : BundledOutput(name, [extension], new CodecOption("role", "axiom", "conjecture"), CodecOption.File("table"))
{
    public static LogicOutput Tptp => new("tptp", ".p", () => new TptpSyntax());

    public static LogicOutput SmtLib => new("smtlib", ".smt2", () => new SmtLibSyntax());

    public override GraphWriter CreateWriter(CodecOutput output)
    {
        var table = output.ReadFile("table", TableReader.Parse);
        var graph = output.Usr.Skeleton;
        if (output.Usr.Mrs is { } mrs)
        {
            var analysis = LogicWriter.WithEnoughStack(output.Usr, () => new MrsAnalysis(mrs, table ?? LogicTable.Erg));
            NoteOpaque(output, [.. analysis.OpaquePredicates()]);
            return new LogicWriter(output, newSyntax, (top, filled, theory) => MrsFormula.Of(analysis, top, filled, theory));
        }
        if (output.Usr.Codec is not HoleSemanticsReader)
        {
            string reason = $"the codec {Name} writes MRSs and Hole Semantics, and the input is a plain graph";
            throw new UtoolException(ErrorCodes.CannotWrite, reason);
        }
        var labels = Enumerable.Range(0, graph.NodeCount).Select(graph.LabelOf);
        NoteOpaque(output, labels.Contains(HoleSemanticsFormula.Question) ? [HoleSemanticsFormula.Question] : []);
        return new LogicWriter(
            output, newSyntax, (top, filled, theory) => new HoleSemanticsFormula(graph, filled, theory).Of(top));
    }

    private static void NoteOpaque(CodecOutput output, string[] predicates)
    {
        if (predicates.Length == 0) return;
        output.Note($"opaque, so that nothing follows from them: {string.Join(", ", predicates)}");
    }
}
