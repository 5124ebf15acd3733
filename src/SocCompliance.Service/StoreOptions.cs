namespace SocCompliance.Service;

/// <summary>
/// Where the service keeps its data: in PostgreSQL if there is a connection string, and otherwise in the folder.
/// </summary>
internal sealed record StoreOptions(string Folder = StoreOptions.DefaultFolder, string? Connection = null)
{
    public const string DefaultFolder = "soccheck-data";
}
