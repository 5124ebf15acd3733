using System.Collections.Concurrent;

namespace SocCompliance.Formats.Bundles;

/// <summary>A private temporary folder for unpacked files, made on first use.</summary>
internal sealed class Scratch : IDisposable
{
    private static readonly ConcurrentDictionary<Scratch, bool> InUse = new();

    private readonly Lazy<DirectoryInfo> _folder = new(() => Directory.CreateTempSubdirectory("soccheck-"));
    private int _files;

    /// <summary>For a process that is about to be ended by a signal.</summary>
    public static void DeleteAll()
    {
        foreach (Scratch scratch in InUse.Keys)
            scratch.Dispose();
    }

    /// <summary>Files are numbered, so no name in a zip reaches the file system.</summary>
    public string NewPath()
    {
        InUse[this] = true;
        return Path.Combine(_folder.Value.FullName, $"{Interlocked.Increment(ref _files)}");
    }

    public void Dispose()
    {
        try
        {
            if (InUse.TryRemove(this, out _) && _folder.IsValueCreated)
                _folder.Value.Delete(recursive: true);
        }
        catch (IOException)
        {
            // A leftover temporary file is no reason to lose a finished report.
        }
    }
}
