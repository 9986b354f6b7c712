using Utool.Basics;
using Utool.Mrs.Scoping;
using Utool.Mrs.Translation;
using Utool.Operations;
using Utool.Solving;
using Utool.Text;

namespace Utool;

/// <summary>
/// An underspecified representation of all scope readings of a sentence. Immutable, so threads can share it.
/// </summary>
public sealed class Usr
{
    /// <summary>The USR whose readings are a graph's solved forms.</summary>
    public Usr(DominanceGraph graph)
        : this(new GraphScoping(graph), null, [])
    {
    }

    internal Usr(IScoping scoping, MrsSkeleton? mrs, IReadOnlyList<string> warnings)
    {
        Scoping = scoping;
        Mrs = mrs;
        Warnings = warnings;
    }

    /// <summary>
    /// The dominance graph. For an exactly scoped MRS that is no net, this is the graph before normalisation,
    /// whose solved forms are not the readings.
    /// </summary>
    public DominanceGraph Graph => Scoping.Graph;

    /// <summary>The repairs that were made to a slightly broken MRS.</summary>
    public IReadOnlyList<string> Warnings { get; }

    /// <summary>The MRS that it was read from, after any repairs. Null if it was read from a plain graph.</summary>
    public MrsStructure? MrsStructure => Mrs?.Mrs;

    /// <summary>The number of fragments that each reading arranges.</summary>
    public int FragmentCount => Skeleton.FragmentCount;

    /// <summary>How it was read, and the codecs and limits for all that is done with it.</summary>
    public ReadOptions Options { get; private init; } = ReadOptions.Default;

    /// <summary>The codec that read it, if any.</summary>
    public InputCodec? Codec { get; private init; }

    internal IScoping Scoping { get; }

    /// <summary>Null unless it was read from an MRS.</summary>
    internal MrsSkeleton? Mrs { get; }

    internal DominanceGraph Skeleton => Scoping.Skeleton;

    /// <summary>Reads a file in any encoding, plain or gzipped, or a bundled example given as <c>ex:NAME</c>.</summary>
    /// <exception cref="UtoolException">It cannot be read, parsed or translated.</exception>
    public static Usr Load(string path, ReadOptions? options = null, CancellationToken cancellationToken = default)
    {
        options ??= ReadOptions.Default;
        var codec = options.CodecFor(path);
        return Read(InputFile.ReadText(path, options.Limits), codec, options, cancellationToken);
    }

    /// <summary>Reads a USR from text.</summary>
    /// <exception cref="UtoolException">It cannot be parsed or translated.</exception>
    public static Usr Parse(string text, ReadOptions? options = null, CancellationToken cancellationToken = default) =>
        UsrSource.FromText(text, options).Read(cancellationToken);

    /// <summary>The readings. They are worked out only as far as they are used, so this returns at once.</summary>
    /// <param name="general">Whether to take graphs that are not weakly normal, or not compactifiable.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    /// <exception cref="UtoolException">
    /// The graph is of a kind that is not solved, or has too many fragments.
    /// </exception>
    public Readings Solve(bool general = false, CancellationToken cancellationToken = default)
    {
        Options.Limits.CheckFragments(Skeleton.FragmentCount);
        var budget = new Budget(Options.Limits);
        using var scope = budget.Lock.Enter(cancellationToken);
        return new(this, Scoping.Solve(general, budget));
    }

    /// <summary>The USR itself in another format, as <c>utool convert</c> writes it.</summary>
    /// <param name="codec">The output codec's name.</param>
    /// <param name="codecOptions">Its options, as <c>K=V,K=V</c>.</param>
    /// <param name="cancellationToken">Cancels the call.</param>
    /// <exception cref="UtoolException">The codec is unknown, or cannot write this USR.</exception>
    public string Convert(string codec, string? codecOptions = null, CancellationToken cancellationToken = default) =>
        new OutputFormat(Options.Codecs.Output(codec), codecOptions).Convert(this, null, cancellationToken).ToString();

    /// <summary>Reads UTF-8 text with the given codec, or else with the one that recognises it.</summary>
    internal static Usr Read(ReadOnlyMemory<byte> utf8, InputCodec? codec, ReadOptions options, CancellationToken token)
    {
        options.Limits.CheckInput(utf8.Length);
        codec ??= options.Codecs.Recognise(utf8.Span) ?? throw CodecRegistry.CannotGuess(utf8.Span);
        var input = new CodecInput(utf8, codec.ParseOptions(options.CodecOptions), options, token);
        return codec.Read(input).ReadWith(codec, options);
    }

    /// <summary>As <see cref="Graph"/>, which for an MRS is made on its first use and may take long.</summary>
    internal DominanceGraph GetGraph(CancellationToken token) =>
        Scoping is ExactScoping exact ? exact.GetGraph(token) : Graph;

    internal Usr ReadWith(InputCodec codec, ReadOptions options) =>
        new(Scoping, Mrs, Warnings) { Codec = codec, Options = options };

    internal int NodeNamed(string name)
    {
        for (int node = 0; node < Skeleton.NodeCount; node++)
        {
            if (Skeleton.NameOf(node) == name) return node;
        }
        throw new UtoolException(ErrorCodes.BadOption, $"there is no node {name}");
    }

    internal string RootName(int fragment) => Skeleton.NameOf(Skeleton.Fragments!.Root(fragment));

    /// <summary>A node for messages, in the input's own terms.</summary>
    internal string Describe(int node) => Mrs?.Describe(node) ?? Skeleton.Describe(node);

    /// <summary>The fragments that have holes: by span, or else in the order of the input.</summary>
    internal int[] SurfaceOrder()
    {
        if (Mrs is not null) return Mrs.SurfaceOrder();
        var fragments = Skeleton.Fragments!;
        return [.. Enumerable.Range(0, FragmentCount).Where(fragment => !fragments.Holes(fragment).IsEmpty)];
    }
}
