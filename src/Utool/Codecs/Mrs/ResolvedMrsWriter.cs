using System.Text;
using Utool.Codecs.Trees;
using Utool.Mrs.Translation;

namespace Utool.Codecs.Mrs;

/// <summary>
/// Writes a reading as a scope-resolved MRS: each hole is replaced by the label plugged into it, and no qeq is
/// left. The text is made once, with gaps where the holes are.
/// </summary>
internal sealed class ResolvedMrsWriter : GraphWriter
{
    private const int TopHole = -1;

    private readonly MrsSkeleton skeleton;
    private readonly Format format;
    private readonly Func<string, string> spell;
    private readonly List<(byte[] Before, int Hole)> gaps = [];
    private Plugging? plugging;
    private byte[][] labels = [];
    private byte[] end = [];

    /// <param name="usr">A USR that was read from an MRS.</param>
    /// <param name="codec">For the message if it was not.</param>
    /// <param name="format">Writes the MRS.</param>
    /// <param name="spell">How a variable's name is written.</param>
    public ResolvedMrsWriter(Usr usr, Codec codec, Format format, Func<string, string> spell)
    {
        skeleton = usr.Mrs
            ?? throw new UtoolException(
                ErrorCodes.CannotWrite, $"the codec {codec.Name} writes MRSs, and the input is a plain graph");
        (this.format, this.spell) = (format, spell);
    }

    /// <summary>
    /// Writes an MRS, and calls <paramref name="writeVariable"/> for the name of each variable in it.
    /// </summary>
    public delegate void Format(MrsStructure mrs, TextBuffer text, Action<Variable> writeVariable);

    internal override bool ForgetsReadings => true;

    /// <summary>The graph of an MRS is written as that MRS.</summary>
    public override void Write(DominanceGraph graph, TextBuffer text) =>
        format(skeleton.Mrs, text, variable => text.Append(spell(variable.Name)));

    public override void Write(Reading reading, TextBuffer text)
    {
        (plugging ??= Prepare()).Load(reading.Sites);
        foreach (var (before, hole) in gaps)
            text.Append(before).Append(labels[hole == TopHole ? plugging.Top : plugging[hole]]);
        text.Append(end);
    }

    private Plugging Prepare()
    {
        var (mrs, graph) = (skeleton.Mrs, skeleton.Graph);
        var top = new Variable(-1, "h");
        bool IsHole(Variable variable) =>
            variable == top || (skeleton.NodeOf(variable) >= 0 ? !skeleton.IsLabel(variable) : variable == mrs.Top);
        var resolved = mrs with
        {
            Top = top,
            HandleConstraints = [],
            Variables = mrs.Variables.RemoveAll(IsHole),
        };

        var text = new TextBuffer();
        format(resolved, text, variable =>
        {
            if (IsHole(variable)) gaps.Add((text.Take(), variable == top ? TopHole : skeleton.NodeOf(variable)));
            else text.Append(spell(variable.Name));
        });
        end = text.Take();
        labels =
        [
            .. Enumerable
                .Range(0, graph.FragmentCount)
                .Select(fragment => Encoding.UTF8.GetBytes(spell(graph.NameOf(graph.Fragments!.Root(fragment))))),
        ];
        return new(graph);
    }
}
