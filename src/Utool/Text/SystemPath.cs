using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Utool.Text;

/// <summary>
/// Paths as the system understands them. On Unix, .NET drops <c>link/..</c> from a path without following the link,
/// and refuses a file on which another program holds an advisory lock.
/// </summary>
internal static class SystemPath
{
    private const int NotPermitted = 1, NoEntry = 2, Interrupted = 4, AccessDenied = 13, NotAFolder = 20;
    private const int LongestPath = 4096;

    private static bool IsUnix => OperatingSystem.IsLinux() || OperatingSystem.IsMacOS();

    private static int CloseOnExec => OperatingSystem.IsLinux() ? 0x80000 : 0x1000000;

    public static FileStream OpenRead(string path)
    {
        const FileShare Everything = FileShare.ReadWrite | FileShare.Delete;
        if (!IsUnix) return new(path, FileMode.Open, FileAccess.Read, Everything, bufferSize: 0);
        if (path.Contains('\0')) throw new FileNotFoundException();
        int descriptor;
        while ((descriptor = Open(Terminated(path), CloseOnExec)) < 0)
        {
            int error = Marshal.GetLastPInvokeError();
            if (error is NoEntry or NotAFolder) throw new FileNotFoundException();
            if (error is NotPermitted or AccessDenied) throw new UnauthorizedAccessException();
            if (error != Interrupted) throw new IOException(Marshal.GetPInvokeErrorMessage(error));
        }
        return new(new SafeFileHandle(descriptor, ownsHandle: true), FileAccess.Read, bufferSize: 0);
    }

    /// <summary>
    /// The full path without links and "..", which .NET can be trusted with. Null if nothing is there.
    /// </summary>
    public static string? Resolve(string path)
    {
        if (path.Length == 0 || path.Contains('\0')) return null;
        if (!IsUnix) return ResolveLastLink(path);
        var resolved = new byte[LongestPath];
        if (RealPath(Terminated(path), resolved) == 0) return null;
        return Encoding.UTF8.GetString(resolved, 0, Array.IndexOf(resolved, (byte)0));
    }

    public static bool IsFolder(string path) => Directory.Exists(Resolve(path));

    private static string? ResolveLastLink(string path)
    {
        FileSystemInfo entry = Directory.Exists(path) ? new DirectoryInfo(path) : new FileInfo(path);
        if (entry.Exists) entry = entry.ResolveLinkTarget(returnFinalTarget: true) ?? entry;
        return entry.Exists ? Path.TrimEndingDirectorySeparator(entry.FullName) : null;
    }

    private static byte[] Terminated(string path) => Encoding.UTF8.GetBytes(path + "\0");

    [DllImport("libc", EntryPoint = "open", SetLastError = true)]
    private static extern int Open(byte[] path, int flags);

    [DllImport("libc", EntryPoint = "realpath")]
    private static extern nint RealPath(byte[] path, [Out] byte[] resolved);
}
