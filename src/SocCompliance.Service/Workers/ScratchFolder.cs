namespace SocCompliance.Service.Workers;

/// <summary>The private folder in which this copy of the service, and its workers, hold customers' files for a moment.</summary>
internal sealed class ScratchFolder : IDisposable
{
    private const string Prefix = "soccheck-scratch-",
        LockFile = "in-use";

    private readonly FileStream _lock;

    /// <summary>Clears away what a killed copy left.</summary>
    public ScratchFolder(string parent)
    {
        foreach (string old in Directory.GetDirectories(parent, Prefix + "*").Where(IsAbandoned))
            Delete(old);
        Path = System.IO.Path.Combine(parent, Prefix + Guid.NewGuid().ToString("N"));
        _ = OperatingSystem.IsWindows()
            ? Directory.CreateDirectory(Path)
            : Directory.CreateDirectory(
                Path,
                UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute
            );
        _lock = Lock(Path, FileMode.Create);
    }

    public string Path { get; }

    public static void Delete(string folder)
    {
        try
        {
            Directory.Delete(folder, recursive: true);
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            // It is gone already, or the next start will see to it.
        }
    }

    public Space NewSpace() =>
        new(Directory.CreateDirectory(System.IO.Path.Combine(Path, Guid.NewGuid().ToString("N"))).FullName);

    public void Dispose()
    {
        _lock.Dispose();
        Delete(Path);
    }

    private static FileStream Lock(string folder, FileMode mode) =>
        File.Open(System.IO.Path.Combine(folder, LockFile), mode, FileAccess.Write, FileShare.None);

    private static bool IsAbandoned(string folder)
    {
        try
        {
            Lock(folder, FileMode.Open).Dispose();
            return true;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    /// <summary>A folder for one job or one worker.</summary>
    internal sealed class Space(string folder) : IDisposable
    {
        public string Folder => folder;

        public string PathOf(string file) => System.IO.Path.Combine(folder, file);

        public void Dispose() => Delete(folder);
    }
}
