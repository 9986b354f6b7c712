using Utool.Text;

namespace Utool.Codecs.Trees;

/// <summary>Writes readings for people: <c>_every_q(x3, _dog_n_1(x3), _bark_v_1(e2, x3))</c>.</summary>
internal sealed class FormulaOutput() : OutputCodec("formula", [".formula"], new CodecOption("indent", "false", "true"))
{
    private static readonly FormulaNotation Plain = new(Spell, Spell, constant => Escaping.Quote(constant), " & ");

    public static TreeWriter CreateWriter(Usr usr) => new(usr.Skeleton, node => Plain.Pieces(usr, node));

    public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options)
    {
        if (options["indent"] == "false") return CreateWriter(usr);
        return new IndentedWriter(
            usr.Skeleton,
            node => Plain.Pieces(usr, node),
            child => FormulaNotation.IsScopal(usr, child),
            depth => "\n" + new string(' ', 2 * depth));
    }

    /// <summary>In quotes if it could be taken for structure.</summary>
    private static string Spell(string label) =>
        label.Length == 0 || label.Any(c => c is '(' or ')' or ',' or '"' || char.IsWhiteSpace(c))
            ? Escaping.Quote(label)
            : label;
}
