using SocCompliance.Service.Store;

namespace SocCompliance.Service.Workflow;

/// <summary>Who makes this request, and what they may do with a submission that they can see.</summary>
internal sealed class Caller(ServiceOptions options)
{
    public AccessKey? KeyIfAny { get; set; }

    public AccessKey Key =>
        KeyIfAny
        ?? throw new RequestException(
            401,
            "Send a key that is in use, as 'Authorization: Bearer KEY'. The service's operator makes one with: soccheck keys add"
        );

    public bool MayUpload => Key.Role == Role.Submitter;

    public bool Owns(VersionView version) => version.Organisation == Key.Organisation;

    public bool MayChange(VersionView version) => MayUpload && Owns(version);

    /// <summary>Someone who works alone on their own folder audits it too.</summary>
    public bool IsAuditorOf(VersionView version) =>
        options.Local is not null || (!Owns(version) && Key.Role == Role.Auditor);

    public bool IsRegistryOf(VersionView version) => !Owns(version) && Key.Role == Role.Registry;

    public bool MayDecide(Act act, VersionView version) =>
        (act != Act.Waive && IsAuditorOf(version)) || (act is Act.Waive or Act.Withdraw && IsRegistryOf(version));
}
