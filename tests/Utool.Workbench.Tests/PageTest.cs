using System.Collections.Concurrent;
using System.Text;
using System.Text.RegularExpressions;
using Microsoft.Playwright;

namespace Utool.Workbench.Tests;

/// <summary>One browser for all tests of the page, started when the first needs it.</summary>
[CollectionDefinition(nameof(Chromium))]
public sealed class Chromium : ICollectionFixture<Chromium.Instance>
{
    public sealed class Instance : IAsyncLifetime
    {
        private IPlaywright? playwright;
        private IBrowser? browser;
        private IBrowserContext? window;

        public async Task<IPage> NewPage()
        {
            playwright ??= await Playwright.CreateAsync();
            browser ??= await playwright.Chromium.LaunchAsync(new()
            {
                ExecutablePath = Programs.Find("chromium"),
                Args = ["--disable-gpu", "--disable-quic", "--disable-background-networking"],
            });
            Assertions.SetDefaultExpectTimeout((float)RunningUtool.Patience.TotalMilliseconds);
            // A window costs far more than a tab. Tests share no storage, since each has a port of its own.
            if (window is not null) return await window.NewPageAsync();
            window = await browser.NewContextAsync(new()
            {
                ViewportSize = new() { Width = 1400, Height = 850 },
                Permissions = ["clipboard-read", "clipboard-write"],
            });
            // The window would close with its last tab.
            await window.NewPageAsync();
            return await window.NewPageAsync();
        }

        public Task InitializeAsync() => Task.CompletedTask;

        public async Task DisposeAsync()
        {
            if (browser is not null) await browser.DisposeAsync();
            playwright?.Dispose();
        }
    }
}

/// <summary>
/// A test of the page, served by a workbench of its own. It fails on any error in the browser's console.
/// </summary>
[Collection(nameof(Chromium))]
public abstract class PageTest(Chromium.Instance chromium) : IAsyncLifetime
{
    private readonly ConcurrentQueue<string> errors = [];

    internal RunningUtool Utool { get; private set; } = null!;

    protected IPage Page { get; private set; } = null!;

    /// <summary>For files to pick.</summary>
    protected string Folder { get; } = Directory.CreateTempSubdirectory("utool").FullName;

    private WorkbenchHost? Host { get; set; }

    public async Task InitializeAsync()
    {
        Page = await chromium.NewPage();
        Page.PageError += (_, error) => errors.Enqueue(error);
        Page.Console += (_, message) =>
        {
            if (message.Type == "error") errors.Enqueue(message.Text);
        };
    }

    public async Task DisposeAsync()
    {
        await Page.CloseAsync();
        Utool?.Dispose();
        Host?.Dispose();
        Directory.Delete(Folder, recursive: true);
        Assert.Empty(errors);
    }

    /// <summary>
    /// Serves from this process, which compiles the code only once, unless UTOOL names an executable.
    /// </summary>
    protected Task Display(string? example = null)
    {
        if (Environment.GetEnvironmentVariable("UTOOL") is not null)
        {
            return RunDisplay(example is null ? [] : [example]);
        }
        Host = new(new(new(), new() { Port = 0 }, _ => { }));
        if (example is not null)
        {
            Host.Display(new(TextFile.Load(example), Usr.Load(example).Codec!.Name, null, example));
        }
        return Open(Host.Address, hasTab: example is not null);
    }

    /// <summary>Serves from a real <c>utool display</c>.</summary>
    protected async Task RunDisplay(params string[] arguments)
    {
        Utool = new(["display", .. arguments]);
        await Open(await Utool.NextAddress(), hasTab: arguments.Length > 0);
    }

    protected ILocatorAssertions Expect(string selector) => Assertions.Expect(Page.Locator(selector));

    /// <summary>The page shows it indented.</summary>
    protected Task ExpectFormula(string formula)
    {
        string pattern = Regex.Escape(formula).Replace(@"\ ", @"\s+").Replace(@"\(", @"\(\s*");
        return Expect("#formula").ToHaveTextAsync(new Regex($"^{pattern}$"));
    }

    protected Task Idle() => Expect("body").ToHaveAttributeAsync("aria-busy", "false");

    protected async Task Press(params string[] keys)
    {
        foreach (string key in keys)
        {
            await Page.Keyboard.PressAsync(key);
            await Idle();
        }
    }

    protected async Task Choose(string menu, string item)
    {
        await Page.Locator("#menus").GetByRole(AriaRole.Button, new() { Name = menu, Exact = true }).ClickAsync();
        await Page.GetByRole(AriaRole.Menu).GetByText(item, new() { Exact = true }).ClickAsync();
    }

    /// <summary>Writes a file, and picks it in the dialog that the action opens.</summary>
    protected async Task Pick(Func<Task> action, string name, byte[] content)
    {
        await File.WriteAllBytesAsync(Path.Combine(Folder, name), content);
        await (await Page.RunAndWaitForFileChooserAsync(action)).SetFilesAsync(Path.Combine(Folder, name));
    }

    /// <summary>The file that an action downloads, which must have this name.</summary>
    protected async Task<byte[]> Saved(string name, Func<Task> action)
    {
        var download = await Page.RunAndWaitForDownloadAsync(action);
        Assert.Equal(name, download.SuggestedFilename);
        return await File.ReadAllBytesAsync(await download.PathAsync());
    }

    protected async Task<string> SavedText(string name, Func<Task> action) =>
        Encoding.UTF8.GetString(await Saved(name, action));

    /// <summary>Presses a Copy button, and returns what is on the clipboard then.</summary>
    protected async Task<string> Copied(string button)
    {
        await Page.ClickAsync(button);
        await Expect(button).ToHaveTextAsync("Copied");
        return await Page.EvaluateAsync<string>("navigator.clipboard.readText()");
    }

    protected Task Paste(string text) => Page.EvaluateAsync("""
        (text) => {
          const clipboardData = new DataTransfer();
          clipboardData.setData("text/plain", text);
          document.body.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true }));
        }
        """, text);

    private async Task Open(string address, bool hasTab)
    {
        await Page.GotoAsync(address);
        await Expect(hasTab ? "[role=tab]" : "#welcome").ToBeVisibleAsync();
        await Idle();
    }
}
