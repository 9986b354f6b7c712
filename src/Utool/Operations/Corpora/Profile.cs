using System.Text;
using Utool.Text;

namespace Utool.Operations.Corpora;

/// <summary>
/// An [incr tsdb()] profile: a folder of tables with fields between '@'. Its results are streamed; only the
/// sentences and their ids are held.
/// </summary>
/// <param name="name">For messages.</param>
/// <param name="open">Opens one of its files, or returns null if there is none of that name.</param>
/// <param name="options">How to read the MRSs.</param>
internal sealed class Profile(string name, Func<string, Stream?> open, ReadOptions options)
{
    private const string Schema = "relations";

    /// <summary>Shown in each row, if the corpus has several files.</summary>
    public string? Label { get; init; }

    /// <summary>Called for each item without a result.</summary>
    public Action? Skipped { get; init; }

    /// <summary>Whether a sentence without an MRS gets a chunk too.</summary>
    public bool IncludesUnparsed { get; init; }

    public static bool IsProfile(string folder) => FileIn(folder, Schema) is not null;

    /// <summary>The newer of a table's plain and gzipped files, as the other tools of the field choose.</summary>
    public static string? FileIn(string folder, string table) =>
        Directory
            .EnumerateFiles(folder)
            .Where(path =>
                Path.GetFileName(path).ToLowerInvariant() is var file && (file == table || file == table + ".gz"))
            .OrderByDescending(path => new FileInfo(path).Length > 0)
            .ThenByDescending(File.GetLastWriteTimeUtc)
            .FirstOrDefault();

    public IEnumerable<CorpusChunk> Chunks()
    {
        var format = new CorpusFormat(options.Codecs.Input(options.Codec ?? "mrs-simple"), options);
        var schema = ReadSchema();
        Dictionary<string, string> sentences = [], itemOfParse = [];
        foreach (var (fields, _, _) in Rows(schema, "item", "i-id", "i-input"))
            sentences[Text(fields?[0])] = Text(fields?[1]);
        foreach (var (fields, _, _) in Rows(schema, "parse", "parse-id", "i-id"))
            itemOfParse[Text(fields?[0])] = Text(fields?[1]);
        // Rows that are cut off have no id.
        sentences.Remove("");

        var answered = new HashSet<string>();
        foreach (var (fields, line, progress) in Rows(schema, "result", "parse-id", "result-id", "mrs"))
        {
            string? id = fields is null ? null : itemOfParse.GetValueOrDefault(Text(fields[0]), Text(fields[0]));
            if (id is not null) answered.Add(id);
            bool hasMrs = fields is not null && !fields[2].AsSpan().Trim(" \t"u8).IsEmpty;
            yield return new()
            {
                Text = hasMrs ? fields![2] : default,
                Format = hasMrs ? format : null,
                Error = hasMrs
                    ? null
                    : new(
                        ErrorCodes.Syntax,
                        fields is null
                            ? "this row of the table result has too few fields"
                            : "this row of the table result has no MRS",
                        line,
                        1),
                File = Label,
                Id = id,
                Result = fields is null ? null : Text(fields[1]),
                Sentence = id is null ? null : sentences.GetValueOrDefault(id),
                Progress = progress,
            };
        }
        foreach (string id in sentences.Keys.Except(answered))
        {
            Skipped?.Invoke();
            if (IncludesUnparsed) yield return new() { IsUnparsed = true, File = Label, Id = id, Sentence = sentences[id] };
        }
    }

    private static string Text(byte[]? field) => Encoding.UTF8.GetString(SourceText.Repair(field, null).Span);

    private static byte[] Unescape(ReadOnlySpan<byte> field)
    {
        var text = new TextBuffer();
        while (field.IndexOf((byte)'\\') is >= 0 and var at && at + 1 < field.Length)
        {
            text.Append(field[..at])
                .Append(
                    field[at + 1] switch
                    {
                        (byte)'s' => "@"u8,
                        (byte)'n' => "\n"u8,
                        (byte)'\\' => "\\"u8,
                        _ => field.Slice(at, 2),
                    });
            field = field[(at + 2)..];
        }
        return text.Length == 0 ? field.ToArray() : text.Append(field).Take();
    }

    /// <summary>
    /// The wanted fields of the next row that is not blank, or null fields if it is too short. False at the end.
    /// </summary>
    private static bool TryReadRow(CorpusStream table, int[] columns, out byte[][]? fields)
    {
        ReadOnlySpan<byte> row = default;
        fields = null;
        while (row.Trim(" \t"u8).IsEmpty)
        {
            if (!table.TryReadLine(out row)) return false;
        }
        var found = new byte[columns.Length][];
        int column = 0;
        foreach (var range in row.Split((byte)'@'))
        {
            if (Array.IndexOf(columns, column++) is >= 0 and var wanted) found[wanted] = Unescape(row[range]);
        }
        if (column > columns.Max()) fields = found;
        return true;
    }

    private CorpusStream Open(string table) =>
        new(
            open(table) ?? throw new UtoolException(ErrorCodes.FileIO, $"the profile {name} has no file '{table}'"),
            options.Limits);

    private Dictionary<string, List<string>> ReadSchema()
    {
        var schema = new Dictionary<string, List<string>>();
        List<string> columns = [];
        using var file = Open(Schema);
        while (file.TryReadLine(out var line))
        {
            string[] words = Encoding
                .Latin1.GetString(line)
                .Split('#')[0]
                .ToLowerInvariant()
                .Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            if (words is [[.. var table, ':']]) schema[table] = columns = [];
            else if (words.Length > 0) columns.Add(words[0]);
        }
        return schema;
    }

    private IEnumerable<(byte[][]? Fields, int Line, double? Progress)> Rows(
        Dictionary<string, List<string>> schema, string table, params string[] wanted)
    {
        int[] columns = Array.ConvertAll(wanted, column =>
            schema.GetValueOrDefault(table)?.IndexOf(column) is >= 0 and { } index
                ? index
                : throw new UtoolException(
                    ErrorCodes.Syntax,
                    $"the file '{Schema}' of the profile {name} names no column {column} in the table {table}"));
        using var file = Open(table);
        while (TryReadRow(file, columns, out var fields))
            yield return (fields, file.Line - (file.Column == 1 ? 1 : 0), file.Progress);
    }
}
