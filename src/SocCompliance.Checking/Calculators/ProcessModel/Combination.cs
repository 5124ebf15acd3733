using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Observations;

namespace SocCompliance.Checking.Calculators.ProcessModel;

/// <summary>A practice, a crop group and an emission source, with the validation rows that count for it.</summary>
[EntryOf("combinations")]
internal sealed class Combination : ListEntry
{
    private readonly Domain _domain;

    public Combination(string id, JsonSection json, Domain domain)
        : base(id, json)
    {
        (_domain, Practice, Source, Group) = (
            domain,
            json.Text("practice"),
            json.Text("source"),
            domain.Group(json.Text("cropGroup"))
        );
        Rows = [.. domain.Observations.Where(row => row.IsValidation && Fits(row))];
    }

    public string Subject => $"combination:{Id}";

    public string? Practice { get; }

    public string? Source { get; }

    [Declared("a declared crop group (combinations[].cropGroup)")]
    public string? CropGroup => Group?.Id;

    [Includes]
    public CropGroup? Group { get; }

    public string? PmuMethod => Pmu.Text("method");

    public JsonSection Pmu => Json["pmu"];

    public IReadOnlyList<string>? Zones => Json.Texts("zones") is { Count: > 0 } own ? own : _domain.Zones;

    public IReadOnlyList<Observation> Rows { get; }

    /// <summary>Those that would count for it, if they did not calibrate or tune the model.</summary>
    public IEnumerable<Observation> TrainingRows => _domain.Observations.Where(row => !row.IsValidation && Fits(row));

    public bool Is(string practice) => Practice is not null && Names.Same(Practice, practice);

    private bool Fits(Observation row) =>
        row.Source is not null && row.Source == Source && row.Practices.Any(Is) && HasItsCrop(row);

    /// <summary>The special rules of 5.2.3 that pool crop groups, or let a row count for several.</summary>
    private bool HasItsCrop(Observation row)
    {
        var groups = row.CropGroups.Select(_domain.Group).Distinct().ToList();
        bool isPooled = Is("organic-amendments") && groups.TrueForAll(group => group?.IsAnnual == true);
        return (groups.Count == 1 || isPooled || Is("cropping") || groups.TrueForAll(group => group?.IsPasture == true))
            && groups.Exists(group =>
                group is not null
                && Group is not null
                && (
                    group == Group
                    || (Is("organic-amendments") && group.IsAnnual && Group.IsAnnual)
                    || (Is("grazing") && group.IsPasture && Group.IsPasture)
                )
            );
    }
}
