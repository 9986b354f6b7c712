using System.Runtime.InteropServices;
using Microsoft.Win32.SafeHandles;

namespace Utool.Cli.Terminal;

/// <summary>The calls to Windows for which .NET has no equal.</summary>
internal static partial class Windows
{
    public const int EndOfFile = 38;

    private const int NoSuchFile = 2;
    private const int NoSuchFolder = 3;
    private const int BrokenPipe = 109;
    private const int PipeIsClosing = 232;
    private const int PipeNotConnected = 233;

    public static bool IsClosedPipe(int error) => error is BrokenPipe or PipeIsClosing or PipeNotConnected;

    /// <summary>The exception for the last call's error, which it keeps as its HResult.</summary>
    public static IOException LastError()
    {
        int number = Marshal.GetLastPInvokeError();
        return new(Marshal.GetPInvokeErrorMessage(number), number);
    }

    /// <summary>Standard input, output or error for 0, 1 or 2. A program without a console may have none.</summary>
    public static SafeFileHandle StandardHandle(int number) => new(GetStdHandle(-10 - number), ownsHandle: false);

    /// <summary>Opens a file, a pipe or a device such as NUL for writing, or returns null if there is none.</summary>
    public static SafeFileHandle? OpenExisting(string path, bool appends)
    {
        const uint GenericRead = 0x80000000, GenericWrite = 0x40000000, AppendData = 0x4;
        uint access = appends ? AppendData : GenericWrite;
        string name = Path.GetFullPath(path);
        if (name.ToUpperInvariant() is @"\\.\CON" or @"\\.\CONOUT$")
        {
            // Only a handle that can also read shows that it is a console, and only this name gives one.
            name = "CONOUT$";
            access = GenericRead | GenericWrite;
        }
        else if (name.Length >= 260 && !name.StartsWith(@"\\?\", StringComparison.Ordinal))
        {
            // The form in which Windows takes a long path.
            name = name.StartsWith(@"\\", StringComparison.Ordinal) ? @"\\?\UNC" + name[1..] : @"\\?\" + name;
        }

        var file = CreateFileW(name, access, FileShare.ReadWrite | FileShare.Delete, 0, FileMode.Open, 0, 0);
        if (!file.IsInvalid) return file;
        var error = LastError();
        return error.HResult is NoSuchFile or NoSuchFolder ? null : throw error;
    }

    public static bool IsOnDisk(SafeFileHandle file) => GetFileType(file) == 1;

    public static bool IsConsole(SafeFileHandle file) => GetConsoleMode(file, out _);

    [LibraryImport("kernel32", SetLastError = true)]
    [return: MarshalAs(UnmanagedType.Bool)]
    public static partial bool ReadFile(
        SafeFileHandle file, Span<byte> buffer, int length, out int count, nint overlapped = 0);

    [LibraryImport("kernel32", SetLastError = true)]
    [return: MarshalAs(UnmanagedType.Bool)]
    public static partial bool WriteFile(
        SafeFileHandle file, ReadOnlySpan<byte> buffer, int length, out int count, nint overlapped = 0);

    [LibraryImport("kernel32", SetLastError = true, StringMarshalling = StringMarshalling.Utf16)]
    [return: MarshalAs(UnmanagedType.Bool)]
    public static partial bool ReadConsoleW(
        SafeFileHandle console, Span<char> buffer, int length, out int count, nint control = 0);

    [LibraryImport("kernel32", SetLastError = true, StringMarshalling = StringMarshalling.Utf16)]
    [return: MarshalAs(UnmanagedType.Bool)]
    public static partial bool WriteConsoleW(
        SafeFileHandle console, ReadOnlySpan<char> buffer, int length, out int count, nint reserved = 0);

    [LibraryImport("kernel32", SetLastError = true, StringMarshalling = StringMarshalling.Utf16)]
    private static partial SafeFileHandle CreateFileW(
        string name, uint access, FileShare share, nint security, FileMode mode, int flags, nint template);

    [LibraryImport("kernel32")]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static partial bool GetConsoleMode(SafeFileHandle console, out int mode);

    [LibraryImport("kernel32")]
    private static partial int GetFileType(SafeFileHandle file);

    [LibraryImport("kernel32")]
    private static partial nint GetStdHandle(int which);
}
