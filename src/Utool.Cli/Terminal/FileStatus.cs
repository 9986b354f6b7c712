using System.Runtime.InteropServices;
using System.Runtime.Versioning;
using Microsoft.Win32.SafeHandles;

namespace Utool.Cli.Terminal;

/// <summary>What Linux knows of a file beside its content. <c>struct statx</c> is the same on all processors.</summary>
[SupportedOSPlatform("linux")]
[StructLayout(LayoutKind.Explicit, Size = 256)]
internal readonly partial struct FileStatus
{
    private const int OfDescriptor = 0x1000;
    private const int TypeBits = 0xF000;
    private const int RegularFile = 0x8000;
    private const int TypeModeLinksOwnerAndGroup = 0x1F;

    [FieldOffset(0)] private readonly int knownFields;
    [FieldOffset(8)] private readonly long flags;
    [FieldOffset(16)] private readonly int links;
    [FieldOffset(20)] private readonly int owner;
    [FieldOffset(24)] private readonly int group;
    [FieldOffset(28)] private readonly ushort typeAndMode;

    public bool IsRegularFile => (typeAndMode & TypeBits) == RegularFile;

    /// <summary>
    /// Whether two files are known to differ only in content, times and mode, so that one can replace the other.
    /// Access control lists are extended attributes.
    /// </summary>
    public static bool AreAlikeButForMode(SafeFileHandle first, SafeFileHandle second) =>
        Of(first) is { } one
        && Of(second) is { } other
        && one.links == other.links
        && one.owner == other.owner
        && one.group == other.group
        && one.flags == other.flags
        && !HasExtendedAttributes(first)
        && !HasExtendedAttributes(second);

    public static FileStatus? Of(SafeFileHandle file)
    {
        try
        {
            if (Statx(file, "", OfDescriptor, TypeModeLinksOwnerAndGroup, out var status) != 0) return null;
            return (status.knownFields & TypeModeLinksOwnerAndGroup) == TypeModeLinksOwnerAndGroup ? status : null;
        }
        catch (EntryPointNotFoundException)
        {
            // glibc before 2.28, or musl before 1.2.5.
            return null;
        }
    }

    private static bool HasExtendedAttributes(SafeFileHandle file) => ListAttributes(file, list: 0, size: 0) > 0;

    [LibraryImport("libc", EntryPoint = "statx", StringMarshalling = StringMarshalling.Utf8)]
    private static partial int Statx(SafeFileHandle file, string path, int flags, int fields, out FileStatus status);

    [LibraryImport("libc", EntryPoint = "flistxattr")]
    private static partial nint ListAttributes(SafeFileHandle file, nint list, nint size);
}
