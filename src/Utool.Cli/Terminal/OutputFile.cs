using Microsoft.Win32.SafeHandles;

namespace Utool.Cli.Terminal;

/// <summary>Writes to the paths that a user names, and says why if it cannot.</summary>
internal static class OutputFile
{
    /// <summary>
    /// Gives a file new content through a <see cref="Draft"/>, so that a failed run leaves the old. Pipes, devices and
    /// descriptors have no content to replace, and get the output as it comes.
    /// </summary>
    public static void Write(string path, Action<Stream> write)
    {
        try
        {
            var place = PlaceOf(path);
            if (place.IsDescriptor)
            {
                using var descriptor = OpenDescriptor(place);
                write(descriptor);
                return;
            }

            bool exists;
            // Opening the file first lets the system judge write protection and links, before any work is done.
            using (var old = OpenExisting(path, appends: false))
            {
                exists = old is not null;
                if (old is not null && IsPipeOrDevice(old, place))
                {
                    write(StandardStreams.Over(old, FileAccess.Write));
                    return;
                }
            }

            using var draft = new Draft(place, exists);
            write(draft.Output);
            draft.Finish();
        }
        catch (Exception error) when (IsFileError(error) && !StandardStreams.IsClosedPipe(error))
        {
            throw CannotWrite(path, error);
        }
    }

    /// <summary>Opens a log at its end, and creates it if need be.</summary>
    public static Stream Append(string path)
    {
        try
        {
            var place = PlaceOf(path);
            if (place.IsDescriptor) return OpenDescriptor(place);
            var log = OpenExisting(path, appends: true);
            if (log is null)
            {
                File.OpenHandle(place.FullName, FileMode.Append, FileAccess.Write, FileShare.ReadWrite).Dispose();
                log = OpenExisting(path, appends: true) ?? throw new DirectoryNotFoundException();
            }
            return StandardStreams.Over(log, FileAccess.Write);
        }
        catch (Exception error) when (IsFileError(error))
        {
            throw CannotWrite(path, error);
        }
    }

    /// <summary>Opens a file for writing and leaves its content, or returns null if there is none.</summary>
    public static SafeFileHandle? OpenExisting(string path, bool appends) =>
        OperatingSystem.IsWindows() ? Windows.OpenExisting(path, appends) : Unix.OpenExisting(path, appends);

    public static bool IsFileError(Exception error) => error is IOException or UnauthorizedAccessException;

    public static string Reason(Exception error)
    {
        if (error is DirectoryNotFoundException) return "its folder does not exist";
        if (error is UnauthorizedAccessException) return "permission denied";
        // .NET adds the path, which may be the draft's.
        string message = error.Message.Split(" : '")[0].TrimEnd('.');
        return char.ToLowerInvariant(message[0]) + message[1..];
    }

    private static UtoolException CannotWrite(string path, Exception error) =>
        new(ErrorCodes.FileIO, $"cannot write {path}: {Reason(error)}");

    private static OutputPlace PlaceOf(string path)
    {
        if (path.Length == 0 || path.Contains('\0') || (OperatingSystem.IsWindows() && path.Trim().Length == 0))
            throw new IOException("that is no file name");
        var place = OutputPlace.Of(path);
        if (!place.IsWindowsDevice && Directory.Exists(place.FullName)) throw new IOException("it is a folder");
        return place;
    }

    /// <summary>Opening our own descriptor anew would lose its offset, and fail for a socket.</summary>
    private static Stream OpenDescriptor(OutputPlace place)
    {
        if (place.OwnDescriptor is { } number)
            return Unix.IsInherited(number) ? new DescriptorStream(number, FileAccess.Write) : throw NotOpen();
        var foreign = Unix.OpenExisting(place.FullName, appends: true) ?? throw NotOpen();
        return StandardStreams.Over(foreign, FileAccess.Write);

        static IOException NotOpen() => new("that descriptor is not open");
    }

    private static bool IsPipeOrDevice(SafeFileHandle file, OutputPlace place)
    {
        if (OperatingSystem.IsWindows()) return !Windows.IsOnDisk(file);
        if (OperatingSystem.IsLinux() && FileStatus.Of(file) is { } status) return !status.IsRegularFile;
        return place.Folder == "/dev" || !Unix.CanSeek(file);
    }
}
