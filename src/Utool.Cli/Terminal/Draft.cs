using Microsoft.Win32.SafeHandles;

namespace Utool.Cli.Terminal;

/// <summary>
/// A temporary file that takes the output until it is whole. An error or a signal before <see cref="Finish"/> removes
/// it, and a signal during that waits.
/// </summary>
/// <remarks>
/// Moving the draft into place is atomic and free, but makes a new file: hard links, the owner and access lists would
/// stay with the old one. So it is moved only where nothing is lost by that, and else copied into the old file.
/// </remarks>
internal sealed class Draft : IDisposable
{
    private const int CopyBytes = 1 << 20;

    private readonly Lock gate = new();
    private readonly OutputPlace place;
    private readonly FatalSignals signals;
    private readonly FileStream file;

    /// <summary>The draft's path, for as long as it is ours to remove.</summary>
    private string? path;

    /// <param name="place">Where the output belongs.</param>
    /// <param name="replacesFile">Whether there is a file there now.</param>
    public Draft(OutputPlace place, bool replacesFile)
    {
        this.place = place;
        lock (gate)
        {
            signals = new(Remove);
            try
            {
                file = replacesFile ? CreatePrivate() : Create(place.Folder, isPrivate: false);
            }
            catch
            {
                signals.Dispose();
                throw;
            }
            path = file.Name;
        }
        Output = StandardStreams.Over(file.SafeFileHandle, FileAccess.Write);
    }

    public Stream Output { get; }

    /// <summary>Makes what was written the content of the file.</summary>
    public void Finish()
    {
        lock (gate)
        {
            if (path is null) throw new IOException("the run was interrupted");
            if (!OperatingSystem.IsWindows()) Unix.ThrowDelayedError(file.SafeFileHandle);
            // Opened anew, because the file may have been removed or replaced during the run.
            using var old = OutputFile.OpenExisting(place.FullName, appends: false);
            if (old is null) MoveIntoPlace();
            else if (!TryReplace(old)) CopyInto(old);
        }
    }

    public void Dispose()
    {
        file.Dispose();
        Remove();
        signals.Dispose();
    }

    /// <summary>The old file may be private, and it may be writable in a folder that is not.</summary>
    private FileStream CreatePrivate()
    {
        try
        {
            return Create(place.Folder, isPrivate: true);
        }
        catch (Exception error) when (OutputFile.IsFileError(error))
        {
            return Create(Path.GetTempPath(), isPrivate: true);
        }
    }

    private static FileStream Create(string folder, bool isPrivate)
    {
        var options = new FileStreamOptions
        {
            Mode = FileMode.CreateNew,
            Access = FileAccess.ReadWrite,
            Share = FileShare.Delete,
            BufferSize = 0,
        };
        if (isPrivate && !OperatingSystem.IsWindows())
            options.UnixCreateMode = UnixFileMode.UserRead | UnixFileMode.UserWrite;
        return new FileStream(Path.Join(folder, $".utool-{Guid.NewGuid():N}.tmp"), options);
    }

    private void MoveIntoPlace()
    {
        File.Move(file.Name, place.FullName, overwrite: true);
        path = null;
    }

    /// <summary>Only on Linux do we find out all that a move would lose.</summary>
    private bool TryReplace(SafeFileHandle old)
    {
        if (!OperatingSystem.IsLinux() || Path.GetDirectoryName(path) != place.Folder) return false;
        if (!FileStatus.AreAlikeButForMode(file.SafeFileHandle, old)) return false;
        try
        {
            File.SetUnixFileMode(file.SafeFileHandle, File.GetUnixFileMode(old));
            MoveIntoPlace();
            return true;
        }
        catch (Exception error) when (OutputFile.IsFileError(error))
        {
            // FAT has no modes to set, and a file that is mounted into a container cannot be replaced.
            return false;
        }
    }

    /// <summary>
    /// What goes past the old end is copied first, so a full disk shows while the old content is still whole.
    /// </summary>
    private void CopyInto(SafeFileHandle old)
    {
        long oldLength = RandomAccess.GetLength(old);
        long newLength = file.Length;
        try
        {
            Copy(oldLength, newLength, old);
        }
        catch when (RandomAccess.GetLength(old) > oldLength)
        {
            RandomAccess.SetLength(old, oldLength);
            throw;
        }

        try
        {
            Copy(0, Math.Min(oldLength, newLength), old);
            if (newLength < oldLength) RandomAccess.SetLength(old, newLength);
        }
        catch (Exception error) when (OutputFile.IsFileError(error))
        {
            path = null;
            throw new IOException($"{OutputFile.Reason(error)}; the whole output is in {file.Name}");
        }
    }

    private void Copy(long start, long end, SafeFileHandle old)
    {
        var buffer = new byte[Math.Clamp(end - start, 0, CopyBytes)];
        for (long offset = start; offset < end;)
        {
            var block = buffer.AsSpan(0, (int)Math.Min(buffer.Length, end - offset));
            int count = RandomAccess.Read(file.SafeFileHandle, block, offset);
            if (count == 0) throw new EndOfStreamException();
            RandomAccess.Write(old, block[..count], offset);
            offset += count;
        }
    }

    private void Remove()
    {
        lock (gate)
        {
            try
            {
                if (path is not null) File.Delete(path);
            }
            catch (Exception error) when (OutputFile.IsFileError(error))
            {
                // The folder has gone or been locked. That must not hide why the run ends.
            }
            path = null;
        }
    }
}
