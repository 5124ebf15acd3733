using SocCompliance.Formats.Bundles;

namespace SocCompliance.Submissions;

/// <summary>Whether the check read a file of the bundle, and what for or why not.</summary>
internal sealed record FileUse(string File, bool IsUsed, string Why)
{
    /// <summary>In order of path. Whether a file is used is what the check did, whatever a guess once said of it.</summary>
    public static List<FileUse> Of(Bundle bundle, Submission submission)
    {
        var byPath = bundle.Files.ToDictionary(file => file.Path);
        var readers = submission
            .Readings.Where(reading => byPath.ContainsKey(reading.File))
            .SelectMany(reading => bundle.WithParts(byPath[reading.File]).Select(file => (file.Path, reading.Key)))
            .Concat(submission.Evidence.Values.Select(evidence => (Path: FileOf(evidence.Target), Key: "evidence")))
            .Distinct()
            .ToLookup(reader => reader.Path, reader => reader.Key);
        return [.. byPath.Keys.Order(StringComparer.Ordinal).Select(Use)];

        string FileOf(string target) =>
            byPath.ContainsKey(target) ? target : target[..Math.Max(0, target.LastIndexOf('#'))];

        FileUse Use(string path)
        {
            if (path.Equals(Bundle.DeclarationFile, StringComparison.OrdinalIgnoreCase))
                return new FileUse(path, true, "The declaration.");
            string? guessed = submission.Declaration.Guesses.Files.GetValueOrDefault(path);
            if (!readers.Contains(path))
                return new FileUse(path, false, guessed ?? "submission.json does not name it.");
            return new FileUse(
                path,
                true,
                bundle.HasDeclaration || guessed is null ? $"Named by {string.Join(", ", readers[path])}." : guessed
            );
        }
    }
}
