using System.Text;
using Utool.Mrs.Model;
using Utool.Text;

namespace Utool.Codecs.Mrs.Prolog;

/// <summary>Reads MRSs as Prolog terms: <c>psoa(h1,e2,[rel(…),…],hcons([…]))</c>.</summary>
internal sealed class MrsPrologReader() : TermMrsReader("mrs-prolog", [".mrs.pl"], Comments.Percent, isClassic: true)
{
    private static readonly bool[] NameBytes = Scanner.AllBut("()[],'\"%");

    public override bool StartsItem(ReadOnlySpan<byte> text) =>
        text is [(byte)'p' or (byte)'P', _, _, _, ..]
        && Ascii.EqualsIgnoreCase(text[..4], "psoa"u8)
        && text[4..].TrimStart(" \t"u8) is [(byte)'(', ..];

    public override bool HoldsPiece(ReadOnlySpan<byte> line) =>
        "psoa"u8.StartsWith(line)
        || line.IndexOf("psoa("u8) >= 0
        || line.IndexOf("rel("u8) >= 0
        || line.IndexOf("attrval("u8) >= 0
        || line.IndexOf("hcons("u8) >= 0;

    protected override MrsStructure ReadMrs(ref Scanner scanner, SourceMap source)
    {
        var mrs = new MrsBuilder(source);
        Open(ref scanner, "psoa"u8);
        int topOffset = scanner.NextOffset();
        if (ReadOptionalVariable(ref scanner, mrs) is { } top) mrs.SetTop(top, topOffset);
        mrs.Index = ReadOptionalVariable(ref scanner, mrs);
        var arguments = new List<Argument>();
        for (bool more = OpenList(ref scanner); more; more = scanner.Continues(',', ']'))
            ReadPredication(ref scanner, mrs, arguments);
        scanner.Expect(',');
        ReadConstraints(ref scanner, mrs, onHandles: true);
        if (scanner.Accept(',')) ReadConstraints(ref scanner, mrs, onHandles: false);
        scanner.Expect(')');
        if (scanner.Rest.TrimStart(" \t"u8) is [(byte)'.', ..]) scanner.Accept('.');
        return mrs.Build();
    }

    private static void Open(ref Scanner scanner, ReadOnlySpan<byte> functor)
    {
        if (!scanner.AcceptWord(functor, NameBytes)) throw scanner.Expected($"'{Encoding.UTF8.GetString(functor)}('");
        scanner.Expect('(');
    }

    /// <summary>False if the list is empty.</summary>
    private static bool OpenList(ref Scanner scanner)
    {
        scanner.Expect('[');
        return !scanner.Accept(']');
    }

    // PyDelphin does not escape the quote in a constant such as O'Brien.
    private static string ReadAtom(ref Scanner scanner, string what) =>
        scanner.Peek() is '\'' or '"' ? scanner.Quoted(",()"u8) : scanner.Word(NameBytes, what);

    private static Variable ReadVariable(ref Scanner scanner, MrsBuilder mrs)
    {
        var name = scanner.Word(NameBytes);
        return MrsBuilder.IsVariableName(name)
            ? mrs.Variable(name)
            : throw scanner.ExpectedAt(scanner.Position - name.Length, "a variable, such as h3");
    }

    private static Variable? ReadOptionalVariable(ref Scanner scanner, MrsBuilder mrs)
    {
        if (scanner.Peek() == '[') return null;
        bool isAbsent = scanner.AcceptWord("none"u8, NameBytes) || scanner.AcceptWord("nil"u8, NameBytes);
        var variable = isAbsent ? null : ReadVariable(ref scanner, mrs);
        scanner.Expect(',');
        return variable;
    }

    private static void ReadPredication(ref Scanner scanner, MrsBuilder mrs, List<Argument> arguments)
    {
        int offset = scanner.NextOffset();
        Open(ref scanner, "rel"u8);
        string predicate = ReadAtom(ref scanner, "a predicate");
        scanner.Expect(',');
        var label = ReadVariable(ref scanner, mrs);
        scanner.Expect(',');
        arguments.Clear();
        for (bool more = OpenList(ref scanner); more; more = scanner.Continues(',', ']'))
        {
            Open(ref scanner, "attrval"u8);
            int start = scanner.NextOffset();
            string role = ReadAtom(ref scanner, "a role").ToUpperInvariant();
            if (MrsBuilder.HasRole(arguments, role))
                throw scanner.ErrorAt(start, $"{predicate} has the role {role} twice");
            scanner.Expect(',');
            var word = scanner.Word(NameBytes);
            Argument argument;
            if (word.IsEmpty) argument = new(role, null, ReadAtom(ref scanner, "a variable or a constant"));
            else if (role != "CARG" && MrsBuilder.IsVariableName(word)) argument = new(role, mrs.Variable(word));
            else argument = new(role, null, Encoding.UTF8.GetString(word));
            arguments.Add(argument with { Offset = start });
            scanner.Expect(')');
        }
        scanner.Expect(')');
        mrs.Predications.Add(new(predicate, label, [.. arguments]) { Offset = offset, EndOffset = scanner.Position });
    }

    private static void ReadConstraints(ref Scanner scanner, MrsBuilder mrs, bool onHandles)
    {
        Open(ref scanner, onHandles ? "hcons"u8 : "icons"u8);
        for (bool more = OpenList(ref scanner); more; more = scanner.Continues(',', ']'))
        {
            int start = scanner.NextOffset();
            string relation = ReadAtom(ref scanner, "a relation");
            if (onHandles)
                relation = HandleRelations.Named(relation) ?? throw scanner.ExpectedAt(start, HandleRelations.Choices);
            scanner.Expect('(');
            var left = ReadVariable(ref scanner, mrs);
            scanner.Expect(',');
            var right = ReadVariable(ref scanner, mrs);
            scanner.Expect(')');
            if (onHandles)
                mrs.HandleConstraints.Add(new(left, relation, right) { Offset = start, EndOffset = scanner.Position });
            else mrs.IndividualConstraints.Add(new(left, relation, right));
        }
        scanner.Expect(')');
    }
}
