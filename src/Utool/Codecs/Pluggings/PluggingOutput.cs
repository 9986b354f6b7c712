using Utool.Text;

namespace Utool.Codecs.Pluggings;

/// <summary>Writes only the dominance edges, for Oz, for the LKB or for Groovy.</summary>
internal sealed class PluggingOutput(string name, string[] extensions, Framing framing, Func<Usr, GraphWriter> create)
    : OutputCodec(name, extensions)
{
    public static PluggingOutput Oz =>
        new("plugging-oz", [".plug.oz"], new() { Open = "[", Close = "\n]" }, usr => new OzWriter(usr));

    public static PluggingOutput Lkb =>
        new("plugging-lkb", [".lkbplug.lisp"], new() { Open = "(", Close = "\n)" }, usr => new LkbWriter(usr));

    public static PluggingOutput Groovy =>
        new(
            "plugging-groovy", [], new()
            {
                Open = "[",
                Separator = ",\n",
                Close = "]",
            },
            usr => new GroovyWriter(usr));

    public override Framing Framing => framing;

    public override GraphWriter CreateWriter(Usr usr, IReadOnlyDictionary<string, string> options) => create(usr);

    private sealed class OzWriter(Usr usr) : EdgeListWriter(usr, Escaping.OzAtom)
    {
        protected override void Write(ReadOnlySpan<DominanceEdge> edges, TextBuffer text)
        {
            text.Append("["u8);
            WritePairs(edges, "plug("u8, " "u8, ")"u8, text);
            text.Append("]"u8);
        }
    }

    private sealed class LkbWriter(Usr usr) : EdgeListWriter(usr, Spell)
    {
        protected override void Write(ReadOnlySpan<DominanceEdge> edges, TextBuffer text)
        {
            text.Append("("u8);
            foreach (var (from, to) in edges)
            {
                text.Append(" ("u8)
                    .Append(Names[from])
                    .Append(" "u8)
                    .Append(Names[from])
                    .Append(" "u8)
                    .Append(Names[to])
                    .Append(")"u8);
                text.Append(" ("u8)
                    .Append(Names[to])
                    .Append(" "u8)
                    .Append(Names[from])
                    .Append(" "u8)
                    .Append(Names[to])
                    .Append(")"u8);
            }
            text.Append(")"u8);
        }

        /// <summary>The LKB knows handles by their numbers. Any other name becomes a Lisp symbol.</summary>
        private static string Spell(string name) =>
            name is ['h', _, ..] && name.Skip(1).All(char.IsAsciiDigit) ? name[1..]
            : Escaping.PrologAtom(name) == name ? name
            : Escaping.Verbatim(name, '|');
    }

    // Groovy would take a dollar sign in double quotes for code.
    private sealed class GroovyWriter(Usr usr) : EdgeListWriter(usr, name => Escaping.Quote(name).Replace("$", "\\$"))
    {
        protected override void Write(ReadOnlySpan<DominanceEdge> edges, TextBuffer text)
        {
            text.Append("[["u8);
            WritePairs(edges, "["u8, ", "u8, "]"u8, text);
            text.Append("],[:]]"u8);
        }
    }
}
