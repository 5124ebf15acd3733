using SocCompliance.Checking.Packs;

namespace SocCompliance.Service;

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
