using Utool.Text;

namespace Utool.Codecs.Mrs.Simple;

/// <summary>Writes one MRS as SimpleMRS that PyDelphin reads.</summary>
/// <param name="text">Where to write.</param>
/// <param name="indent">Whether each section and each predication gets a line.</param>
/// <param name="afterUse">Called after each name of a variable.</param>
internal sealed class SimpleMrsWriter(TextBuffer text, bool indent, Action<Variable>? afterUse = null)
{
    private const string PartsOfSpeech = "nvajrscpqxud";

    private readonly HashSet<Variable> described = [];
    private bool hasSection;

    /// <summary>A role, a variable or a relation, which the format has no way to quote.</summary>
    public static string Name(string name) =>
        IsName(name)
            ? name
            : throw new UtoolException(
                ErrorCodes.CannotWrite, $"SimpleMRS cannot hold the name {Escaping.Quote(name)}; mrs-json can");

    public void Write(MrsStructure mrs)
    {
        text.Append("[");
        string? link = mrs.Span?.ToString() ?? mrs.Lnk?.ToString();
        if (link is not null) Word(link);
        if (mrs.Surface is not null) Word(Quote(mrs.Surface));
        hasSection = link is not null || mrs.Surface is not null;

        if (mrs.Top is not null) Section("TOP:").Use(mrs.Top);
        if (mrs.Index is not null) Section("INDEX:").Use(mrs.Index);
        Section("RELS: <");
        for (int i = 0; i < mrs.Predications.Length; i++)
        {
            if (indent && i > 0) text.Append("\n         ");
            Write(mrs.Predications[i]);
        }
        Word(">").Section("HCONS: <");
        foreach (var (high, relation, low) in mrs.HandleConstraints) Use(high).Word(relation).Use(low);
        if (!mrs.IndividualConstraints.IsEmpty) Word(">").Section("ICONS: <");
        foreach (var (left, relation, right) in mrs.IndividualConstraints) Use(left).Word(Name(relation)).Use(right);
        Word("> ]");
    }

    private static string Quote(string text) => Escaping.Verbatim(text, '"');

    private static bool IsName(string text)
    {
        foreach (char c in text)
        {
            bool isBlank = char.IsWhiteSpace(c) || char.IsControl(c) || c == '\uFEFF';
            if (isBlank || (char.IsAscii(c) && !SimpleSyntax.NameBytes[c])) return false;
        }
        return text.Length > 0;
    }

    /// <summary>
    /// PyDelphin ends a bare predicate where the pattern _lemma_pos_sense_rel does. It would split <c>_name_rel</c>
    /// after the "r" and <c>_night_ape_n_1</c> after the "a".
    /// </summary>
    private static bool NeedsQuotes(string predicate)
    {
        if (!IsName(predicate) || predicate[0] == '\'') return true;
        if (predicate[0] != '_') return false;
        bool isRegular = predicate.Split('_') is ["", not "", [var pos], .. [] or [not ""] or [not "", "rel"]]
            && PartsOfSpeech.Contains(pos);
        return !isRegular;
    }

    private void Write(Predication predication)
    {
        string predicate = predication.Predicate;
        Word("[").Word(NeedsQuotes(predicate) ? Quote(predicate) : predicate);
        text.Append(predication.Span?.ToString() ?? predication.Lnk?.ToString());
        if (predication.Surface is not null) Word(Quote(predication.Surface));
        Word("LBL:").Use(predication.Label);
        foreach (var (role, variable, constant) in predication.Arguments)
        {
            Word(Name(role));
            text.Append(":");
            if (variable is null) Word(Quote(constant!));
            else Use(variable);
        }
        Word("]");
    }

    private SimpleMrsWriter Use(Variable variable)
    {
        Word(Name(variable.Name));
        afterUse?.Invoke(variable);
        if (variable.Properties.IsEmpty || !described.Add(variable)) return this;
        Word("[").Word(variable.Sort);
        foreach (var (name, value) in variable.Properties) Word($"{Name(name)}:").Word(IsName(value) ? value : Quote(value));
        return Word("]");
    }

    private SimpleMrsWriter Section(string start)
    {
        if (indent && hasSection) text.Append("\n ");
        hasSection = true;
        return Word(start);
    }

    private SimpleMrsWriter Word(string word)
    {
        text.Append(" ").Append(word);
        return this;
    }
}
