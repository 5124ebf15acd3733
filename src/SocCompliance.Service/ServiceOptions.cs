using SocCompliance.Checking.Packs;

namespace SocCompliance.Service;

/// <summary>Where the service keeps its data: in PostgreSQL if there is a connection string, and otherwise in the folder.</summary>
internal sealed record StoreOptions(string Folder = StoreOptions.DefaultFolder, string? Connection = null)
{
    public const string DefaultFolder = "soccheck-data";
}

internal sealed record ServiceOptions(StoreOptions Store)
{
    public string Urls { get; init; } = "http://127.0.0.1:5080";

    public Catalogue Rules { get; init; } = Catalogue.BuiltIn;

    public int MostUploadMiB { get; init; } = 4096;

    public int MostQueued { get; init; } = 1000;

    public int RequestsPerMinute { get; init; } = 30_000;

    public double CheckSeconds { get; init; } = 1800;

    public long MostUploadBytes => (long)MostUploadMiB << 20;
}
