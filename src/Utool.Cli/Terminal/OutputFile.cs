using System.Runtime.InteropServices;
using Utool.Text;

namespace Utool.Cli.Terminal;

/// <summary>
/// Writes the file of <c>-o</c> beside its place and then moves it there, so that a failed run costs nothing.
/// </summary>
internal static class OutputFile
{
    public static void Write(string path, Action<Stream> write)
    {
        try
        {
            if (Directory.Exists(path)) throw new IOException("it is a folder");
            var given = new FileInfo(path);
            var target = given.LinkTarget is null
                ? given
                : new FileInfo(given.ResolveLinkTarget(returnFinalTarget: true)!.FullName);
            // Devices and pipes must not be replaced. Their length is 0, and an empty file has nothing to lose either.
            bool isOwnDescriptor = given.FullName is "/dev/stdout" or "/dev/stderr" || given.DirectoryName == "/dev/fd";
            if (isOwnDescriptor || target is { Exists: true, Length: 0 }) WriteInPlace(path, write);
            else Replace(target, write);
        }
        catch (Exception error)
            when ((InputFile.IsFileError(error) && !StandardStreams.IsClosedPipe(error))
                || (error is ArgumentException && path.Length == 0))
        {
            throw new UtoolException(ErrorCodes.FileIO, $"cannot write {path}: " + error switch
            {
                DirectoryNotFoundException => "its folder does not exist",
                UnauthorizedAccessException => "permission denied",
                _ => error.Message.Split(" : '")[0],
            });
        }
    }

    private static void WriteInPlace(string path, Action<Stream> write)
    {
        using var file = new FileStream(path, FileMode.Open, FileAccess.Write, FileShare.ReadWrite, bufferSize: 0);
        long length = file.CanSeek ? file.Seek(0, SeekOrigin.End) : 0;
        WriteOrUndo(() => write(file), () =>
        {
            if (file.CanSeek && file.Length > length) file.SetLength(length);
        });
    }

    private static void Replace(FileInfo target, Action<Stream> write)
    {
        // Moving would get round a file's write protection.
        if (target.Exists) target.Open(FileMode.Open, FileAccess.Write, FileShare.ReadWrite).Dispose();
        string draft = Path.Combine(target.DirectoryName!, $".utool-{Guid.NewGuid():N}.tmp");
        var file = new FileStream(draft, FileMode.CreateNew, FileAccess.Write, FileShare.Delete, bufferSize: 0);
        WriteOrUndo(() =>
        {
            using (file)
            {
                if (target.Exists && !OperatingSystem.IsWindows()) File.SetUnixFileMode(draft, target.UnixFileMode);
                write(file);
            }
            File.Move(draft, target.FullName, overwrite: true);
        }, () => File.Delete(draft));
    }

    private static void WriteOrUndo(Action write, Action undo)
    {
        using var interrupt = PosixSignalRegistration.Create(PosixSignal.SIGINT, _ => undo());
        using var terminate = PosixSignalRegistration.Create(PosixSignal.SIGTERM, _ => undo());
        try
        {
            write();
        }
        catch
        {
            undo();
            throw;
        }
    }
}
