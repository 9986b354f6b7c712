using System.Text;
using Utool.Cli.Terminal;

namespace Utool.Tests;

/// <summary>What <c>-o</c> does to the files, links and devices of a temporary folder.</summary>
public sealed class OutputFileTests : IDisposable
{
    private readonly Shell shell = new();

    [UnixFact]
    public async Task Dots_after_a_linked_folder_lead_where_the_system_takes_them()
    {
        await Bash("mkdir -p real/sub; ln -s real/sub link; ln -s ../b link/out; echo other | tee a b c real/b");

        Write("link/../a", "A");
        Write("link/out", "B");
        using (var log = OutputFile.Append(At("link/../c"))) log.Write("C"u8);

        Assert.Equal("ABCother\nother\nother\n../b\n", await Bash("cat real/[abc] a b c; readlink link/out"));
    }

    [UnixFact]
    public async Task Dangling_links_get_their_file()
    {
        await Bash("mkdir sub; ln -s sub/second first; ln -s ../target sub/second");
        Write("first", "new");
        Assert.Equal("new", await Bash("test -L first; test -L sub/second; cat target"));
    }

    [UnixFact]
    public async Task A_path_that_leads_to_no_file_is_refused_with_the_reason()
    {
        await Bash("mkdir folder; echo old > file; ln -s loop loop; ln -s missing/out astray");
        Dictionary<string, string> reasons = new()
        {
            ["folder"] = "it is a folder",
            ["folder/.."] = "it is a folder",
            ["file/"] = "not a directory",
            ["file/../file"] = "not a directory",
            ["new/"] = "its folder does not exist",
            ["missing/../file"] = "its folder does not exist",
            ["astray"] = "its folder does not exist",
            ["loop"] = "too many levels of symbolic links",
            [new string('x', 300)] = "too long",
            ["a\0b"] = "no file name",
        };
        foreach (var (name, reason) in reasons)
        {
            var error = Assert.Throws<UtoolException>(() => Write(name, "new"));
            Assert.Equal(ErrorCodes.FileIO, error.Code);
            Assert.StartsWith($"cannot write {At(name)}: ", error.Message);
            Assert.Contains(reason, error.Message);
        }
        Assert.Equal("astray\nfile\nfolder\nloop\nold\n", await Bash("ls -A; cat file"));
    }

    [UnixFact]
    public async Task Hard_links_share_the_new_content_whatever_its_length()
    {
        await Bash("touch a; ln a b");
        var random = new Random(1);
        foreach (int length in new[] { 10, 10, 3, 0, 3_000_000, 1 << 20, 2_500_001, 1 })
        {
            var content = new byte[length];
            random.NextBytes(content);
            OutputFile.Write(At("a"), output => output.Write(content));
            Assert.True(content.SequenceEqual(File.ReadAllBytes(At("b"))), $"{length} bytes");
        }
        Assert.Equal("a\nb\n", await Bash("ls -A"));
    }

    [UnixFact]
    public async Task A_failed_run_changes_nothing_not_even_a_time()
    {
        await Bash("echo old | tee plain linked; ln linked twin; ln -s nothing dangling; touch empty");
        await Bash("touch -t 200101010000 plain linked empty");
        string before = await Bash("ls -liA; cat plain linked");

        foreach (string name in new[] { "plain", "linked", "dangling", "empty", "new" })
        {
            Assert.Throws<TimeoutException>(() => OutputFile.Write(At(name), output =>
            {
                output.Write("half"u8);
                throw new TimeoutException();
            }));
        }

        Assert.Equal(before, await Bash("ls -liA; cat plain linked"));
    }

    [UnixFact]
    public async Task Mode_owner_and_group_stay()
    {
        await Bash("echo old | tee private shared theirs; chmod 600 private; chmod 775 shared; touch usual");
        if (Environment.IsPrivilegedProcess) await Bash("chown 1234:5678 theirs");
        const string List = "ls -ln private shared theirs | awk '{ print $1, $3, $4 }'";
        string before = await Bash(List);

        foreach (string name in new[] { "private", "shared", "theirs", "fresh" }) Write(name, "new");

        Assert.Equal(before, await Bash(List));
        Assert.Equal("newnewnew", await Bash("cat private shared theirs"));
        Assert.Equal(await Bash("ls -l usual | cut -c-10"), await Bash("ls -l fresh | cut -c-10"));
    }

    [UnixFact]
    public async Task The_draft_of_a_private_file_is_private()
    {
        await Bash("echo old > out; chmod 600 out");
        string listing = "";
        OutputFile.Write(At("out"), _ => listing = Task.Run(() => Bash("ls -l .utool-*")).Result);
        Assert.StartsWith("-rw-------", listing);
    }

    [LinuxFact]
    public async Task Extended_attributes_stay()
    {
        await Bash("""echo old > out; python3 -c 'import os; os.setxattr("out", "user.note", b"kept")'""");
        Write("out", "new");
        string note = await Bash("""python3 -c 'import os; print(os.getxattr("out", "user.note").decode())'""");
        Assert.Equal(("new", "kept\n"), (File.ReadAllText(At("out")), note));
    }

    [LinuxFact]
    public void On_Linux_a_reader_of_a_plain_file_sees_the_old_content_to_its_end()
    {
        using var reader = new StreamReader(shell.Save("out", "old"));
        Write("out", "new");
        Assert.Equal("old", reader.ReadToEnd());
    }

    [Fact]
    public void A_file_that_is_removed_during_the_run_is_made_again()
    {
        string path = shell.Save("out", "old");
        OutputFile.Write(path, output =>
        {
            File.Delete(path);
            output.Write("new"u8);
        });
        Assert.Equal("new", File.ReadAllText(path));
    }

    [UnixFact]
    public async Task An_advisory_lock_does_not_stand_in_the_way()
    {
        string path = shell.Save("out", "old");
        using (File.Open(path, FileMode.Open, FileAccess.Read, FileShare.None)) Write("out", "new");
        Assert.Equal("new", await Bash("cat out"));
    }

    [UnixFact]
    public async Task Pipes_and_devices_are_written_and_stay_what_they_are()
    {
        await Bash("mkfifo pipe; ln -s pipe link");
        var reader = Bash("cat pipe");
        Write("link", "through");
        Assert.Equal("through", await reader);

        // A null device of our own, since a fault here would replace it.
        if (Environment.IsPrivilegedProcess && OperatingSystem.IsLinux())
        {
            await Bash("mknod null c 1 3; mknod full c 1 7");
            Write("null", "gone");
            Assert.Contains("no space left", Assert.Throws<UtoolException>(() => Write("full", "text")).Message);
            await Bash("test -c null; test -c full; rm null full");
        }
        Assert.Equal("link\npipe\n", await Bash("test -p pipe; ls -A"));
    }

    [Fact]
    public void Two_logs_on_one_file_keep_each_other_s_lines()
    {
        using (Stream first = OutputFile.Append(At("log")), second = OutputFile.Append(At("log")))
        {
            first.Write("1"u8);
            second.Write("2"u8);
            first.Write("3"u8);
        }
        Assert.Equal("123", File.ReadAllText(At("log")));
    }

    public void Dispose() => shell.Dispose();

    private string At(string name) => Path.Join(shell.Folder, name);

    private void Write(string name, string text) =>
        OutputFile.Write(At(name), output => output.Write(Encoding.UTF8.GetBytes(text)));

    private Task<string> Bash(string script) => Script.Run(shell.Folder, script);
}
