using System.IO.Enumeration;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Bundles;

/// <summary>A path that may name several files: * and ? match within one name, and **/ any folders.</summary>
internal static class FilePattern
{
    private const string AnyFolders = "**";

    /// <summary>At least one file, in ordinal order of path. Letter case is ignored.</summary>
    /// <param name="bundle">Where to look.</param>
    /// <param name="path">As the user wrote it.</param>
    /// <param name="key">Where in <c>submission.json</c> they wrote it.</param>
    public static IReadOnlyList<BundleFile> Match(Bundle bundle, string path, string key)
    {
        if (!path.AsSpan().ContainsAny('*', '?'))
            return [bundle.Require(path, key)];
        if (bundle.Find(path, key) is { } named)
            return [named];

        // Find has refused a path that leaves the bundle.
        string[] pattern = NamesIn(Bundle.Normalise(path.Trim())!);
        var files = bundle.Files.Where(file => Fits(pattern, NamesIn(file.Path))).ToList();
        if (files.Count == 0)
        {
            throw new BundleException(
                Bundle.DeclarationFile,
                key,
                $"'{path}' matches no file in the bundle. Add the files, or correct the pattern: "
                    + "* and ? stay within one folder, and **/ stands for any folders."
            );
        }

        if (files.Count > Limits.MatchedFiles)
        {
            throw new BundleException(
                Bundle.DeclarationFile,
                key,
                $"'{path}' matches {files.Count:N0} files, and the limit is {Limits.MatchedFiles:N0}. "
                    + "Narrow the pattern, or merge the files."
            );
        }

        return [.. files.OrderBy(file => file.Path, StringComparer.Ordinal)];
    }

    private static string[] NamesIn(string path) => Accents.Fold(path).Split('/');

    /// <summary>Only the latest ** ever takes more folders, so the work is at most names times parts.</summary>
    private static bool Fits(string[] pattern, string[] names)
    {
        int part = 0,
            name = 0;
        (int Part, int Name)? retry = null;
        while (name < names.Length)
        {
            if (part < pattern.Length - 1 && pattern[part] == AnyFolders)
                retry = (++part, name + 1);
            else if (part < pattern.Length && FileSystemName.MatchesSimpleExpression(pattern[part], names[name]))
                (part, name) = (part + 1, name + 1);
            else if (retry is { } from)
                (part, name, retry) = (from.Part, from.Name, (from.Part, from.Name + 1));
            else
                return false;
        }

        return part == pattern.Length;
    }
}
