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
    private readonly bool isRepaired;
    private readonly Format format;
    private readonly Func<string, string> spell;
    private readonly List<(byte[] Before, int Hole)> gaps = [];
    private Plugging? plugging;
    private byte[][] labels = [];
    private byte[] end = [];

    /// <param name="usr">A USR that was read from an MRS.</param>
    /// <param name="codec">For the message if it was not.</param>
    /// <param name="spell">How the format writes a variable's name.</param>
    /// <param name="format">Writes the MRS.</param>
    public ResolvedMrsWriter(Usr usr, Codec codec, Func<string, string> spell, Format format)
    {
        skeleton = usr.Mrs
            ?? throw new UtoolException(
                ErrorCodes.CannotWrite, $"the codec {codec.Name} writes MRSs, and the input is a plain graph");
        isRepaired = usr.Options.Repair;
        this.spell = spell;
        this.format = format;
    }

    /// <summary>
    /// Writes an MRS. For a reading, it calls <paramref name="afterUse"/> whenever the text ends in a variable's name.
    /// </summary>
    public delegate void Format(MrsStructure mrs, TextBuffer text, Action<Variable>? afterUse);

    internal override bool ForgetsReadings => true;

    /// <summary>The graph of an MRS is written as that MRS: as it was given, unless repairs were asked for.</summary>
    public override void Write(DominanceGraph graph, TextBuffer text) =>
        format(isRepaired ? skeleton.Mrs : skeleton.Given, text, null);

    public override void Write(Reading reading, TextBuffer text)
    {
        (plugging ??= Prepare()).Load(reading.Sites);
        foreach (var (before, hole) in gaps)
            text.Append(before).Append(labels[hole == TopHole ? plugging.Top : plugging[hole]]);
        text.Append(end);
    }

    private Plugging Prepare()
    {
        var mrs = skeleton.Mrs;
        var graph = skeleton.Graph;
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
            if (!IsHole(variable)) return;
            text.Length -= Encoding.UTF8.GetByteCount(spell(variable.Name));
            gaps.Add((text.Take(), variable == top ? TopHole : skeleton.NodeOf(variable)));
        });
        end = text.Take();
        labels = new byte[graph.FragmentCount][];
        for (int fragment = 0; fragment < labels.Length; fragment++)
            labels[fragment] = Encoding.UTF8.GetBytes(spell(graph.NameOf(graph.Fragments!.Root(fragment))));
        return new(graph);
    }
}
