using System.Text;

namespace Utool.Tests;

/// <summary>Small MRSs, and the text that parsers and treebanks put around them.</summary>
internal static class Logs
{
    public const string One = "[ LTOP: h0 RELS: < [ _rain_v_1 LBL: h1 ARG0: e2 ] > HCONS: < h0 qeq h1 > ]";

    public static readonly string Two = Samples.Simple.ReplaceLineEndings(" ");

    public static readonly string AceLog =
        $"### run 2\n[INFO loading\n\nSENT: One.\nprobability = 0.750000\n{One} ;  (1 root 0 (\"]\"))\nprobability = 0.25\n"
        + $"{Samples.Simple}\nNOTE: 2 readings\n\n\nSKIP: Two.\n\nSENT: Three.\n{Two}\n\n\nreal 0m1.2s\n";

    public static readonly string AceRecords = Record(One, Two) + Record() + Record(Samples.Simple);

    public static readonly string Export =
        ";;;\n;;; Redwoods export of `gold/a';\n;;;\n\n"
        + ExportItem("[41] (1 of 1) {1} `It rains.' [the author's own]", ("[41:0] (active)", One))
        + ExportItem("[42] (0 of 0) {1} `Rains it it.'")
        + ExportItem("[43] (all of 2) {1} `Zoë didn't leave.'", ("[43:0] (inactive)", One), ("[43:1] (active)", Samples.Simple));

    public static readonly string Penman =
        $"# ::id a.7 ::date today\n# ::snt Zoë didn't leave.\n{Samples.Mrs["dmrs-penman"]}\n\n"
        + "# ::id a.8\n# ::snt No parse.\n\n# ::id a.9\n(0 / _rain_v_1 :cvarsort e)\n\n(1 / _snow_v_1)\n";

    /// <summary>Corpora by their codec.</summary>
    public static readonly (string Codec, string Text)[] All =
    [
        ("mrs-simple", AceLog),
        ("mrs-simple", AceRecords),
        ("mrs-simple", Export),
        ("mrs-simple", $"#| [ a note ]\n{One} |#\n;;; -*- Mode: TDL -*-\n\u001b[34m{Two}\u001b[0m\n"),
        ("dmrs-penman", Penman),
        ("mrs-json", $"[\n{Samples.Mrs["mrs-json"]},\n{Samples.Mrs["mrs-json"]}\n]\n"),
        ("dmrs-xml", $"<dmrs-list>\n{Samples.Mrs["dmrs-xml"]}\n{Samples.Mrs["dmrs-xml"]}\n</dmrs-list>\n"),
    ];

    /// <summary>What ACE writes for one sentence under --tsdb-stdout.</summary>
    public static string Record(params string[] mrss)
    {
        var results = mrss.Select((mrs, number) =>
            $"((:result-id . {number}) (:derivation . \"(1 a (\\\"b\\\"))\") (:mrs . \"{Escaped(mrs)}\") (:flags ((:ascore . 1))))");
        return $"(:ninputs . 3) (:results . ({string.Join(' ', results)})) (:readings . {mrss.Length})\n\n\n";
    }

    public static List<string> Items(string text, string? codec = null) =>
        Items(Corpus.FromStream("corpus", () => new MemoryStream(Encoding.UTF8.GetBytes(text)), new() { Codec = codec }));

    /// <summary>Each item as "id/result/sentence/count", with "error" or "unparsed" for a count.</summary>
    public static List<string> Items(Corpus corpus) =>
        [.. corpus.Items().Select(item => $"{item.Id}/{item.Result}/{item.Sentence}/{Count(item)}")];

    public static string Counts(IEnumerable<string> items) => string.Join(' ', items.Select(item => item.Split('/')[^1]));

    private static string Count(CorpusItem item)
    {
        try
        {
            return item.IsUnparsed ? "unparsed" : $"{item.Source.Read().Solve().Count}";
        }
        catch (UtoolException)
        {
            return "error";
        }
    }

    private static string Escaped(string text) => text.Replace("\\", "\\\\").Replace("\"", "\\\"");

    private static string ExportItem(string header, params (string Header, string Mrs)[] results) =>
        $"{header}\n\f\n" + string.Concat(results.Select(result => $$"""
            {{result.Header}}

            <
              (1, 0, 1, <0:2>, 1, "It", 0, "null", "PRP" 1.0)
            >

            (ROOT (1 it 0 0 1 ("it" 2
              "token [ +FORM \"it\" +TNT null_tnt [ +TAGS *null* ] ]")))

             {{result.Mrs}}

            {e2:
             e2:_rain_v_1<3:9>[]
            }


            """)) + "\u0004\n";
}
