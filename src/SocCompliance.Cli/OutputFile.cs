using SocCompliance.Checking;
using SocCompliance.Formats.Bundles;

namespace SocCompliance.Cli;

/// <summary>Writes a result to a file, or else to standard output.</summary>
internal static class OutputFile
{
    public static void Write(string? path, Streams streams, Action<Stream> write)
    {
        if (path is null)
        {
            write(streams.Output);
            return;
        }

        // The result is complete before the file is touched, so a failure leaves an earlier file as it was.
        using var content = new MemoryStream();
        write(content);
        try
        {
            using FileStream file = File.Create(path);
            content.WriteTo(file);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException or ArgumentException)
        {
            throw new UsageException(
                $"{path}: It cannot be written. Check that its folder exists, that you may write there, and that no other program has it open."
            );
        }
    }

    /// <summary>A file in the bundle would change its digest, and might replace the user's own data.</summary>
    public static void RefuseInside(string? path, string bundle)
    {
        if (string.IsNullOrEmpty(path) || bundle == "")
            return;
        string target = Path.TrimEndingDirectorySeparator(Path.GetFullPath(path)),
            source = Path.TrimEndingDirectorySeparator(Path.GetFullPath(bundle));
        if (Path.GetFileName(source) == Bundle.DeclarationFile)
            source = Path.GetDirectoryName(source)!;
        if (target == source || target.StartsWith(source + Path.DirectorySeparatorChar, StringComparison.Ordinal))
            throw new UsageException(
                $"{path}: It is inside the bundle, which a check never changes. Write it to another folder."
            );
    }
}
