using System.IO.Compression;
using SocCompliance.Formats;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Submissions;

/// <summary>The files in <c>Data</c>, and bundles made of them.</summary>
internal static class TestFiles
{
    public static string PathOf(params string[] parts) =>
        Repository.PathOf(["tests", "SocCompliance.Tests", "Submissions", "Data", .. parts]);

    public static TheoryData<string> Names(string folder, Func<string, bool> wanted) =>
        [
            .. Directory
                .GetFiles(PathOf(folder))
                .Select(path => Path.GetFileName(path))
                .Where(wanted)
                .Order(StringComparer.Ordinal),
        ];

    /// <summary>A bundle whose samples, parcels or maps are that file, with the files that go beside it.</summary>
    public static TestBundle BundleOf(string folder, string name) =>
        Holding(folder, name, folder == "maps" ? "rounds.0.maps.prediction" : $"files.{folder}.path");

    /// <summary>A bundle with one of the files that are easily misread under this key.</summary>
    public static TestBundle Awkward(string key, string name) => Holding("awkward", name, key);

    private static TestBundle Holding(string folder, string name, string key)
    {
        TestBundle bundle = TestBundle.Bare().Set(key, name);
        foreach (string file in Directory.GetFiles(PathOf(folder), $"{Path.GetFileNameWithoutExtension(name)}.*"))
            File.Copy(file, bundle.PathOf(Path.GetFileName(file)));
        return bundle;
    }

    public static string ReadRefusal(this TestBundle bundle) => Should.Throw<BundleException>(bundle.Read).Message;

    public static byte[] Zip(
        IEnumerable<(string Name, byte[] Bytes)> entries,
        System.Text.Encoding? names = null,
        int attributes = 0
    )
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create, leaveOpen: true, names))
        {
            foreach (var (name, content) in entries)
            {
                ZipArchiveEntry entry = archive.CreateEntry(name);
                (entry.ExternalAttributes, entry.LastWriteTime) = (
                    attributes,
                    new DateTimeOffset(2020, 1, 1, 0, 0, 0, TimeSpan.Zero)
                );
                using Stream stream = entry.Open();
                stream.Write(content);
            }
        }

        return bytes.ToArray();
    }
}
