using System.IO.Compression;
using System.Text;

namespace Utool.Workbench.Tests;

/// <summary>MRSs as parsers and treebanks have them, made from the examples.</summary>
internal static class Treebank
{
    /// <summary>"Every dog chased a cat" whose last qeq points at no label.</summary>
    public static string DroppedQeq => Example("every-dog.mrs").Replace("h10 qeq h12", "h10 qeq h99");

    /// <summary>The same sentence without its second quantifier.</summary>
    public static string UnboundVariable =>
        string.Join('\n', Example("every-dog.mrs").Split('\n').Where(line => !line.Contains("_a_q")))
            .Replace("h10 qeq h12", "");

    public static string Example(string name) => File.ReadAllText(Path.Combine(Programs.Repository, "examples", name));

    /// <summary>Without its sentence, and on one line.</summary>
    public static string OneLine(string mrs) => mrs.Split('\n', 2)[1].Replace('\n', ' ');

    /// <summary>Writes a profile whose items are numbered from 41. An item without an MRS has no result.</summary>
    public static void WriteProfile(string folder, params (string Sentence, string? Mrs)[] items)
    {
        StringBuilder item = new(), parse = new(), result = new();
        foreach (var (i, (sentence, mrs)) in items.Index())
        {
            item.Append($"{41 + i}@{sentence}\n");
            parse.Append($"{i}@{41 + i}\n");
            if (mrs is not null) result.Append($"{i}@0@{mrs}\n");
        }
        File.WriteAllText(
            Path.Combine(folder, "relations"),
            "item:\n i-id\n i-input\n\nparse:\n parse-id\n i-id\n\nresult:\n parse-id\n result-id\n mrs\n");
        File.WriteAllText(Path.Combine(folder, "item"), item.ToString());
        File.WriteAllText(Path.Combine(folder, "parse"), parse.ToString());
        File.WriteAllBytes(Path.Combine(folder, "result.gz"), Gzip(Encoding.UTF8.GetBytes(result.ToString())));
    }

    public static byte[] Gzip(byte[] content)
    {
        var packed = new MemoryStream();
        using (var gzip = new GZipStream(packed, CompressionMode.Compress)) gzip.Write(content);
        return packed.ToArray();
    }
}
