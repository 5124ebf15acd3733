using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Observations;

namespace SocCompliance.Checking.Calculators.ProcessModel;

/// <summary>What the project models (zones, soils, crop groups and combinations), and the observations that are to validate it.</summary>
internal sealed class Domain
{
    private readonly IdSet _groupIds;
    private readonly IdSet _setIds;

    public Domain(JsonSection section, IReadOnlyList<Observation> observations)
    {
        (Observations, Zones) = (observations, section.Texts("zones"));
        Soils = [.. section.Items("soils").Select(soil => new Soil(soil))];
        CropGroups = Declaration.Identified(section.Items("cropGroups"), (id, json) => new CropGroup(id, json, this));
        ParameterSets = Declaration.Identified(section.Items("parameterSets"), (id, json) =>
            new ParameterSet(id, json)
        );
        (_groupIds, _setIds) = (
            new IdSet(CropGroups.Select(group => group.Id)),
            new IdSet(ParameterSets.Select(set => set.Id))
        );
        Combinations = Declaration.Identified(section.Items("combinations"), (id, json) =>
            new Combination(id, json, this)
        );
    }

    public IReadOnlyList<Observation> Observations { get; }

    public IReadOnlyList<string>? Zones { get; }

    public IReadOnlyList<Soil> Soils { get; }

    public IReadOnlyList<CropGroup> CropGroups { get; }

    public IReadOnlyList<ParameterSet> ParameterSets { get; }

    public IReadOnlyList<Combination> Combinations { get; }

    public CropGroup? Group(string? name) =>
        _groupIds.Resolve(name) is { } id ? CropGroups.FirstOrDefault(group => group.Id == id) : null;

    public ParameterSet? SetOf(Observation row) =>
        _setIds.Resolve(row.ParameterSet) is { } id ? ParameterSets.FirstOrDefault(set => set.Id == id) : null;
}

[EntryOf("soils")]
internal sealed class Soil(JsonSection json) : ListEntry(json.Text("texture") ?? json.Key, json)
{
    public string? Texture => Json.Text("texture");

    public double? SharePercent => Json.Number("sharePercent");

    [Declared("the soil's clay range (soils[].clayPercent)", Unit = "%")]
    public double? LeastClay => Json.Numbers("clayPercent") is [_, ..] range ? range.Min() : null;

    [Declared("the soil's clay range (soils[].clayPercent)", Unit = "%")]
    public double? MostClay => Json.Numbers("clayPercent") is [_, ..] range ? range.Max() : null;
}

[EntryOf("cropGroups")]
internal sealed class CropGroup(string id, JsonSection json, Domain domain) : ListEntry(id, json)
{
    public bool? NitrogenFixing { get; } = json.Flag("nitrogenFixing");

    public string? LifeCycle { get; } = json.Text("lifeCycle");

    public string? Pathway { get; } = json.Text("pathway");

    public string? GrowthForm { get; } = json.Text("growthForm");

    public bool? Flooded { get; } = json.Flag("flooded");

    [Declared("another group with the same five attributes")]
    public string? Twin =>
        Attributes is (not null, not null, not null, not null, not null)
            ? domain.CropGroups.FirstOrDefault(other => other != this && other.Attributes == Attributes)?.Id
            : null;

    public bool IsAnnual => LifeCycle == "annual";

    /// <summary>A perennial grass or legume.</summary>
    public bool IsPasture => LifeCycle == "perennial" && GrowthForm == "herbaceous";

    private (bool?, string?, string?, string?, bool?) Attributes =>
        (NitrogenFixing, LifeCycle, Pathway, GrowthForm, Flooded);
}

internal sealed class ParameterSet(string id, JsonSection json)
{
    public string Id => id;

    public bool IsCropGrowthOnly { get; } = json.Flag("cropGrowthOnly") ?? false;

    public IReadOnlyList<string>? Zones { get; } = json.Texts("zones");

    public bool IsUsedIn(string zone) => Zones?.Any(own => Names.Same(own, zone)) == true;
}
