using System.Buffers;
using System.Text.Json;
using Utool.Operations.Batches;

// What the workbench uses until it has moved to the public operations.
namespace Utool.Operations
{
    internal static class WorkbenchSupport
    {
        extension(Query)
        {
            public static Selection ParseSelection(Func<string, string?> valueOf) =>
                Selection.Parse(valueOf("skip"), valueOf("limit"));
        }

        extension(OutputFormat format)
        {
            public GraphWriter CreateWriter(Usr usr) => format.CreateWriter(usr, null, default);

            public TextBuffer Convert(Usr usr, CancellationToken token) => format.Convert(usr, null, token);

            public long WriteList(Readings readings, Selection selection, Stream output, CancellationToken token) =>
                format.WriteList(readings, selection, output, null, token);
        }
    }
}

namespace Utool.Operations.Corpora
{
    internal sealed class RowWriter(Query query, WriteOptions? output, TimeSpan timeout)
    {
        public IEnumerable<(string? Id, byte[] Tail)> Parts(CorpusChunk chunk, CancellationToken token)
        {
            var request = new BatchRequest { Query = query, Output = output ?? new(), Timeout = timeout };
            foreach (var item in Utool.CorpusItem.In(chunk))
            {
                var text = new ArrayBufferWriter<byte>();
                var row = new RowMaker(request, CodecRegistry.Default).RowOf(item, token);
                using (var json = new Utf8JsonWriter(text)) row.WriteTo(json);
                yield return (row.Id, text.WrittenSpan.ToArray());
            }
        }

        public IEnumerable<Row> Rows(CorpusChunk chunk, CancellationToken token) =>
            Parts(chunk, token).Select(part => new Row(part.Id, part.Tail));
    }

    internal sealed record Row(string? Id, byte[] Rest);

    internal sealed record BatchProgress(double? Share, long Items, long Errors);
}
