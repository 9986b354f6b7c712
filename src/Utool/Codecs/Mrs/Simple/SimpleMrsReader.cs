using System.Text;
using Utool.Codecs.Mrs.Cutting;
using Utool.Mrs.Model;
using Utool.Text;

namespace Utool.Codecs.Mrs.Simple;

/// <summary>Reads SimpleMRS as ACE, the LKB and PyDelphin write it.</summary>
internal sealed class SimpleMrsReader() : TermMrsReader("mrs-simple", [".mrs"], Comments.None)
{
    private static readonly Utf8Cache<VariableProperty[]> PropertyLists = new(10);

    private enum Section
    {
        None,
        Top,
        Index,
        Rels,
        Hcons,
        Icons,

        /// <summary>The LKB's constraints on variables, which only transfer and generation use.</summary>
        Vcs,
    }

    protected override bool IsFormatOfLogs => true;

    private static bool[] NameBytes => SimpleSyntax.NameBytes;

    public override bool StartsItem(ReadOnlySpan<byte> text)
    {
        if (text is not [(byte)'[', ..]) return false;
        var scanner = new Scanner(text[1..], Comments.None);
        if (scanner.Peek() == '<') scanner.Position += SimpleSyntax.LinkLength(scanner.Rest);
        if (scanner.Accept('"'))
        {
            var surface = scanner.Rest;
            int end = 0;
            while (end < surface.Length && surface[end] is not ((byte)'"' or (byte)'\n'))
                end += surface[end] == '\\' ? 2 : 1;
            scanner.Position += Math.Min(end + 1, surface.Length);
        }
        return SectionNamed(scanner.Word(NameBytes)) is Section.Top or Section.Index or Section.Rels
            && scanner.Accept(':');
    }

    /// <summary>A line with both a top and predications is an MRS of its own, however it starts.</summary>
    public override bool Interrupts(ReadOnlySpan<byte> text)
    {
        if (base.Interrupts(text)) return true;
        var line = LogLine.First(text);
        int top = line.IndexOf("TOP"u8);
        if (top < 0 || line[..top].Contains((byte)':')) return false;
        // Unless the line before holds only the opening bracket, a span or a surface string.
        bool startsAtTop = line[..top].Trim(" \tL"u8).IsEmpty;
        return !startsAtTop && line[top..].IndexOf("RELS:"u8) >= 0;
    }

    public override bool HoldsPiece(ReadOnlySpan<byte> line)
    {
        bool mayStartMrs = line is [(byte)'['] or [(byte)'[', (byte)' ' or (byte)'<' or (byte)'"', ..]
            || "[LTOP"u8.StartsWith(line) || "[TOP"u8.StartsWith(line);
        bool isOpen = !line.IsEmpty && mayStartMrs && !line.Contains((byte)']');
        bool isBracketed = line.TrimEnd(" \t"u8) is [(byte)'[', (byte)' ', .., (byte)']'];
        return isOpen
            || isBracketed
            || line.IndexOf("LBL:"u8) >= 0
            || line.IndexOf("LTOP:"u8) >= 0
            || line.StartsWith("[TOP:"u8)
            || line.IndexOf("RELS:"u8) >= 0
            || line.IndexOf("HCONS:"u8) >= 0;
    }

    protected override MrsStructure ReadMrs(ref Scanner scanner, SourceMap source)
    {
        if (!scanner.Accept('[')) throw scanner.Expected("'[' to start an MRS");
        var span = SimpleSyntax.ReadSpan(ref scanner, out var lnk);
        var mrs = new MrsBuilder(source) { Span = span, Lnk = lnk, Surface = SimpleSyntax.ReadSurface(ref scanner) };
        bool hasRelations = false;
        // PyDelphin leaves out a list that is empty, even RELS.
        for (bool isFirst = true; PeekPastComments(ref scanner) != ']' || isFirst; isFirst = false)
        {
            int start = scanner.Position;
            var section = SectionNamed(scanner.Word(NameBytes));
            bool isRepeated = section == Section.Rels ? hasRelations : section == Section.Top && mrs.Top is not null;
            if (section == Section.None || isRepeated)
                throw scanner.ExpectedAt(start, hasRelations ? "HCONS, ICONS or ']'" : "TOP, INDEX or RELS");
            scanner.Expect(':');
            if (section == Section.Top) mrs.SetTop(ReadVariable(ref scanner, mrs), start);
            else if (section == Section.Index) mrs.Index = ReadVariable(ref scanner, mrs);
            else ReadList(ref scanner, mrs, section);
            hasRelations |= section == Section.Rels;
        }
        scanner.Expect(']');
        return mrs.Build();
    }

    private static Section SectionNamed(ReadOnlySpan<byte> word) => word.Length switch
    {
        3 when Ascii.EqualsIgnoreCase(word, "TOP"u8) => Section.Top,
        3 when Ascii.EqualsIgnoreCase(word, "VCS"u8) => Section.Vcs,
        4 when Ascii.EqualsIgnoreCase(word, "LTOP"u8) => Section.Top,
        4 when Ascii.EqualsIgnoreCase(word, "RELS"u8) => Section.Rels,
        5 when Ascii.EqualsIgnoreCase(word, "INDEX"u8) => Section.Index,
        5 when Ascii.EqualsIgnoreCase(word, "HCONS"u8) => Section.Hcons,
        5 when Ascii.EqualsIgnoreCase(word, "ICONS"u8) => Section.Icons,
        _ => Section.None,
    };

    /// <summary>
    /// Lisp's comments may stand between sections and in lists, where no name starts with a semicolon.
    /// </summary>
    private static int PeekPastComments(ref Scanner scanner)
    {
        int next;
        while ((next = scanner.Peek()) == ';') scanner.SkipLine();
        return next;
    }

    private static void ReadList(ref Scanner scanner, MrsBuilder mrs, Section section)
    {
        scanner.Expect('<');
        var arguments = new List<Argument>();
        while (PeekPastComments(ref scanner) != '>')
        {
            if (section == Section.Rels) mrs.Predications.Add(ReadPredication(ref scanner, mrs, arguments));
            else if (section == Section.Hcons) mrs.HandleConstraints.Add(ReadHandleConstraint(ref scanner, mrs));
            else if (section == Section.Icons)
                mrs.IndividualConstraints.Add(ReadIndividualConstraint(ref scanner, mrs));
            else PassConstraintWord(ref scanner);
        }
        scanner.Expect('>');
    }

    private static HandleConstraint ReadHandleConstraint(ref Scanner scanner, MrsBuilder mrs)
    {
        int start = scanner.Position;
        var high = ReadVariable(ref scanner, mrs, "a variable or '>'");
        int relationStart = scanner.Position;
        string relation = HandleRelations.Named(scanner.Word(NameBytes))
            ?? throw scanner.ExpectedAt(relationStart, HandleRelations.Choices);
        return new(high, relation, ReadVariable(ref scanner, mrs))
        {
            Offset = start,
            EndOffset = scanner.PreviousEnd(),
        };
    }

    private static IndividualConstraint ReadIndividualConstraint(ref Scanner scanner, MrsBuilder mrs)
    {
        var left = ReadVariable(ref scanner, mrs, "a variable or '>'");
        return new(left, scanner.Word(NameBytes, "a relation"), ReadVariable(ref scanner, mrs));
    }

    private static void PassConstraintWord(ref Scanner scanner)
    {
        scanner.Word(NameBytes, "a constraint or '>'");
        if (scanner.Accept('[')) ReadProperties(ref scanner);
    }

    private static Predication ReadPredication(ref Scanner scanner, MrsBuilder mrs, List<Argument> arguments)
    {
        int start = scanner.Position;
        if (!scanner.Accept('[')) throw scanner.Expected("'[' or '>'");
        string predicate = SimpleSyntax.ReadPredicate(ref scanner, "\""u8);
        var span = SimpleSyntax.ReadSpan(ref scanner, out var lnk);
        string? surface = SimpleSyntax.ReadSurface(ref scanner);
        Variable? label = null;
        arguments.Clear();
        while (PeekPastComments(ref scanner) != ']')
        {
            int at = scanner.Position;
            string role = MrsBuilder.Role(scanner.Word(NameBytes));
            if (role.Length == 0) throw scanner.Expected("a role or ']'");
            if (!scanner.Accept(':')) throw scanner.Expected($"':' after the role {role}");
            if (role == "LBL" ? label is not null : MrsBuilder.HasRole(arguments, role))
                throw scanner.ErrorAt(at, $"{predicate} has the role {role} twice");
            if (role == "LBL") label = ReadVariable(ref scanner, mrs);
            else if (scanner.Peek() == '"' || role == "CARG")
                arguments.Add(new(role, null, ReadConstant(ref scanner)) { Offset = at });
            else arguments.Add(new(role, ReadVariable(ref scanner, mrs)) { Offset = at });
        }
        scanner.Position++;
        if (label is null) throw scanner.ErrorAt(start, $"expected LBL in the predication {predicate}");
        return new(predicate, label, [.. arguments], span, surface)
        {
            Lnk = lnk,
            Offset = start,
            EndOffset = scanner.Position,
        };
    }

    private static string ReadConstant(ref Scanner scanner) =>
        scanner.Peek() == '"'
            ? BareQuotes.Read(ref scanner, SimpleSyntax.FollowsValue)
            : scanner.Word(NameBytes, "a constant");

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
        int length = text.IndexOf((byte)']') + 1;
        if (PropertyLists.Find(text[..length]) is { } known)
        {
            scanner.Position += length;
            return known;
        }

        var properties = new List<VariableProperty>();
        for (bool first = true; !scanner.Accept(']'); first = false)
        {
            string name = scanner.Word(NameBytes, "a property or ']'");
            // The list may start with the variable's sort.
            if (first && scanner.Peek() != ':') continue;
            scanner.Expect(':');
            string value = scanner.Peek() == '"' ? scanner.Quoted() : scanner.Word(NameBytes, "a value");
            properties.Add(new(name.ToUpperInvariant(), value));
        }
        return PropertyLists.Add(text[..^scanner.Rest.Length], [.. properties]);
    }
}
