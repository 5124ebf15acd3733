using System.Security.Cryptography;
using System.Text;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Bundles;

/// <summary>A file of a bundle: its path there, with forward slashes, and where its bytes lie on this machine.</summary>
internal sealed record BundleFile(string Path, string PhysicalPath, long Length)
{
    public string Extension => System.IO.Path.GetExtension(Path).ToLowerInvariant();

    /// <summary>A pipe or a device has no length, and is not opened: reading it might never end.</summary>
    public Stream Open()
    {
        try
        {
            return Length == 0
                ? Stream.Null
                : new FileStream(
                    PhysicalPath,
                    FileMode.Open,
                    FileAccess.Read,
                    FileShare.ReadWrite | FileShare.Delete,
                    1 << 16
                );
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new BundleException(
                Path,
                null,
                "It cannot be opened. Check that you may read it, and that no other program has locked it."
            );
        }
    }

    public byte[] ReadAll(long mostBytes)
    {
        if (Length > mostBytes)
            throw new BundleException(
                Path,
                null,
                $"It has {Length >> 20} MiB, and the limit for such a file is {mostBytes >> 20} MiB. Leave out what the check does not need."
            );
        using Stream stream = Open();
        byte[] bytes = GC.AllocateUninitializedArray<byte>((int)Length);
        return stream.ReadAtLeast(bytes, bytes.Length, throwOnEndOfStream: false) == bytes.Length
            ? bytes
            : throw new BundleException(
                Path,
                null,
                "It changed while it was being read. Check again when it is complete."
            );
    }
}

/// <summary>The files of a folder or a zip. Nothing outside it can be reached through it, and nothing in it is written to.</summary>
internal sealed class Bundle : IDisposable
{
    public const string DeclarationFile = "submission.json";

    private readonly Dictionary<string, BundleFile> _files;
    private readonly Scratch _scratch;

    private Bundle(IEnumerable<BundleFile> files, Scratch scratch) =>
        (_files, _scratch) = (files.ToDictionary(file => file.Path), scratch);

    public IReadOnlyCollection<BundleFile> Files => _files.Values;

    public bool HasDeclaration => _files.Keys.Any(IsDeclaration);

    /// <summary>Opens a folder, a zip, or the folder of a <c>submission.json</c>.</summary>
    /// <param name="path">On this machine.</param>
    /// <param name="mayBeFiling">Whether a folder or a zip with no <c>submission.json</c> anywhere in it will do.</param>
    public static Bundle Open(string path, bool mayBeFiling = false)
    {
        var scratch = new Scratch();
        try
        {
            if (File.Exists(path) && IsDeclaration(Path.GetFileName(path)))
                path = Path.GetDirectoryName(Path.GetFullPath(path))!;
            bool isFolder = Directory.Exists(path);
            List<BundleFile> files =
                isFolder ? FolderReader.List(path)
                : File.Exists(path)
                    ? ZipReader.Unpack(new BundleFile(Path.GetFileName(path), path, new FileInfo(path).Length), scratch)
                : throw new BundleException(
                    path,
                    null,
                    "There is no such folder or file. Name the folder that holds the filing, or a zip of it."
                );

            // A workbook is a zip too, and no filing.
            bool isFiling =
                mayBeFiling
                && !files.Exists(file => IsDeclaration(Path.GetFileName(file.Path)))
                && (isFolder || !files.Exists(file => file.Path == "[Content_Types].xml"));
            return new Bundle(
                !isFiling ? UnderDeclaration(files, path)
                    : isFolder ? files
                    : Unwrapped(files),
                scratch
            );
        }
        catch
        {
            scratch.Dispose();
            throw;
        }
    }

    /// <summary>The same files, with this declaration. Only the original is to be disposed of.</summary>
    public Bundle With(BundleFile declaration) => new(WithoutDeclaration().Files.Append(declaration), _scratch);

    /// <summary>Only the original is to be disposed of.</summary>
    public Bundle WithoutDeclaration() => new(Files.Where(file => !IsDeclaration(file.Path)), _scratch);

    /// <summary>One file that is not in a bundle yet, with the parts that lie beside it if it is a shapefile.</summary>
    public static Bundle OfFile(string path)
    {
        var file = File.Exists(path)
            ? new FileInfo(path)
            : throw new BundleException(path, null, "There is no such file.");
        var parts = !file.Extension.Equals(".shp", StringComparison.OrdinalIgnoreCase)
            ? []
            : file.Directory!.EnumerateFiles()
                .Where(part =>
                    Path.GetFileNameWithoutExtension(part.Name)
                        .Equals(Path.GetFileNameWithoutExtension(file.Name), StringComparison.OrdinalIgnoreCase)
                    && part.Extension.ToLowerInvariant() is ".shx" or ".dbf" or ".prj" or ".cpg"
                );
        return new Bundle(
            parts
                .Prepend(file)
                .Select(part => new BundleFile(
                    part.Name,
                    part.FullName,
                    (part.ResolveLinkTarget(returnFinalTarget: true) as FileInfo ?? part).Length
                )),
            new Scratch()
        );
    }

    /// <summary>What operating systems add to a folder or a zip, which is no part of the submission.</summary>
    public static bool IsClutter(string name) =>
        name.StartsWith('.') || name == "__MACOSX" || name.Equals("Thumbs.db", StringComparison.OrdinalIgnoreCase);

    /// <summary>The path with forward slashes and no dot segments, or null if it leaves the bundle.</summary>
    public static string? Normalise(string path)
    {
        path = path.Replace('\\', '/');
        if (path.StartsWith('/') || path is [_, ':', ..] || path.Contains("://", StringComparison.Ordinal))
            return null;
        var segments = new List<string>();
        foreach (
            string segment in path.Split('/', StringSplitOptions.RemoveEmptyEntries).Where(segment => segment != ".")
        )
        {
            if (segment != "..")
                segments.Add(segment);
            else if (segments.Count > 0)
                segments.RemoveAt(segments.Count - 1);
            else
                return null;
        }

        return string.Join('/', segments);
    }

    /// <summary>The file that a declaration names, or null. Letter case is ignored where only one file fits.</summary>
    /// <param name="path">As the user wrote it.</param>
    /// <param name="key">Where in <c>submission.json</c> they wrote it.</param>
    public BundleFile? Find(string path, string key)
    {
        string normal = Normalise(path.Trim())
            ?? throw new BundleException(
                DeclarationFile,
                key,
                $"'{path}' leaves the bundle. Copy the file into the bundle's folder, and give its path from there."
            );
        if (_files.TryGetValue(normal, out var exact))
            return exact;
        var alike = _files
            .Values.Where(file =>
                Accents.Fold(file.Path).Equals(Accents.Fold(normal), StringComparison.OrdinalIgnoreCase)
            )
            .ToList();
        return alike.Count <= 1
            ? alike.FirstOrDefault()
            : throw new BundleException(
                DeclarationFile,
                key,
                $"'{path}' fits {string.Join(" and ", alike.Select(file => file.Path).Order(StringComparer.Ordinal))}. Spell it as the file is spelt."
            );
    }

    public BundleFile Require(string path, string key) =>
        Find(path, key)
        ?? throw new BundleException(
            DeclarationFile,
            key,
            $"'{path}' is not in the bundle. Add the file, or correct the path.{SuggestFile(path)}"
        );

    public string SuggestFile(string path) =>
        Names.Nearest(path, _files.Keys.Order(StringComparer.Ordinal)) is { } nearest
            ? $" Did you mean '{nearest}'?"
            : "";

    /// <summary>A file with the parts that lie beside it, if it is a shapefile.</summary>
    public IEnumerable<BundleFile> WithParts(BundleFile file) =>
        file.Extension != ".shp"
            ? [file]
            : _files.Values.Where(part =>
                part == file
                || (
                    part.Extension is ".shx" or ".dbf" or ".prj" or ".cpg"
                    && Path.ChangeExtension(part.Path, null)
                        .Equals(Path.ChangeExtension(file.Path, null), StringComparison.OrdinalIgnoreCase)
                )
            );

    /// <summary>The files of a zip inside the bundle, such as a KMZ.</summary>
    public IReadOnlyList<BundleFile> Unpack(BundleFile zip) => ZipReader.Unpack(zip, _scratch);

    /// <summary>Each file's SHA-256, by path in byte order.</summary>
    public IReadOnlyList<FileDigest> Digests() =>
        [
            .. _files
                .Values.OrderBy(
                    file => Encoding.UTF8.GetBytes(file.Path),
                    Comparer<byte[]>.Create((a, b) => a.AsSpan().SequenceCompareTo(b))
                )
                .Select(file =>
                {
                    using Stream stream = file.Open();
                    return new FileDigest(file.Path, Convert.ToHexStringLower(SHA256.HashData(stream)));
                }),
        ];

    public void Dispose() => _scratch.Dispose();

    private static bool IsDeclaration(string name) => name.Equals(DeclarationFile, StringComparison.OrdinalIgnoreCase);

    /// <summary>Takes off the one folder that zipping a folder puts around everything.</summary>
    private static IEnumerable<BundleFile> Unwrapped(List<BundleFile> files)
    {
        string top = files is [var first, ..]
            ? first.Path[..(first.Path.IndexOf('/', StringComparison.Ordinal) + 1)]
            : "";
        return files.TrueForAll(file => file.Path.StartsWith(top, StringComparison.Ordinal))
            ? files.Select(file => file with { Path = file.Path[top.Length..] })
            : files;
    }

    /// <summary>Takes off the folders that wrap everything, as zipping a folder adds them.</summary>
    private static IEnumerable<BundleFile> UnderDeclaration(List<BundleFile> files, string path)
    {
        var declarations = files
            .Where(file => IsDeclaration(Path.GetFileName(file.Path)))
            .OrderBy(file => file.Path.Length)
            .ThenBy(file => file.Path, StringComparer.Ordinal)
            .ToList();
        if (declarations.Count == 0)
            throw new BundleException(
                path,
                null,
                "It has no submission.json. To have a folder's files worked out, name the folder and its standard: soccheck check FOLDER --standard ID."
            );
        string top = declarations[0].Path[..^DeclarationFile.Length];
        return files.TrueForAll(file => file.Path.StartsWith(top, StringComparison.Ordinal))
            ? files.Select(file => file with { Path = file.Path[top.Length..] })
            : throw new BundleException(
                path,
                null,
                $"It has no submission.json at its top, only {declarations[0].Path} beside other files. Name or zip that folder alone."
            );
    }
}

internal sealed record FileDigest(string Path, string Sha256)
{
    /// <summary>The SHA-256 of what <c>sha256sum</c> prints for the files.</summary>
    public static string OfAll(IEnumerable<FileDigest> files) =>
        Convert.ToHexStringLower(
            SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(files.Select(file => file.Line))))
        );

    private string Line =>
        Path.AsSpan().ContainsAny('\n', '\r')
            ? $"\\{Sha256}  {Path.Replace("\n", "\\n", StringComparison.Ordinal).Replace("\r", "\\r", StringComparison.Ordinal)}\n"
            : $"{Sha256}  {Path}\n";
}
