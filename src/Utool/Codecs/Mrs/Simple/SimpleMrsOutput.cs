using Utool.Text;

namespace Utool.Codecs.Mrs.Simple;

/// <summary>Writes SimpleMRS, one MRS to a line.</summary>
internal sealed class SimpleMrsOutput() : OutputCodec("mrs-simple", [".mrs"])
{
    internal override bool WritesNonNets => true;

    public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options) =>
        new ResolvedMrsWriter(usr, this, Write, Spell);

    private static void Write(MrsStructure mrs, TextBuffer text, Action<Variable> writeName)
    {
        var described = new HashSet<Variable>();
        void WriteVariable(string before, Variable variable)
        {
            text.Append(before);
            writeName(variable);
            if (variable.Properties.Length == 0 || !described.Add(variable)) return;
            text.Append($" [ {variable.Sort}");
            foreach (var (name, value) in variable.Properties)
                text.Append($" {Spell(name)}: {(IsName(value) ? value : Quote(value))}");
            text.Append(" ]");
        }

        text.Append("[")
            .Append(mrs.Span is { } whole ? $" {whole}" : "")
            .Append(mrs.Surface is null ? "" : $" {Quote(mrs.Surface)}");
        if (mrs.Top is not null) WriteVariable(" TOP: ", mrs.Top);
        if (mrs.Index is not null) WriteVariable(" INDEX: ", mrs.Index);
        text.Append(" RELS: <");
        foreach (var predication in mrs.Predications)
        {
            string predicate = predication.Predicate;
            text.Append(
                $" [ {(IsName(predicate) && predicate[0] != '\'' ? predicate : Quote(predicate))}{predication.Span}");
            if (predication.Surface is not null) text.Append($" {Quote(predication.Surface)}");
            WriteVariable(" LBL: ", predication.Label);
            foreach (var (role, variable, constant) in predication.Arguments)
            {
                if (variable is null) text.Append($" {Spell(role)}: {Quote(constant!)}");
                else WriteVariable($" {Spell(role)}: ", variable);
            }
            text.Append(" ]");
        }
        text.Append(" > HCONS: <");
        foreach (var (high, relation, low) in mrs.HandleConstraints)
        {
            WriteVariable(" ", high);
            WriteVariable($" {relation} ", low);
        }
        if (mrs.IndividualConstraints.Length > 0) text.Append(" > ICONS: <");
        foreach (var (left, relation, right) in mrs.IndividualConstraints)
        {
            WriteVariable(" ", left);
            WriteVariable($" {Spell(relation)} ", right);
        }
        text.Append(" > ]");
    }

    private static string Quote(string text) => Escaping.Verbatim(text, '"');

    private static bool IsName(string text) =>
        text.Length > 0 && text.All(c => c > 0x7F ? char.IsLetterOrDigit(c) : SimpleSyntax.NameBytes[c]);

    private static string Spell(string text) =>
        IsName(text)
            ? text
            : throw new UtoolException(
                ErrorCodes.CannotWrite, $"SimpleMRS cannot hold the name {Escaping.Quote(text)}; mrs-json can");
}
