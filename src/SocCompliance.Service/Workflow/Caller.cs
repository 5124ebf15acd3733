using SocCompliance.Reports.Decisions;
using SocCompliance.Service.Store;

namespace SocCompliance.Service.Workflow;

/// <summary>Who makes this request, and what they may do with a submission that they can see.</summary>
internal sealed class Caller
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

    public bool MayDecide(Ruling ruling, VersionView version) =>
        !Owns(version) && Key.Role == (ruling == Ruling.Waive ? Role.Registry : Role.Auditor);
}
