using Utool.Reduction.Weakening;
using Utool.Text;

namespace Utool;

/// <summary>A rule file for weakest readings: polarity annotations, weakening rules and equations.</summary>
public sealed class RewriteRules
{
    internal RewriteRules()
    {
    }

    internal int StartAnnotation { get; set; }

    internal int NeutralAnnotation { get; set; }

    /// <summary>Their names, by number.</summary>
    internal List<string> Annotations { get; } = [];

    internal List<AnnotationRule> AnnotationRules { get; } = [];

    internal List<RewriteRule> Rules { get; } = [];

    /// <summary>The predicates that take the quantifier which they modify out of the rules.</summary>
    internal List<string> Unless { get; } = [];

    internal IEnumerable<string> Labels => Rules.SelectMany(rule => rule.Left.Labels);

    /// <summary>Reads a file, or a bundled one given as <c>ex:NAME</c>.</summary>
    public static RewriteRules Load(string path) => InputFile.LoadRules(path, Parse);

    /// <summary>Reads the text of a rule file.</summary>
    /// <exception cref="UtoolException">It does not parse: <see cref="ErrorCodes.BadRules"/>.</exception>
    public static RewriteRules Parse(string text)
    {
        try
        {
            return RuleParser.Parse(text);
        }
        catch (UtoolException error)
        {
            throw error.WithCode(ErrorCodes.BadRules);
        }
    }
}
