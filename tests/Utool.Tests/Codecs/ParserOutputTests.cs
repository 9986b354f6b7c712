using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using static Utool.Tests.Logs;

namespace Utool.Tests;

public class ParserOutputTests
{
    [Fact]
    public void Other_text_in_a_log_is_no_item() =>
        Assert.Equal(["//One./1", "//One./2", "//Two./unparsed", "//Three./2"], Items(AceLog));

    [Fact]
    public void Records_of_ACE_give_their_results() =>
        Assert.Equal(["/0//1", "/1//2", "///unparsed", "/0//2"], Items(AceRecords));

    [Fact]
    public void A_record_may_be_broken_into_lines() =>
        Assert.Equal(Items(AceRecords), Items(AceRecords.Replace(") (", ")\n(")));

    [Fact]
    public void A_record_that_is_cut_off_costs_one_item()
    {
        string record = Record(Two);
        for (int length = record.IndexOf("(:derivation", StringComparison.Ordinal); length < record.LastIndexOf(']'); length += 5)
            Assert.Equal((length, "2 error 1"), (length, Counts(Items($"{record}{record[..length]}\n{Record(One)}"))));
    }

    [Fact]
    public void An_export_gives_ids_and_sentences() => Assert.Equal(
        ["41/0/It rains./1", "42//Rains it it./unparsed", "43/0/Zoë didn't leave./1", "43/1/Zoë didn't leave./2"],
        Items(Export));

    [Fact]
    public void PENMAN_metadata_belongs_to_the_next_graph() =>
        Assert.Equal(["a.7//Zoë didn't leave./2", "a.8//No parse./unparsed", "a.9///1", "///1"], Items(Penman));

    [Theory]
    [InlineData(";;; -*- Mode: TDL -*-\n;;; [ TOP: h0 a note ]\n\n", "")]
    [InlineData("#|\n" + One + "\n|#\n", "\n#| " + One + " |#")]
    [InlineData("My run, 3 May\n\nSENT: Zoë.\n", " ;  (1 root)\nNOTE: 1 readings\n")]
    [InlineData("\u001b[?25l\u001b[1;34m", "\u001b(B\u001b[m")]
    [InlineData("41\t", "\tgold")]
    public void One_MRS_may_have_text_around_it(string before, string after)
    {
        Assert.Equal(2, Usr.Parse(before + Two + after, new() { Codec = "mrs-simple" }).Solve().Count);
        Assert.Equal("2", Counts(Items(before + Two + after, "mrs-simple")));
    }

    [Fact]
    public void A_comment_without_an_end_is_an_error() => Assert.Equal("1 error", Counts(Items($"{One}\n#|\n{One}\n")));

    [Fact]
    public void Colours_are_no_part_of_a_predicate() =>
        Assert.Equal("_rain_v_1", Usr.Parse(One.Replace("_rain_v_1", "\u001b[34m_rain_v_1\u001b[0m")).Graph.LabelOf(0));

    [Fact]
    public void Constraints_on_variables_are_passed_over() =>
        Assert.Equal("1 1", Counts(Items($"{One[..^1]} VCS: < > ]\n{One[..^1]} VCS: < e2 equal e3 [ e SF: prop ] > ]")));

    [Theory]
    [InlineData("5\"x")]
    [InlineData("5\"")]
    [InlineData("\"")]
    [InlineData("\"Ida\"")]
    [InlineData("\\")]
    [InlineData("A\\B\"")]
    [InlineData("say \"no\" twice")]
    public void A_constant_is_read_with_bare_or_escaped_quotes(string constant)
    {
        string[] spellings = [constant, constant.Replace("\\", "\\\\").Replace("\"", "\\\"")];
        foreach (string codec in new[] { "mrs-simple", "dmrs-simple", "dmrs-penman" })
        {
            string sample = Samples.Mrs[codec].Replace("<0:3> \"Zoë\"", "").ReplaceLineEndings(" ");
            foreach (string spelling in spellings)
            {
                var json = JsonNode.Parse(Usr.Parse(sample.Replace("Zoë", spelling)).Convert("mrs-json"))!;
                var constants = json["relations"]!.AsArray().Select(relation => (string?)relation!["arguments"]!["CARG"]);
                Assert.Equal((codec, constant), (codec, Assert.Single(constants.OfType<string>())));
            }
        }
    }

    [Theory]
    [MemberData(nameof(Samples.MrsCodecs), MemberType = typeof(Samples))]
    public void An_item_without_its_start_costs_one_item(string codec)
    {
        string good = Samples.Mrs[codec];
        Assert.Equal("2 error 2", Counts(Items($"{good}\n\n{good[1..]}\n\n{good}\n", codec)));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_lost_quote_or_brace_in_a_JSON_list_costs_one_item(bool indented)
    {
        string good = JsonNode.Parse(Samples.Mrs["mrs-json"])!.ToJsonString(new JsonSerializerOptions { WriteIndented = indented });
        string comma = indented ? ",\n" : ", ";
        foreach (int lost in Enumerable.Range(0, good.Length).Where(at => good[at] is '"' or '{' or '}' or '[' or ']'))
        {
            string list = $"[{good}{comma}{good.Remove(lost, 1)}{comma}{good}]";
            Assert.Equal((lost, "2 error 2"), (lost, Counts(Items(list))));
        }
    }

    [Theory]
    [InlineData("mrs-json", "[", ",\n")]
    [InlineData("dmrs-json", "[", "")]
    [InlineData("mrs-xml", "<mrs-list>", "\n")]
    public void A_list_that_is_cut_off_between_items_says_so(string codec, string before, string after)
    {
        string text = before + Samples.Mrs[codec] + after;
        Assert.Equal("2 error", Counts(Items(text)));
        Assert.Equal(ErrorCodes.Syntax, Assert.Throws<UtoolException>(() => Usr.Parse(text)).Code);
    }

    [Fact]
    public void Items_are_the_same_however_a_pipe_divides_the_text() => Seeded.Check(150, random =>
    {
        var (codec, text) = random.Pick(All);
        byte[] saved = Encoding.UTF8.GetBytes(random.Chance(0.3) ? text.Replace("\n", "\r\n") : text);
        int most = random.Pick(1, 7, 200);
        var corpus = Corpus.FromStream("pipe", () => new Trickle(saved, random, most), new() { Codec = codec });
        Assert.Equal(Items(text, codec), Items(corpus));
    });

    private sealed class Trickle(byte[] bytes, Random random, int most) : MemoryStream(bytes)
    {
        public override int Read(byte[] buffer, int offset, int count) =>
            base.Read(buffer, offset, Math.Min(count, random.Next(most) + 1));
    }
}
