using System.IO.Compression;
using System.IO.Hashing;
using System.Text;

namespace SocCompliance.Formats.Bundles;

/// <summary>Unpacks a zip into scratch files, refusing one that is damaged, escapes its folder or is a bomb.</summary>
internal static class ZipReader
{
    private const int UnixTypeMask = 0xF000;
    private const int UnixLink = 0xA000;

    public static List<BundleFile> Unpack(BundleFile zip, Scratch scratch)
    {
        try
        {
            using ZipArchive archive = Open(zip);
            var files = new Dictionary<string, BundleFile>();
            foreach (ZipArchiveEntry entry in archive.Entries.Where(entry => entry.FullName is not [.., '/' or '\\']))
            {
                string path = Bundle.Normalise(entry.FullName)
                    ?? throw Refuse(zip, entry, "Its path leaves the bundle. Zip the folder again.");
                if (path.Split('/').Any(Bundle.IsClutter))
                    continue;
                if (((entry.ExternalAttributes >> 16) & UnixTypeMask) == UnixLink)
                    throw Refuse(zip, entry, "It is a link. Zip the file itself.");
                if (entry.IsEncrypted)
                    throw Refuse(zip, entry, "It is encrypted. Zip the folder again with no password.");
                if (!files.TryAdd(path, new BundleFile(path, scratch.NewPath(), entry.Length)))
                    throw Refuse(zip, entry, "It is in the zip twice. Zip the folder again.");
                Extract(zip, entry, files[path].PhysicalPath);
            }

            return [.. files.Values];
        }
        catch (Exception error)
            when (error is InvalidDataException or EndOfStreamException or NotSupportedException or ArgumentException)
        {
            throw new BundleException(
                zip.Path,
                null,
                "It is not a zip, or it is damaged, cut off or packed by a method other than Deflate. Zip the folder again."
            );
        }
        catch (IOException)
        {
            throw new BundleException(
                zip.Path,
                null,
                "It cannot be unpacked. Check that it is whole, and that the temporary folder has room."
            )
            {
                IsMachinesFault = true,
            };
        }
    }

    /// <summary>Opens a zip, such as a workbook, after checking the sizes that it claims.</summary>
    public static ZipArchive Open(BundleFile zip, long mostBytes = Limits.UnpackedBytes)
    {
        var archive = new ZipArchive(zip.Open(), ZipArchiveMode.Read, leaveOpen: false, Encoding.UTF8);
        if (
            archive.Entries.Count <= Limits.Files
            && archive.Entries.Any(entry => entry.FullName.Contains('\uFFFD', StringComparison.Ordinal))
        )
        {
            // Windows Explorer writes names in the DOS code page, and does not say so.
            archive.Dispose();
            archive = new ZipArchive(
                zip.Open(),
                ZipArchiveMode.Read,
                leaveOpen: false,
                CodePagesEncodingProvider.Instance.GetEncoding(850)
            );
        }

        double bytes = archive.Entries.Sum(entry => (double)(ulong)entry.Length);
        if (
            archive.Entries.Count <= Limits.Files
            && bytes
                <= Math.Min(mostBytes, Math.Max(Limits.FreelyCompressedBytes, zip.Length * Limits.CompressionRatio))
        )
            return archive;
        archive.Dispose();
        throw new BundleException(
            zip.Path,
            null,
            $"It would unpack to {bytes / (1 << 20):0} MiB, past the limits of {Limits.Files} files, {mostBytes >> 30} GiB and {Limits.CompressionRatio} times its own size. If it is genuine, unpack it and check the folder."
        );
    }

    private static void Extract(BundleFile zip, ZipArchiveEntry entry, string path)
    {
        using Stream source = entry.Open();
        using FileStream target = File.Create(path);
        var checksum = new Crc32();
        byte[] buffer = new byte[Math.Clamp(entry.Length, 1, 1 << 16)];
        for (int read; target.Length <= entry.Length && (read = source.Read(buffer)) > 0; )
        {
            checksum.Append(buffer.AsSpan(0, read));
            target.Write(buffer, 0, read);
        }

        if (target.Length != entry.Length || checksum.GetCurrentHashAsUInt32() != entry.Crc32)
            throw Refuse(zip, entry, "It is damaged: its checksum is wrong. Zip the folder again.");
    }

    private static BundleException Refuse(BundleFile zip, ZipArchiveEntry entry, string problem) =>
        new(zip.Path, $"entry {BundleException.Quote(entry.FullName)}", problem);
}
