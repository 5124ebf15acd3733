namespace SocCompliance.Tests.Service;

/// <summary>One service for the tests that only add to it, with a key for each role.</summary>
public sealed class ServiceFixture : IDisposable
{
    public ServiceFixture()
    {
        (Submitter, Auditor, Registry) = (
            Store.Key("submitter", "Growers"),
            Store.Key("auditor", "Audits"),
            Store.Key("registry", "Registry")
        );
        Service = new RunningService(Store);
    }

    public string Submitter { get; }

    public string Auditor { get; }

    public string Registry { get; }

    internal TestStore Store { get; } = new();

    internal RunningService Service { get; }

    public void Dispose()
    {
        Service.Dispose();
        Store.Dispose();
    }

    /// <summary>A checked submission that the auditor and the registry can see.</summary>
    internal async Task<(string Id, string Sha256)> Shared(byte[] zip)
    {
        string id = await Service.Checked(Submitter, zip);
        await Service.Call(Submitter, $"{id}/shares", new { organisation = "audits" });
        await Service.Call(Submitter, $"{id}/shares", new { organisation = "Registry" });
        return (id, (await Service.Call(Submitter, $"{id}/gate?standard=gold-standard"))["submissionSha256"]);
    }
}

[CollectionDefinition(nameof(ServiceFixture))]
public sealed class SharedService : ICollectionFixture<ServiceFixture>;
