using System.IO.Compression;
using SocCompliance.Formats.Bundles;

namespace SocCompliance.Service.Drafts;

/// <summary>Makes one zip of what a browser sent: loose files, a folder, or a zip.</summary>
internal static class DroppedFiles
{
    public static List<IFormFile> In(IFormCollection form) => [.. form.Files.Where(file => file.FileName != "")];

    /// <summary>That of the folder or the zip, if it was one.</summary>
    public static string? NameOf(List<IFormFile> files) =>
        IsZip(files) ? Path.GetFileNameWithoutExtension(files[0].FileName)
        : files is [var first, ..] && first.FileName.Split('/') is [var top, _, ..] ? top
        : null;

    public static async Task<string> Write(List<IFormFile> files, string path)
    {
        if (files.Count == 0)
            throw new RequestException(400, "No file was chosen. Go back, and choose files, a folder or a zip.");
        await using FileStream target = File.Create(path);
        if (IsZip(files))
        {
            await files[0].CopyToAsync(target);
            return path;
        }

        await using var zip = new ZipArchive(target, ZipArchiveMode.Create);
        var taken = new HashSet<string>();
        foreach (IFormFile file in files)
        {
            if (Bundle.Normalise(file.FileName) is not { Length: > 0 } name || !taken.Add(name))
                throw new RequestException(
                    400,
                    $"Two files are called {file.FileName}, or that is no file's name. Send the folder that holds them instead."
                );
            await using Stream entry = await zip.CreateEntry(name, CompressionLevel.Fastest).OpenAsync();
            await file.CopyToAsync(entry);
        }

        return path;
    }

    private static bool IsZip(List<IFormFile> files) =>
        files is [var only] && only.FileName.EndsWith(".zip", StringComparison.OrdinalIgnoreCase);
}
