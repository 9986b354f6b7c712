using System.Text;
using Utool.Text;

namespace Utool.Reduction.Weakening;

/// <summary>Reads the rule language of Koller and Thater (2010).</summary>
internal ref struct RuleParser
{
    private static readonly bool[] WordBytes = Scanner.AllBut("()[],:#='\"");

    private readonly RewriteRules rules = new();
    private readonly Dictionary<string, int> slots = [];
    private readonly HashSet<string> seen = [];
    private Scanner scanner;
    private bool onTheRight;

    private RuleParser(ReadOnlySpan<byte> text) => scanner = new(text, Comments.Slashes);

    public static RewriteRules Parse(string text) => new RuleParser(Encoding.UTF8.GetBytes(text)).ReadFile();

    private RewriteRules ReadFile()
    {
        int? start = null, neutral = null;
        while (!scanner.AtEnd())
        {
            int position = scanner.Position;
            if (scanner.Accept('['))
            {
                int annotation = ReadAnnotation();
                scanner.Expect(']');
                ReadRule(annotation);
            }
            else if (scanner.AcceptWord("start"u8, WordBytes) && scanner.AcceptWord("annotation"u8, WordBytes))
            {
                scanner.Expect(':');
                start = ReadAnnotation();
            }
            else if (
                From(position)
                && scanner.AcceptWord("neutral"u8, WordBytes)
                && scanner.AcceptWord("annotation"u8, WordBytes))
            {
                scanner.Expect(':');
                neutral = ReadAnnotation();
            }
            else if (
                From(position)
                && scanner.AcceptWord("unless"u8, WordBytes)
                && scanner.AcceptWord("modified"u8, WordBytes)
                && scanner.AcceptWord("by"u8, WordBytes))
            {
                scanner.Expect(':');
                do rules.Unless.Add(ReadWord("a predicate"));
                while (scanner.Accept(','));
            }
            else if (From(position) && !scanner.Word(WordBytes).IsEmpty && scanner.Accept(':'))
            {
                From(position);
                ReadAnnotationRule();
            }
            else
            {
                From(position);
                ReadRule(null);
            }
        }
        if (start is null && rules.Rules.Exists(rule => rule.Annotation is not null))
        {
            throw scanner.ErrorAt(0, "the rules have annotations, but there is no line 'start annotation: …'");
        }
        rules.NeutralAnnotation = neutral ?? Number("");
        rules.StartAnnotation = start ?? rules.NeutralAnnotation;
        return rules;
    }

    private bool From(int position)
    {
        scanner.Position = position;
        return true;
    }

    private readonly int Number(string annotation)
    {
        if (!rules.Annotations.Contains(annotation)) rules.Annotations.Add(annotation);
        return rules.Annotations.IndexOf(annotation);
    }

    private int ReadAnnotation() => Number(ReadWord("an annotation"));

    private string ReadWord(string what)
    {
        if (scanner.Peek() is '\'' or '"') return scanner.Quoted();
        int start = scanner.Position;
        var word = scanner.Word(WordBytes);
        foreach (string end in (ReadOnlySpan<string>)["->", "//"])
        {
            if (word.IndexOf(Encoding.UTF8.GetBytes(end)) is >= 0 and var cut) word = word[..cut];
        }
        scanner.Position = start + word.Length;
        return word.IsEmpty ? throw scanner.Expected(what) : Encoding.UTF8.GetString(word);
    }

    private void ReadAnnotationRule()
    {
        int position = scanner.Position, annotation = ReadAnnotation();
        scanner.Expect(':');
        string label = ReadWord("a label");
        var children = new List<int>();
        if (scanner.Accept('(') && !scanner.Accept(')'))
        {
            do children.Add(ReadAnnotation());
            while (scanner.Continues(',', ')'));
        }
        if (rules.AnnotationRules.Exists(rule => rule.Annotation == annotation && rule.Label == label
            && rule.Children.Length == children.Count && !rule.Children.SequenceEqual(children)))
        {
            throw scanner.ErrorAt(position, $"an earlier line annotates the children of {label} differently");
        }
        rules.AnnotationRules.Add(new(annotation, label, [.. children]));
    }

    private void ReadRule(int? annotation)
    {
        slots.Clear();
        scanner.Peek();
        int position = scanner.Position;
        var left = ReadSide(right: false);
        bool isEquation = annotation is null && scanner.Accept('=');
        if (!isEquation && !scanner.Accept("->"u8)) throw scanner.Expected(annotation is null ? "'->' or '='" : "'->'");
        var right = ReadSide(right: true);
        if (slots.Keys.Except(seen).FirstOrDefault() is { } lost)
        {
            throw scanner.ErrorAt(
                position, $"{lost[1..]} stands only on the left; a rule can only rearrange what it matches");
        }
        if (left.Kind == PatternKind.Variable)
            throw scanner.ErrorAt(
                position, "a rule cannot match a bare variable; put labels that start with a capital in quotes");
        rules.Rules.Add(new(annotation, left, right, isEquation, slots.Count));
    }

    private Pattern ReadSide(bool right)
    {
        onTheRight = right;
        seen.Clear();
        return ReadPattern(0);
    }

    private Pattern ReadPattern(int depth)
    {
        bool quoted = scanner.Peek() is '\'' or '"';
        scanner.CheckDepth(depth, Limits.Depth);
        int position = scanner.Position;
        string label = ReadWord("a label, a variable or '*['");
        string name = scanner.Accept('#') ? $"{label}#{ReadWord("a number after '#'")}" : label;
        var kind = quoted ? PatternKind.Node
            : label == "*" ? PatternKind.Wildcard
            : char.IsUpper(label[0]) && scanner.Peek() != '(' ? PatternKind.Variable
            : PatternKind.Node;

        string key = (int)kind + name;
        if (!seen.Add(key))
        {
            throw scanner.ErrorAt(
                position,
                $"{name} stands twice on one side"
                    + (kind == PatternKind.Variable ? "" : $"; tell them apart as {label}#1 and {label}#2"));
        }
        if (slots.TryAdd(key, slots.Count) && onTheRight)
        {
            throw scanner.ErrorAt(
                position, $"{name} stands only on the right; a rule can only rearrange what it matches");
        }

        var children = new List<Pattern>();
        if (kind == PatternKind.Wildcard)
        {
            scanner.Expect('[');
            children.Add(ReadPattern(depth + 1));
            scanner.Expect(']');
        }
        else if (kind == PatternKind.Node && scanner.Accept('(') && !scanner.Accept(')'))
        {
            do children.Add(ReadPattern(depth + 1));
            while (scanner.Continues(',', ')'));
        }
        return new(kind, label, slots[key], [.. children]);
    }
}
