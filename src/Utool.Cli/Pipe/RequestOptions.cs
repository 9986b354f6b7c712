namespace Utool.Cli.Pipe;

/// <summary>Turns each group of keys into the part of a request that it stands for.</summary>
internal sealed class RequestOptions(CodecRegistry codecs, Handles handles)
{
    public static readonly string[] ReadKeys =
        ["input-codec", "input-codec-options", "repair", "sentence", "max-input", "max-memory", "max-fragments"];

    public static readonly string[] UsrKeys = ["text", "path", "bytes", "name", .. ReadKeys];
    public static readonly string[] ReduceKeys = ["general", "equivalences", "filter"];
    public static readonly string[] ReadingsKeys = ["handle", "outscoping", .. UsrKeys, .. ReduceKeys];
    public static readonly string[] SelectionKeys = ["skip", "limit", "sample", "seed", "best"];
    public static readonly string[] OutputKeys = ["output-codec", "output-codec-options"];

    private readonly RuleFiles<Equivalences> equivalenceFiles = new(Equivalences.Load);
    private readonly RuleFiles<RewriteRules> ruleFiles = new(RewriteRules.Load);

    public static WriteOptions Output(Request request) => new()
    {
        Codec = request.Text("output-codec"),
        CodecOptions = request.Text("output-codec-options"),
        ReadsFiles = true,
    };

    public static long Handle(Request request)
    {
        long handle = request.Number<long>("handle", 1) ?? throw Request.Error("this request needs a handle");
        string? clash = UsrKeys.FirstOrDefault(key => request[key] is not null);
        return clash is null ? handle : throw Request.Error($"handle and {clash} exclude each other");
    }

    public Query Query(Request request) => new()
    {
        General = request.Flag("general"),
        Equivalences = equivalenceFiles.Load(request.Text("equivalences")),
        Rules = ruleFiles.Load(request.Text("filter")),
        Selection = Selection.Parse(
            skip: request.Digits("skip"),
            limit: request.Digits("limit"),
            sample: request.Digits("sample"),
            seed: request.Digits("seed"),
            best: request.Digits("best")),
    };

    /// <summary>A USR is left unread where it can be, so that <c>explain</c> can say why it is refused.</summary>
    public UsrSource Source(Request request, CancellationToken token) =>
        request["handle"] is null && request["outscoping"] is null
            ? Input(request)
            : UsrSource.FromReadings(Readings(request, token));

    /// <summary>Those of the handle or the USR, narrowed by <c>outscoping</c>.</summary>
    public Readings Readings(Request request, CancellationToken token)
    {
        var readings = request["handle"] is null
            ? Input(request).Read(token).Solve(request.Flag("general"), token)
            : handles.Get<Readings>(Handle(request), "readings");
        foreach (var (upper, lower) in request.Pairs("outscoping")) readings = readings.Outscoping(upper, lower, token);
        return readings;
    }

    public Corpus Corpus(Request request) => (request.Texts("paths"), request.Texts("texts")) switch
    {
        ({ } paths, null) when paths.Contains("-") => throw Request.Error("standard input holds the requests"),
        ({ } paths, null) => Utool.Corpus.Open(paths, ReadOptions(request)),
        (null, { } texts) => Utool.Corpus.FromTexts(texts, ReadOptions(request)),
        _ => throw new UtoolException(ErrorCodes.NoInput, "batch needs either paths or texts"),
    };

    public UsrSource Input(Request request)
    {
        var options = ReadOptions(request);
        string name = request.Text("name") ?? "the input";
        return (request.Text("text"), request.Text("path"), request.Bytes("bytes")) switch
        {
            ({ } text, null, null) => UsrSource.FromText(text, options),
            (null, { } path, null) => UsrSource.FromFile(path, options),
            (null, null, { } bytes) => UsrSource.FromStream(new MemoryStream(bytes), name, options),
            _ => throw new UtoolException(ErrorCodes.NoInput, "this request needs one of text, path and bytes"),
        };
    }

    private ReadOptions ReadOptions(Request request) => new()
    {
        Codec = request.Text("input-codec"),
        CodecOptions = request.Text("input-codec-options"),
        Repair = request.Flag("repair"),
        Sentence = request.Text("sentence"),
        Codecs = codecs,
        Limits = new()
        {
            MaxInputBytes = request.Number<long>("max-input", 1) ?? Limits.Default.MaxInputBytes,
            MaxMemoryBytes = request.Number<long>("max-memory", 1) ?? Limits.Default.MaxMemoryBytes,
            MaxFragments = request.Number<int>("max-fragments", 1) ?? Limits.Default.MaxFragments,
        },
    };
}
