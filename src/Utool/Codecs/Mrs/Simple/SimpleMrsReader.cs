using System.Text;
using Utool.Mrs.Model;
using Utool.Text;

namespace Utool.Codecs.Mrs.Simple;

/// <summary>
/// Reads SimpleMRS as ACE, the LKB and PyDelphin write it, with ACE's remarks and derivations around it.
/// </summary>
internal sealed class SimpleMrsReader() : TermMrsReader("mrs-simple", ".mrs", Comments.None)
{
    private static readonly Utf8Cache<VariableProperty[]> PropertyLists = new(10);

    private static bool[] NameBytes => SimpleSyntax.NameBytes;

    public override bool Recognises(ReadOnlySpan<byte> utf8) =>
        StartsItem(utf8)
        || utf8.StartsWith("SENT:"u8)
        || utf8.StartsWith("SKIP:"u8)
        || (IsNote(utf8) && (utf8.IndexOf("RELS:"u8) >= 0 || utf8.IndexOf("SENT:"u8) >= 0));

    public override bool IsNote(ReadOnlySpan<byte> line) =>
        line is [(byte)'S' or (byte)'N' or (byte)'W' or (byte)'E', ..]
        && (
            line.StartsWith("SENT:"u8)
            || line.StartsWith("SKIP:"u8)
            || line.StartsWith("NOTE:"u8)
            || line.StartsWith("WARNING:"u8)
            || line.StartsWith("ERROR:"u8));

    protected override bool StartsItem(ReadOnlySpan<byte> text)
    {
        if (text is not [(byte)'[', ..]) return false;
        var scanner = new Scanner(text[1..], Comments.None);
        if (scanner.Peek() == '<')
        {
            scanner.Position += SimpleSyntax.LinkLength(scanner.Rest);
        }
        if (scanner.Accept('"'))
        {
            var surface = scanner.Rest;
            int end = 0;
            while (end < surface.Length && surface[end] is not ((byte)'"' or (byte)'\n'))
                end += surface[end] == '\\' ? 2 : 1;
            scanner.Position += Math.Min(end + 1, surface.Length);
        }
        return Section(scanner.Word(NameBytes)) is "TOP" or "INDEX" or "RELS" && scanner.Accept(':');
    }

    protected override MrsStructure ReadMrs(ref Scanner scanner, SourceMap source)
    {
        if (!scanner.Accept('[')) throw scanner.Expected("'[' to start an MRS");
        var mrs = new MrsBuilder(source)
        {
            Span = SimpleSyntax.ReadSpan(ref scanner),
            Surface = SimpleSyntax.ReadSurface(ref scanner),
        };
        bool hasRelations = false;
        while (!hasRelations || !scanner.Accept(']'))
        {
            int start = scanner.NextOffset();
            string? section = Section(scanner.Word(NameBytes));
            if (section is null || (section == "RELS" && hasRelations) || (section == "TOP" && mrs.Top is not null))
            {
                throw scanner.ExpectedAt(start, hasRelations ? "HCONS, ICONS or ']'" : "TOP, INDEX or RELS");
            }
            scanner.Expect(':');
            if (section == "TOP") mrs.TopOffset = start;
            if (section == "TOP") mrs.Top = ReadVariable(ref scanner, mrs);
            else if (section == "INDEX") mrs.Index = ReadVariable(ref scanner, mrs);
            else ReadList(ref scanner, mrs, section);
            hasRelations |= section == "RELS";
        }
        // ACE puts the derivation after a semicolon.
        if (scanner.Rest.TrimStart(" \t"u8) is [(byte)';', ..]) scanner.SkipLine();
        return mrs.Build();
    }

    private static string? Section(ReadOnlySpan<byte> word)
    {
        if (Ascii.EqualsIgnoreCase(word, "LTOP"u8)) return "TOP";
        foreach (string section in (ReadOnlySpan<string>)["TOP", "INDEX", "RELS", "HCONS", "ICONS"])
        {
            if (Ascii.EqualsIgnoreCase(word, section)) return section;
        }
        return null;
    }

    private static void ReadList(ref Scanner scanner, MrsBuilder mrs, string section)
    {
        scanner.Expect('<');
        var arguments = new List<Argument>();
        while (!scanner.Accept('>'))
        {
            if (section == "RELS")
            {
                mrs.Predications.Add(ReadPredication(ref scanner, mrs, arguments));
                continue;
            }
            int offset = scanner.Position;
            var left = ReadVariable(ref scanner, mrs, "a variable or '>'");
            int start = scanner.Position;
            if (section == "ICONS")
            {
                mrs.IndividualConstraints.Add(
                    new(left, scanner.Word(NameBytes, "a relation"), ReadVariable(ref scanner, mrs)));
                continue;
            }
            string relation = MrsBuilder.HandleRelation(scanner.Word(NameBytes))
                ?? throw scanner.ExpectedAt(start, "qeq or geq");
            mrs.HandleConstraints.Add(new(left, relation, ReadVariable(ref scanner, mrs)) { Offset = offset, EndOffset = scanner.PreviousEnd() });
        }
    }

    private static Predication ReadPredication(ref Scanner scanner, MrsBuilder mrs, List<Argument> arguments)
    {
        if (!scanner.Accept('[')) throw scanner.Expected("'[' or '>'");
        int start = scanner.Position - 1;
        string predicate = SimpleSyntax.ReadPredicate(ref scanner, "\""u8);
        var span = SimpleSyntax.ReadSpan(ref scanner);
        string? surface = SimpleSyntax.ReadSurface(ref scanner);
        Variable? label = null;
        arguments.Clear();
        while (!scanner.Accept(']'))
        {
            int at = scanner.Position;
            string role = MrsBuilder.Role(scanner.Word(NameBytes));
            if (role.Length == 0 || !scanner.Accept(':'))
                throw role.Length == 0
                    ? scanner.Expected("a role or ']'")
                    : scanner.Expected($"':' after the role {role}");
            if (role == "LBL" ? label is not null : MrsBuilder.HasRole(arguments, role))
                throw scanner.ErrorAt(at, $"{predicate} has the role {role} twice");
            if (role == "LBL") label = ReadVariable(ref scanner, mrs);
            else if (scanner.Peek() == '"') arguments.Add(new(role, null, scanner.Quoted()) { Offset = at });
            else if (role == "CARG") arguments.Add(new(role, null, scanner.Word(NameBytes, "a constant")) { Offset = at });
            else arguments.Add(new(role, ReadVariable(ref scanner, mrs)) { Offset = at });
        }
        if (label is null) throw scanner.ErrorAt(start, $"expected LBL in the predication {predicate}");
        return new(predicate, label, [.. arguments], span, surface) { Offset = start, EndOffset = scanner.Position };
    }

    private static Variable ReadVariable(ref Scanner scanner, MrsBuilder mrs, string what = "a variable")
    {
        var name = scanner.Word(NameBytes);
        if (!MrsBuilder.IsVariableName(name))
            throw scanner.ExpectedAt(scanner.Position - name.Length, $"{what}, such as x3");
        var variable = mrs.Variable(name);
        if (scanner.Accept('[')) MrsBuilder.AddProperties(variable, ReadProperties(ref scanner));
        return variable;
    }

    private static VariableProperty[] ReadProperties(ref Scanner scanner)
    {
        var text = scanner.Rest;
        if (PropertyLists.Find(text[..(text.IndexOf((byte)']') + 1)]) is { } known)
        {
            scanner.Position += text.IndexOf((byte)']') + 1;
            return known;
        }

        var properties = new List<VariableProperty>();
        for (bool first = true; !scanner.Accept(']'); first = false)
        {
            string name = scanner.Word(NameBytes, "a property or ']'");
            // The list may start with the variable's sort.
            if (first && scanner.Peek() != ':') continue;
            scanner.Expect(':');
            properties.Add(
                new(
                    name.ToUpperInvariant(),
                    scanner.Peek() == '"' ? scanner.Quoted() : scanner.Word(NameBytes, "a value")));
        }
        return PropertyLists.Add(text[..^scanner.Rest.Length], [.. properties]);
    }
}
