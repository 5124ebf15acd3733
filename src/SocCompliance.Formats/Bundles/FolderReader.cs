namespace SocCompliance.Formats.Bundles;

/// <summary>Lists the files of a bundle's folder.</summary>
internal static class FolderReader
{
    public static List<BundleFile> List(string path)
    {
        var files = new List<BundleFile>();
        try
        {
            var root = new DirectoryInfo(path);
            Walk(
                root,
                "",
                depth: 0,
                Path.TrimEndingDirectorySeparator(root.FullName) + Path.DirectorySeparatorChar,
                files
            );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BundleException(
                path,
                null,
                "The folder cannot be listed. Check that you may read it and all its subfolders, and that no link in it is broken."
            );
        }

        return files;
    }

    private static void Walk(DirectoryInfo folder, string prefix, int depth, string root, List<BundleFile> files)
    {
        foreach (
            FileSystemInfo entry in folder.EnumerateFileSystemInfos().Where(entry => !Bundle.IsClutter(entry.Name))
        )
        {
            string path = prefix + entry.Name;
            if (files.Count >= Limits.Files || depth > Limits.Nesting)
                throw new BundleException(
                    path,
                    null,
                    $"The bundle has over {Limits.Files} files or {Limits.Nesting} levels of folders. Give the submission a folder of its own."
                );

            // A linked folder is refused wherever it leads, so a file's link cannot escape through one.
            FileSystemInfo target = entry.LinkTarget is null
                ? entry
                : entry.ResolveLinkTarget(returnFinalTarget: true)!;
            if (target != entry && (target is not FileInfo { Exists: true } || !IsPlainlyInside(target, root)))
                throw new BundleException(
                    path,
                    null,
                    "It is a link that leaves the bundle, or leads to a folder or to nothing. Replace it with a copy."
                );
            if (target is FileInfo file)
                files.Add(new BundleFile(path, file.FullName, file.Length));
            else
                Walk((DirectoryInfo)entry, path + "/", depth + 1, root, files);
        }
    }

    /// <summary>Hidden folders are not walked, so a link in one would go unseen.</summary>
    private static bool IsPlainlyInside(FileSystemInfo target, string root) =>
        target.FullName.StartsWith(root, StringComparison.Ordinal)
        && !target.FullName[root.Length..].Split(Path.DirectorySeparatorChar).Any(Bundle.IsClutter);
}
