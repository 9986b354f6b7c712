using Utool.Text;

namespace Utool.Operations.Corpora;

/// <summary>A file or profile of a corpus.</summary>
/// <param name="Path">As the user would write it.</param>
/// <param name="IsNamed">Whether the user named it. A fault in one that was only found does not end the run.</param>
internal sealed record CorpusSource(string Path, bool IsNamed)
{
    /// <summary>Null for a file.</summary>
    public Folder? Profile { get; init; }

    /// <summary>Why it cannot be read, if that is known already.</summary>
    public UtoolException? Error { get; init; }
}

/// <summary>Finds the files and profiles that one path stands for.</summary>
/// <param name="passedOver">Gets the links that lead nowhere.</param>
internal sealed class CorpusSources(List<string> passedOver)
{
    private readonly List<CorpusSource> sources = [];

    // Each profile is read once, however many links and virtual profiles lead to it.
    private readonly HashSet<string> seen = [];
    private readonly List<Folder> virtualProfiles = [];

    /// <summary>Fails for a path that does not exist.</summary>
    public List<CorpusSource> Find(string path)
    {
        string? realPath = path == "-" ? null : SystemPath.Resolve(path);
        if (!Directory.Exists(realPath))
        {
            // A bundled example and a shell's <(…) open although they do not resolve.
            if (realPath is null && path != "-") InputFile.Open(path).Dispose();
            return [new(path, IsNamed: true)];
        }

        var folder = new Folder(path, realPath);
        if (folder.HasResults) return [new(path, IsNamed: true) { Profile = folder }];
        Walk(folder);
        // These come last, so that a member which the walk finds keeps its own place.
        foreach (var profile in virtualProfiles) AddMembers(profile);
        if (folder.IsVirtual && sources.Find(source => source.Error is not null) is { } missing) throw missing.Error!;
        bool isSkeleton = folder.HasSchema && sources.Count == 0;
        return isSkeleton ? [new(path, IsNamed: true) { Profile = folder }] : sources;
    }

    /// <summary>Goes by name. Links to folders are followed only to profiles, so there is no cycle.</summary>
    private void Walk(Folder folder)
    {
        if (AddProfile(folder)) return;
        bool holdsTables = folder.HasSchema;
        foreach (string entry in folder.Entries)
        {
            string path = Path.Join(folder.Name, entry);
            string inFolder = Path.Join(folder.RealPath, entry);
            string? realPath = SystemPath.Resolve(inFolder);
            if (realPath is null) passedOver.Add(path);
            else if (Directory.Exists(realPath)) AddFolder(path, realPath, isLink: realPath != inFolder);
            // What has no length may be a pipe or a device, which would block the run.
            else if (!holdsTables && new FileInfo(realPath).Length > 0) sources.Add(new(path, IsNamed: false));
        }
    }

    private void AddFolder(string path, string realPath, bool isLink)
    {
        try
        {
            var folder = new Folder(path, realPath);
            if (isLink) AddProfile(folder);
            else Walk(folder);
        }
        catch (Exception error) when (InputFile.IsFileError(error))
        {
            sources.Add(new(path, IsNamed: false) { Error = InputFile.CannotRead(path, error) });
        }
    }

    /// <summary>False if the folder is no profile.</summary>
    private bool AddProfile(Folder folder)
    {
        if (folder.IsVirtual) virtualProfiles.Add(folder);
        else if (!folder.HasResults) return false;
        else if (seen.Add(folder.RealPath)) sources.Add(new(folder.Name, IsNamed: false) { Profile = folder });
        return true;
    }

    private void AddMembers(Folder profile)
    {
        if (!seen.Add(profile.RealPath)) return;
        foreach (string name in profile.Members())
        {
            var member = profile.FindMember(name) is { } path ? Folder.At(path) : null;
            if (member is { IsVirtual: true }) AddMembers(member);
            else if (member is null || !AddProfile(member)) AddMissing(profile, name);
        }
    }

    private void AddMissing(Folder profile, string member)
    {
        string reason = $"the virtual profile {profile.Name} names \"{member}\", and there is no such profile with results";
        sources.Add(new(profile.Name, IsNamed: false) { Error = new(ErrorCodes.FileIO, reason) });
    }
}
