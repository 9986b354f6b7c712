using System.Text;
using System.Text.Json.Nodes;

namespace Utool.Tests;

public class BatchRequestTests
{
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(60);

    [Fact]
    public void A_slow_item_does_not_stop_the_work_behind_it()
    {
        const int Behind = 20_000;
        using var last = new ManualResetEventSlim();
        var options = Calling(text =>
        {
            if (text == "0") Assert.True(last.Wait(Patience));
            if (text == $"{Behind}") last.Set();
        });
        var corpus = Corpus.FromTexts(Enumerable.Range(0, Behind + 1).Select(number => $"{number}"), options);
        var rows = new BatchRequest { Jobs = 2 }.Rows(corpus).ToList();
        Assert.All(rows, row => Assert.Equal(RowStatus.Ok, row.Status));
        Assert.Equal(Enumerable.Range(1, Behind + 1).Select(number => $"{number}"), rows.Select(row => row.Id));
    }

    [Fact]
    public void An_endless_corpus_is_read_only_so_far_ahead_and_closed_with_its_rows()
    {
        long taken = 0;
        using var closed = new ManualResetEventSlim();
        IEnumerable<string> Endless()
        {
            try
            {
                for (; ; Interlocked.Increment(ref taken)) yield return "";
            }
            finally
            {
                closed.Set();
            }
        }

        // Each row holds 100 KB, so a few hundred fill the room.
        var request = new BatchRequest { Jobs = 3, Query = new() { Selection = new() { Limit = 1 } } };
        var options = Calling(_ => { }, new string('a', 100_000));
        using (var rows = request.Rows(Corpus.FromTexts(Endless(), options)).GetEnumerator())
        {
            Assert.True(rows.MoveNext());
            Assert.True(SpinWait.SpinUntil(() => Interlocked.Read(ref taken) > 300, Patience));
            Assert.False(SpinWait.SpinUntil(() => Interlocked.Read(ref taken) > 1000, 300));
        }
        Assert.True(closed.Wait(Patience));
    }

    [Fact]
    public void The_rows_before_a_fault_of_the_corpus_are_written()
    {
        static IEnumerable<string> Breaking()
        {
            for (int i = 0; i < 500; i++) yield return "[label(x a)]";
            throw new UtoolException(ErrorCodes.FileIO, "cut off");
        }
        using var output = new MemoryStream();
        var request = new BatchRequest { Jobs = 4 };
        var error = Assert.Throws<UtoolException>(() => request.Run(Corpus.FromTexts(Breaking()), output));
        Assert.Equal("cut off", error.Message);
        Assert.Equal(500, output.ToArray().Count(letter => letter == '\n'));
    }

    [Fact]
    public void Cancelling_ends_a_batch_whose_item_is_running()
    {
        using var cancel = new CancellationTokenSource();
        var corpus = Corpus.FromTexts(["a", "b"], Calling(_ => cancel.Cancel()));
        Assert.ThrowsAny<OperationCanceledException>(() => new BatchRequest().Run(corpus, Stream.Null, cancel.Token));
    }

    [Fact]
    public void Each_text_gets_one_row_that_says_the_same_as_its_JSON()
    {
        string[] texts = [Samples.Example("every-dog.mrs"), "", "[label(x f(y)) dom(y x)]", "[label(x '犬\"\u0001😀')]"];
        var request = new BatchRequest { Query = new() { Selection = new() { Limit = 5 } } };
        var rows = request.Rows(Corpus.FromTexts(texts)).ToList();
        RowStatus[] expected = [RowStatus.Ok, RowStatus.Error, RowStatus.Unsolvable, RowStatus.Ok];
        Assert.Equal(expected, rows.Select(row => row.Status));
        Assert.Equal(Usr.Parse(texts[0]).Solve().Select(reading => $"{reading}"), rows[0].Readings);

        using var output = new MemoryStream();
        var totals = request.Run(Corpus.FromTexts(texts), output);
        Assert.Equal((2, 1, 1), (totals.Ok, totals.Unsolvable, totals.Errors));
        string[] lines = Encoding.UTF8.GetString(output.ToArray()).Split('\n');
        Assert.Equal(rows[1].Error!.Message, (string?)JsonNode.Parse(lines[1])!["message"]);
        Assert.Equal(rows[3].Readings![0], (string?)JsonNode.Parse(lines[3])!["readings"]![0]);
        Assert.Contains("犬", lines[3]);
    }

    [Fact]
    public void A_corpus_gives_its_items_with_their_sentences_and_texts()
    {
        string mrs = Usr.Load("ex:every-dog.mrs").Convert("mrs-simple").Trim();
        string log = $"SENT: One.\n{mrs}\n\nSKIP: Two.\n\nSENT: Three.\n[ TOP: h0 RELS: < [ ] > ]\n";
        byte[] packed = Shell.Gzip(Encoding.UTF8.GetBytes(log));
        var items = Corpus.FromStream("log.mrs", () => new MemoryStream(packed)).Items().ToList();
        Assert.Equal(["One.", "Two.", "Three."], items.Select(item => item.Sentence));
        Assert.Equal([false, true, false], items.Select(item => item.IsUnparsed));
        Assert.Equal(mrs, items[0].GetText()!.Trim());
        Assert.Equal(2, new BatchRequest().RowOf(items[0]).Count);
        Assert.Equal(7, Assert.Throws<UtoolException>(() => items[2].Source.Read()).Line);
    }

    private static ReadOptions Calling(Action<string> onRead, string label = "a")
    {
        var reader = new CallingReader(onRead, new GraphBuilder().Label("x", label).Build());
        return new() { Codec = reader.Name, Codecs = CodecRegistry.Default.With(reader) };
    }

    private sealed class CallingReader(Action<string> onRead, DominanceGraph graph) : InputCodec("calling", [])
    {
        public override Usr Read(CodecInput input)
        {
            onRead(input.Text);
            return new(graph);
        }
    }
}
