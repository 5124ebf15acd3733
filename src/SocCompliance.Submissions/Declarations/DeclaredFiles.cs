using SocCompliance.Formats.Json;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions.Declarations;

/// <summary>The entries under <c>files</c>. One that is left out is null.</summary>
internal sealed class DeclaredFiles(JsonSection json)
{
    public FileEntry? Parcels { get; } = One(json["parcels"]);

    public FileEntry? Exclusions { get; } = One(json["exclusions"]);

    public IReadOnlyList<FileEntry>? Samples { get; } = All(json["samples"]);

    public IReadOnlyList<FileEntry>? Observations { get; } = All(json["observations"]);

    private static FileEntry? One(JsonSection entry) => entry.Exists ? FileEntry.OneOf(entry) : null;

    private static IReadOnlyList<FileEntry>? All(JsonSection entries) =>
        entries.Exists ? FileEntry.AllOf(entries) : null;
}
