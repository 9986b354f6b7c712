using System.Text;
using Utool.Text;

namespace Utool.Operations.Corpora;

/// <summary>
/// An [incr tsdb()] profile: tables with fields between '@', and the file <c>relations</c> that names their columns.
/// Its results are streamed; only the sentences and their ids are held.
/// </summary>
/// <param name="name">For messages.</param>
/// <param name="open">Opens one of its files, or returns null if there is none of that name.</param>
/// <param name="options">How to read the MRSs.</param>
internal sealed class Profile(string name, Func<string, Stream?> open, ReadOptions options)
{
    public const string Schema = "relations";

    private readonly Dictionary<string, List<string>> columnsOfTable = [];
    private byte rowEnd = (byte)'\n';

    public static bool IsProfile(string path) => Folder.At(path).HasSchema;

    public static string? FileIn(string path, string table) => Folder.At(path).FileOf(table)?.FullName;

    /// <summary>Its results in their order, and then the items that have none.</summary>
    public IEnumerable<CorpusChunk> Chunks()
    {
        var format = new CorpusFormat(options.Codecs.Input(options.Codec ?? "mrs-simple"), options);
        ReadSchema();
        using var results = OpenTable("result", "parse-id", "result-id", "mrs") ?? throw Lacks("result");
        var sentences = ReadPairs("item", "i-id", "i-input");
        var itemOfParse = ReadPairs("parse", "parse-id", "i-id");
        var answered = new HashSet<string>();
        while (results.NextRow())
        {
            if (!results.IsWhole)
            {
                var fault = results.IsTooLarge ? options.Limits.TooLarge() : RowError(results, "has too few fields");
                yield return new() { Error = fault, Progress = results.Progress };
                continue;
            }
            string parse = results.Text(0)!;
            string id = itemOfParse.GetValueOrDefault(parse, parse);
            answered.Add(id);
            var text = TerminalCodes.Without(results.Bytes(2));
            bool hasMrs = !text.Span.Trim(" \t\r\n"u8).IsEmpty;
            yield return new()
            {
                Text = text,
                Format = hasMrs ? format : null,
                Error = hasMrs ? null : RowError(results, "has no MRS"),
                Id = id,
                Result = results.Text(1),
                Sentence = sentences.GetValueOrDefault(id),
                Progress = results.Progress,
            };
        }
        foreach (var (id, sentence) in sentences)
        {
            if (!answered.Contains(id)) yield return new() { IsUnparsed = true, Id = id, Sentence = sentence };
        }
    }

    private static UtoolException RowError(Table results, string fault) =>
        new(ErrorCodes.Syntax, $"this row of the table result {fault}", results.Line, 1);

    private UtoolException Lacks(string file) => new(ErrorCodes.FileIO, $"the profile {name} has no file '{file}'");

    private void ReadSchema()
    {
        using var file = open(Schema) ?? throw Lacks(Schema);
        var text = InputFile.ReadText(file, name, Limits.Default).Span;
        // A field may hold a carriage return, so only this file can tell that all were saved with those alone.
        if (!text.Contains((byte)'\n') && text.Contains((byte)'\r')) rowEnd = (byte)'\r';
        List<string> columns = [];
        foreach (string line in Encoding.UTF8.GetString(text).ToLowerInvariant().Split('\n', '\r'))
        {
            string[] words = line.Split('#')[0].Split([' ', '\t'], StringSplitOptions.RemoveEmptyEntries);
            if (words is [[.. var table, ':']]) columnsOfTable[table] = columns = [];
            else if (words.Length > 0) columns.Add(words[0]);
        }
    }

    /// <summary>Empty if there is no such table: the results can do without their sentences.</summary>
    private Dictionary<string, string> ReadPairs(string table, string keyColumn, string valueColumn)
    {
        var pairs = new Dictionary<string, string>();
        using var rows = OpenTable(table, keyColumn, valueColumn);
        while (rows is not null && rows.NextRow())
        {
            if (rows.Text(0) is { Length: > 0 } key && rows.Text(1) is { } value) pairs[key] = value;
        }
        return pairs;
    }

    private Table? OpenTable(string table, params string[] wanted)
    {
        int[] columns = Array.ConvertAll(wanted, column => IndexOf(column, table));
        return open(table) is { } file ? new(new(file, options.Limits, asSaved: true), columns, rowEnd) : null;
    }

    private int IndexOf(string column, string table)
    {
        int index = columnsOfTable.GetValueOrDefault(table)?.IndexOf(column) ?? -1;
        if (index >= 0) return index;
        string reason = $"the file '{Schema}' of the profile {name} names no column {column} in the table {table}";
        throw new UtoolException(ErrorCodes.Syntax, reason);
    }
}
