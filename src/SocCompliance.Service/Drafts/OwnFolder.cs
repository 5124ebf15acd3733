using SocCompliance.Formats.Bundles;

namespace SocCompliance.Service.Drafts;

/// <summary>The one change that <c>soccheck open</c> makes to a person's files, and only when they ask for it.</summary>
internal static class OwnFolder
{
    /// <summary>One that was there is kept beside it, under a hidden name that is no part of the bundle.</summary>
    public static void SaveDeclaration(string folder, string text)
    {
        var anyCase = new EnumerationOptions
        {
            RecurseSubdirectories = true,
            MatchCasing = MatchCasing.CaseInsensitive,
        };
        try
        {
            string path = Directory.EnumerateFiles(folder, Bundle.DeclarationFile, anyCase).MinBy(found => found.Length)
                ?? Path.Combine(folder, Bundle.DeclarationFile);
            if (File.Exists(path))
                File.Copy(
                    path,
                    Path.Combine(
                        Path.GetDirectoryName(path)!,
                        $".submission-before-{DateTime.UtcNow:yyyyMMdd-HHmmss-fff}.json"
                    )
                );
            File.WriteAllText(path, text);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new RequestException(
                409,
                $"The folder cannot be written to ({error.Message}). Download the bundle instead."
            );
        }
    }
}
