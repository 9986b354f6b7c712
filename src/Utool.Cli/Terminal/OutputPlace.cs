using System.Globalization;

namespace Utool.Cli.Terminal;

/// <summary>Where a path leads once all links are followed. There need be no file there yet.</summary>
internal sealed record OutputPlace(string Folder, string Name)
{
    private const int MaxLinks = 40;

    public string FullName => Path.Join(Folder, Name);

    /// <summary>Whether this names a file that some process has open, as <c>/dev/stdout</c> does.</summary>
    public bool IsDescriptor => Folder.Split('/') is ["", "dev", "fd"] or ["", "proc", _, .., "fd"];

    /// <summary>Whether this is NUL, CON, a named pipe or the like. Merely looking at a pipe would use it up.</summary>
    public bool IsWindowsDevice => FullName.StartsWith(@"\\.\", StringComparison.Ordinal);

    /// <summary>The descriptor's number, if it is one of this process.</summary>
    public int? OwnDescriptor
    {
        get
        {
            if (!IsDescriptor || !int.TryParse(Name, NumberStyles.None, null, out int number)) return null;
            bool isOwn = Folder == "/dev/fd"
                || Folder.StartsWith(Unix.RealFolder("/proc/self") + "/", StringComparison.Ordinal);
            return isOwn ? number : null;
        }
    }

    /// <summary>
    /// If <c>link</c> leads to <c>real/sub</c>, then <c>link/../out</c> is <c>real/out</c>, and not <c>out</c> as .NET
    /// has it. So the system resolves each folder, and only links in the last name are followed here.
    /// </summary>
    public static OutputPlace Of(string path)
    {
        for (int links = 0; links <= MaxLinks; links++)
        {
            var place = InRealFolder(path);
            if (place.IsDescriptor || place.IsWindowsDevice) return place;
            if (new FileInfo(place.FullName).LinkTarget is not { } target) return place;
            path = Path.Combine(place.Folder, target);
        }
        throw new IOException("too many levels of symbolic links");
    }

    private static OutputPlace InRealFolder(string path)
    {
        if (OperatingSystem.IsWindows())
        {
            // Windows itself takes .. as text.
            string full = Path.GetFullPath(path);
            return new(Path.GetDirectoryName(full) ?? full, Path.GetFileName(full));
        }
        string folder = path[..(path.LastIndexOf('/') + 1)];
        return new(Unix.RealFolder(folder.Length == 0 ? "." : folder), path[folder.Length..]);
    }
}
