namespace Utool.Tests;

/// <summary>What <c>-o</c> does with the descriptors, rights and signals of a real process.</summary>
public sealed class OutputProcessTests : IDisposable
{
    private const string Solve = "\"$utool\" solve -O term-oz -I chain 1";

    /// <summary>Starts a batch that waits for more input, and goes on when its draft is there.</summary>
    private const string StartBatch = """
        start() {
          "$@" "$utool" batch -o results/out - < input &
          exec 3> input
          until [ -e results/.utool-* ]; do kill -0 $!; sleep 0.01; done
        }
        mkdir results; mkfifo input; echo old > results/out; ulimit -c 0

        """;

    private readonly Shell shell = new();
    private readonly string solved = Shell.Run("solve -O term-oz -I chain 1").Output;

    [LinuxFact]
    public async Task A_descriptor_is_written_where_the_shell_stands_in_it()
    {
        string log = await Bash($$"""
            echo old > log; ln -s /dev/stdout link
            {{Solve}} -o /proc/self/fd/1 >> log
            {{Solve}} -o /dev/fd/7 7>> log
            {{Solve}} -o /proc/thread-self/fd/2 2>> log
            exec 8>> log; {{Solve}} -o /proc/$$/fd/8 8>&-
            { echo before; {{Solve}} -o link; echo after; } > shared
            cat log shared
            """);
        Assert.Equal($"old\n{solved}{solved}{solved}{solved}before\n{solved}after\n", log);
    }

    [LinuxFact]
    public async Task A_descriptor_that_the_caller_did_not_open_is_refused() =>
        Assert.Equal(
            "utool: cannot write /dev/fd/4: that descriptor is not open\n128\n",
            await Bash($"{Solve} -o /dev/fd/4 3>&- 4>&- || echo $?"));

    [LinuxFact]
    public async Task The_file_s_rights_count_and_not_the_folder_s()
    {
        // Without its capabilities, root is bound by modes like anyone.
        string asUser = Environment.IsPrivilegedProcess ? "setpriv --bounding-set=-all" : "";
        string printed = await Bash($"""
            mkdir locked drafts; echo old | tee locked/open protected > /dev/null; chmod 555 locked protected
            trap 'chmod 755 locked' EXIT; export TMPDIR=$PWD/drafts
            {asUser} {Solve} -o locked/open
            {asUser} {Solve} -o locked/new || true
            {asUser} {Solve} -o protected || true
            cat locked/open protected; ls -A drafts
            """);
        Assert.Equal(
            "utool: cannot write locked/new: permission denied\n"
                + $"utool: cannot write protected: permission denied\n{solved}old\n",
            printed);
    }

    [LinuxFact]
    public async Task A_signal_ends_the_run_and_leaves_only_the_old_file()
    {
        string[] signals = ["HUP", "INT", "QUIT", "TERM", "USR1", "XCPU"];
        string printed = await Bash(StartBatch + $"""
            for signal in {string.Join(' ', signals)}; do
              start env --default-signal; kill -$signal $!
              wait $! 2> /dev/null || echo $(kill -l $?) $(ls -A results) $(cat results/out)
              exec 3>&-
            done 2> /dev/null
            """);
        Assert.Equal(string.Concat(signals.Select(signal => $"{signal} out old\n")), printed);
    }

    [LinuxFact]
    public async Task A_hang_up_under_nohup_costs_nothing() =>
        Assert.Contains("\"count\":\"2\"", await Bash(StartBatch + $"""
            start nohup; kill -HUP $!; sleep 0.2
            cat "{Programs.Repository}/examples/every-dog.mrs" >&3; exec 3>&-
            wait $!; cat results/out
            """));

    [LinuxFact]
    public async Task Running_out_of_room_leaves_the_old_file() =>
        Assert.Equal("utool: cannot write out: file too large\nout\nold\n", await Bash("""
            echo old > out
            # The runtime's own mapping of code counts as a file.
            export DOTNET_EnableWriteXorExecute=0
            (ulimit -f 8; trap '' XFSZ; "$utool" solve -O term-oz -I chain 9 -o out) || { ls -A; cat out; }
            """));

    public void Dispose() => shell.Dispose();

    private Task<string> Bash(string script) => Script.Run(shell.Folder, script);
}
