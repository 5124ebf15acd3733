namespace SocCompliance.Tests.Service;

/// <summary>One service for the tests that only add to it, with a key for each role.</summary>
public sealed class ServiceFixture : IDisposable
{
    public ServiceFixture()
        : this(onPostgres: false) { }

    internal ServiceFixture(bool onPostgres, params string[] flags)
    {
        Store = new TestStore(onPostgres);
        (Submitter, Auditor, Registry) = (
            Store.Key("submitter", "Growers"),
            Store.Key("auditor", "Audits"),
            Store.Key("registry", "Registry")
        );
        Service = new RunningService(Store, flags);
    }

    public string Submitter { get; }

    public string Auditor { get; }

    public string Registry { get; }

    internal TestStore Store { get; }

    internal RunningService Service { get; private set; }

    public void Dispose()
    {
        Service.Dispose();
        Store.Dispose();
    }

    internal void Restart(params string[] flags)
    {
        Service.Kill();
        RunningService killed = Service;
        Service = new RunningService(Store, flags);
        killed.Dispose();
    }

    /// <summary>A checked submission that the auditor and the registry can see.</summary>
    internal async Task<(string Id, string Sha256)> Shared(byte[] zip, string? submitter = null)
    {
        submitter ??= Submitter;
        string id = await Service.Checked(submitter, zip);
        await Service.Call(submitter, $"{id}/shares", new { organisation = "audits" });
        await Service.Call(submitter, $"{id}/shares", new { organisation = "Registry" });
        return (id, (await Gate(id, "gold-standard"))["submissionSha256"]);
    }

    internal Task<Answer> Gate(string id, string standard, string? key = null) =>
        Service.Call(key ?? Registry, $"{id}/gate?standard={standard}");

    internal async Task<Answer> Decide(string key, string id, string rule, string decision) =>
        await Service.Call(
            key,
            $"{id}/decisions",
            new
            {
                submissionSha256 = (await Gate(id, "any"))["submissionSha256"],
                rule,
                decision,
                reason = "Read it",
            }
        );

    /// <summary>Accepts each review and waives all else, so that only the ledger can keep the gate shut.</summary>
    internal async Task<Answer> Cleared(string id, string standard)
    {
        Answer gate = await Gate(id, standard);
        foreach (
            var (rule, status) in gate.Json["blocking"]!
                .AsArray()
                .Select(blocker => ($"{blocker!["rule"]}", $"{blocker["status"]}"))
                .Distinct()
                .Where(each => each.Item1 != "")
        )
            await Decide(status == "review" ? Auditor : Registry, id, rule, status == "review" ? "accept" : "waive");
        await Service.Call(
            Auditor,
            $"{id}/sign-offs",
            new
            {
                submissionSha256 = gate["submissionSha256"],
                standard,
                reason = "Sound",
            }
        );
        return await Gate(id, standard);
    }

    internal Task<Answer> Issue(string id, string standard, double tonnes) =>
        Service.Call(Registry, $"{id}/issuances", new { standard, tCO2e = tonnes });
}

[CollectionDefinition(nameof(ServiceFixture))]
public sealed class SharedService : ICollectionFixture<ServiceFixture>;
