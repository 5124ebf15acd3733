using System.IO.Compression;
using System.Text;
using SocCompliance.Checking;
using SocCompliance.Formats.Bundles;
using SocCompliance.Service.Workers;

namespace SocCompliance.Service.Drafts;

/// <summary>Writes a bundle as a zip, with any added files and any declaration. It runs in a worker.</summary>
internal static class BundlePacker
{
    // Opening a zip takes one folder off, so with this one around them the paths stay as they are.
    private const string Wrapper = "bundle/";

    public static byte[] Write(Bundle bundle, Job job)
    {
        using Bundle? added = job.AddedZip is null ? null : Bundle.Open(job.AddedZip, mayBeFiling: true);
        var files = (job.Declaration is null ? bundle : bundle.WithoutDeclaration()).Files.ToDictionary(file =>
            file.Path
        );
        string[] before = [.. files.Keys];
        foreach (BundleFile file in added?.Files ?? [])
            files[PlaceOf(file.Path, before)] = file;

        using ZipArchive zip = ZipFile.Open(job.Output!, ZipArchiveMode.Create);
        foreach (var (path, file) in files.OrderBy(pair => pair.Key, StringComparer.Ordinal))
        {
            using Stream source = file.Open(),
                target = zip.CreateEntry(Wrapper + path, CompressionLevel.Fastest).Open();
            source.CopyTo(target);
        }

        if (job.Declaration is { } text)
        {
            using Stream target = zip.CreateEntry(Wrapper + Bundle.DeclarationFile).Open();
            target.Write(Encoding.UTF8.GetBytes(text));
        }

        return [];
    }

    /// <summary>A browser sends a loose file without its folders, so it replaces the one file whose path ends like it.</summary>
    private static string PlaceOf(string path, string[] before) =>
        before.Contains(path)
            ? path
            : Array.FindAll(before, old => old.EndsWith($"/{path}", StringComparison.Ordinal)) switch
            {
                [] => path,
                [var only] => only,
                var several => throw new UsageException(
                    $"{path} could replace {string.Join(" or ", several)}. Send the folder that holds it instead."
                ),
            };
}
