using System.Runtime.InteropServices;
using System.Text;
using Microsoft.Win32.SafeHandles;

namespace Utool.Cli.Terminal;

/// <summary>
/// The C library of Linux and macOS. No call here passes a variadic argument, which Apple's ARM chips take differently.
/// </summary>
internal static partial class Unix
{
    public const int Interrupted = 4;
    public const int BrokenPipe = 32;

    private const int NoSuchFile = 2;
    private const int MaxPathBytes = 4096;

    public static int WouldBlock => OperatingSystem.IsLinux() ? 11 : 35;

    /// <summary>The exception for an error number, which it keeps as its HResult, as those of .NET do.</summary>
    public static IOException Error(int number) => new(Marshal.GetPInvokeErrorMessage(number), number);

    /// <summary>
    /// Opens a file for writing, or returns null if there is none. .NET would shorten <c>link/..</c> as text, and
    /// refuse a file on which another program holds an advisory lock.
    /// </summary>
    public static SafeFileHandle? OpenExisting(string path, bool appends)
    {
        const int WriteOnly = 1;
        int closeOnExec = OperatingSystem.IsLinux() ? 0x80000 : 0x1000000;
        int append = OperatingSystem.IsLinux() ? 0x400 : 0x8;
        while (true)
        {
            int descriptor = Open(path, WriteOnly | closeOnExec | (appends ? append : 0));
            if (descriptor >= 0) return new SafeFileHandle(descriptor, ownsHandle: true);
            int error = Marshal.GetLastPInvokeError();
            if (error == NoSuchFile) return null;
            if (error != Interrupted) throw Error(error);
        }
    }

    /// <summary>The path of a folder from the root, without links or dots.</summary>
    public static string RealFolder(string path)
    {
        var resolved = new byte[MaxPathBytes];
        if (RealPath(path + "/", resolved) != 0)
            return Encoding.UTF8.GetString(resolved, 0, Array.IndexOf(resolved, (byte)0));
        int error = Marshal.GetLastPInvokeError();
        throw error == NoSuchFile ? new DirectoryNotFoundException() : Error(error);
    }

    /// <summary>Whether a descriptor came from the parent. Those that the runtime opens are close-on-exec.</summary>
    public static bool IsInherited(int descriptor)
    {
        const int GetDescriptorFlags = 1;
        return Control(descriptor, GetDescriptorFlags) == 0;
    }

    /// <summary>NFS reports a full disk only when a file is closed, where .NET ignores it.</summary>
    public static void ThrowDelayedError(SafeFileHandle file)
    {
        int copy = Duplicate(file);
        if (copy >= 0 && Close(copy) != 0) throw Error(Marshal.GetLastPInvokeError());
    }

    public static bool CanSeek(SafeFileHandle file) => Seek(file, 0, SeekOrigin.Current) >= 0;

    [LibraryImport("libc", EntryPoint = "read", SetLastError = true)]
    public static partial nint Read(int descriptor, Span<byte> buffer, nint count);

    [LibraryImport("libc", EntryPoint = "write", SetLastError = true)]
    public static partial nint Write(int descriptor, ReadOnlySpan<byte> buffer, nint count);

    [LibraryImport("libc", EntryPoint = "open", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Open(string path, int flags);

    [LibraryImport("libc", EntryPoint = "realpath", SetLastError = true, StringMarshalling = StringMarshalling.Utf8)]
    private static partial nint RealPath(string path, Span<byte> resolved);

    [LibraryImport("libc", EntryPoint = "fcntl")]
    private static partial int Control(int descriptor, int command);

    [LibraryImport("libc", EntryPoint = "dup")]
    private static partial int Duplicate(SafeFileHandle file);

    [LibraryImport("libc", EntryPoint = "close", SetLastError = true)]
    private static partial int Close(int descriptor);

    [LibraryImport("libc", EntryPoint = "lseek")]
    private static partial nint Seek(SafeFileHandle file, nint offset, SeekOrigin origin);
}
