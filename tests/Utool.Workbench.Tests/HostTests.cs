using System.Net;
using System.Net.NetworkInformation;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Utool.Workbench.Tests;

/// <summary>A workbench in this process, over plain HTTP.</summary>
public sealed class HostTests : IDisposable
{
    private readonly WorkbenchHost host =
        new(new(new(), new() { Port = 0 }, _ => { }) { Linger = TimeSpan.FromMilliseconds(500) });
    private readonly HttpClient client;

    public HostTests() => client =
        new(new SocketsHttpHandler { UseProxy = false, MaxResponseDrainSize = 0 }) { BaseAddress = new(host.Address) };

    private int Port => client.BaseAddress!.Port;

    public void Dispose()
    {
        client.Dispose();
        host.Dispose();
    }

    [Fact]
    public void It_listens_on_loopback_only_with_a_token_of_its_own()
    {
        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners();
        Assert.Equal(IPAddress.Loopback, Assert.Single(listeners, listener => listener.Port == Port).Address);
        Assert.Matches(@"^http://127\.0\.0\.1:\d+/[0-9a-f]{32}/$", host.Address);
        Assert.DoesNotContain(new RequestGuard().Token, host.Address);
    }

    [Theory]
    [InlineData("GET", "/")]
    [InlineData("GET", "/main.js")]
    [InlineData("GET", "//events")]
    [InlineData("POST", "/quit")]
    [InlineData("POST", "/00000000000000000000000000000000/quit")]
    public async Task Every_call_needs_the_token(string method, string path)
    {
        var response = await client.SendAsync(
            new(new(method), $"http://127.0.0.1:{Port}{path}") { Content = new StringContent("{}") });
        Assert.Equal(HttpStatusCode.Forbidden, response.StatusCode);
        Assert.False(host.Ended.IsCompleted);
    }

    [Theory]
    [InlineData("Host", "localhost:PORT", true)]
    [InlineData("Host", "other.example:PORT", false)]
    [InlineData("Host", "127.0.0.1.example:PORT", false)]
    [InlineData("Host", "127.0.0.1", false)]
    [InlineData("Origin", "http://127.0.0.1:PORT", true)]
    [InlineData("Origin", "http://127.0.0.1:1", false)]
    [InlineData("Origin", "http://other.example", false)]
    [InlineData("Origin", "null", false)]
    public async Task Host_and_Origin_must_be_its_own(string header, string value, bool admitted)
    {
        using var request = new HttpRequestMessage(HttpMethod.Post, "state") { Content = new StringContent("{}") };
        request.Headers.Add(header, value.Replace("PORT", $"{Port}"));
        Assert.Equal(admitted ? HttpStatusCode.OK : HttpStatusCode.Forbidden,
            (await client.SendAsync(request)).StatusCode);
    }

    [Fact]
    public async Task The_page_comes_with_a_strict_policy()
    {
        var headers = (await client.GetAsync("")).EnsureSuccessStatusCode().Headers;
        string policy = headers.GetValues("Content-Security-Policy").Single();
        Assert.StartsWith("default-src 'none'; script-src 'self';", policy);
        Assert.Contains("frame-ancestors 'none'", policy);
        Assert.DoesNotContain("unsafe", policy);
        Assert.Equal("nosniff", headers.GetValues("X-Content-Type-Options").Single());
    }

    [Fact]
    public async Task No_call_reads_the_disk()
    {
        string path = Path.Combine(Programs.Repository, "examples", "chain3.clls");
        Assert.Equal(HttpStatusCode.NotFound, (await client.GetAsync(Uri.EscapeDataString(path))).StatusCode);
        Assert.Equal(ErrorCodes.NoSuchExample, (int)(await Post("example", new { name = path }))["error"]!["code"]!);
        Assert.Equal(ErrorCodes.NoSuchExample, (int)(await Post("rules", new { name = path }))["error"]!["code"]!);
    }

    [Theory]
    [InlineData("graph", "{")]
    [InlineData("graph", """{"tab":null}""")]
    [InlineData("open", "{}")]
    [InlineData("open", """{"upload":{"name":"x"}}""")]
    [InlineData("sentences", "{}")]
    [InlineData("unknown", "{}")]
    public async Task A_bad_call_gets_an_error(string name, string body)
    {
        var response = await client.PostAsync(name, new StringContent(body));
        Assert.Equal(HttpStatusCode.BadRequest, response.StatusCode);
        Assert.Equal(ErrorCodes.BadRequest,
            (int)JsonNode.Parse(await response.Content.ReadAsStringAsync())!["error"]!["code"]!);
    }

    [Theory]
    [InlineData("researcher.mrs", false)]
    [InlineData("whose.mrs", false)]
    [InlineData("negation.mrs", false)]
    [InlineData("every-dog.mrs", true)]
    public async Task Deleting_a_split_takes_away_just_its_readings(string example, bool reduced)
    {
        var tab = await Post("example", new { name = example });
        if (reduced) tab["equivalences"] = await Post("rules", new { name = "erg-equivalences.xml" });
        int before = await Count(tab);
        var start = (await Post("chart", new { tab }))["splits"]![0]!;
        var splits = (await Post("chart", new { tab, path = new[] { 0, 0 } }))["splits"]!.AsArray();
        Assert.Equal($"{before}", (string?)start["count"]);
        Assert.NotEmpty(splits);
        foreach (var split in splits)
        {
            tab["steps"] = JsonSerializer.SerializeToNode(new[] { new { text = "", split = (string?)split!["key"] } });
            Assert.Equal(before - int.Parse((string)split["count"]!), await Count(tab));
        }
    }

    [Fact]
    public async Task The_calls_of_the_first_release_keep_their_keys()
    {
        static void Has(JsonNode? reply, string keys) =>
            Assert.Empty(keys.Split(' ').Except(reply!.AsObject().Select(entry => entry.Key)));

        var about = await Post("about", new { });
        Has(about, "version examples inputs outputs");
        Has(about["outputs"]![0], "name extension options holdsMany");
        var tab = await Post("example", new { name = "every-dog.mrs" });
        Has(tab, "id version name text sentence codec options general steps equivalences rules reading isList");
        Has((await Post("state", new { }))["server"], "running port fixed");
        Has(await Post("graph", new { tab }), "svg codec fragments classes warnings");
        Has(await Post("count", new { tab }), "left all notes");
        Has(await Post("explain", new { tab }), "count scopers fixed open possible");
        var split = (await Post("chart", new { tab }))["splits"]![0]!;
        Has(split, "key root count parts");
        Has(split["parts"]![0], "node roots");
        tab["reading"] = JsonSerializer.SerializeToNode(new { number = "2", ranked = false });
        Has(await Post("reading", new { tab }), "svg formula");
        var refused = await Post("graph", new { tab = new { text = "[label(" } });
        Has(refused["error"], "code message line column findings");

        byte[] data = Encoding.UTF8.GetBytes(Treebank.Example("every-dog.mrs") + Treebank.Example("researcher.mrs"));
        var list =
            await Post("open", new { upload = new { name = "two", files = new[] { new { name = "two.mrs", data } } } });
        var stretch = await Post("sentences", new { tab = list, from = 1 });
        Has(stretch, "rows next total");
        var row = stretch["rows"]![0]!;
        Has(row, "chunk item id row");
        var opened = await Post("sentence", new { tab = list, from = row["chunk"], item = row["item"] });
        Assert.Equal(14, await Count(opened));
    }

    [Fact]
    public async Task It_ends_when_the_last_page_is_gone_and_stays_away()
    {
        Task<HttpResponseMessage> OpenPage() => client.GetAsync("events", HttpCompletionOption.ResponseHeadersRead);
        using var staying = await OpenPage();
        (await OpenPage()).Dispose();
        await Assert.ThrowsAsync<TimeoutException>(() => host.Ended.WaitAsync(TimeSpan.FromSeconds(1)));
        staying.Dispose();
        await host.Ended.WaitAsync(TimeSpan.FromSeconds(20));
    }

    private async Task<int> Count(JsonNode tab) => int.Parse((string)(await Post("count", new { tab }))["left"]!);

    private async Task<JsonNode> Post(string name, object body) =>
        JsonNode.Parse(await (await client.PostAsync(name, new StringContent(JsonSerializer.Serialize(body))))
            .Content.ReadAsStringAsync())!;
}
