using SocCompliance.Checking.Subjects;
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
        ParameterSets = Declaration.Identified(section.Items("parameterSets"), (id, json) => new ParameterSet(id, json));
        (_groupIds, _setIds) = (new IdSet(CropGroups.Select(group => group.Id)), new IdSet(ParameterSets.Select(set => set.Id)));
        Combinations = Declaration.Identified(section.Items("combinations"), (id, json) => new Combination(id, json, this));
    }

    public IReadOnlyList<Observation> Observations { get; }

    public IReadOnlyList<string>? Zones { get; }

    public IReadOnlyList<Soil> Soils { get; }

    public IReadOnlyList<CropGroup> CropGroups { get; }

    public IReadOnlyList<ParameterSet> ParameterSets { get; }

    public IReadOnlyList<Combination> Combinations { get; }

    public CropGroup? Group(string? name) => _groupIds.Resolve(name) is { } id ? CropGroups.FirstOrDefault(group => group.Id == id) : null;

    public ParameterSet? SetOf(Observation row) => _setIds.Resolve(row.ParameterSet) is { } id ? ParameterSets.FirstOrDefault(set => set.Id == id) : null;
}

internal sealed class Soil(JsonSection json) : DeclaredRow(json.Text("texture") ?? json.Key)
{
    [Declared("the soil's texture class (soils[].texture)")]
    public string? Texture => json.Text("texture");

    [Declared("the soil's share of the area (soils[].sharePercent)")]
    public double? SharePercent => json.Number("sharePercent");

    [Declared("the soil's clay range (soils[].clayPercent)", Unit = "%")]
    public double? LeastClay => json.Numbers("clayPercent")?.Min();

    [Declared("the soil's clay range (soils[].clayPercent)", Unit = "%")]
    public double? MostClay => json.Numbers("clayPercent")?.Max();
}

internal sealed class CropGroup(string id, JsonSection json, Domain domain) : DeclaredRow(id)
{
    [Declared("whether the group fixes nitrogen (cropGroups[].nitrogenFixing)")]
    public bool? NitrogenFixing { get; } = json.Flag("nitrogenFixing");

    [Declared("the group's life cycle (cropGroups[].lifeCycle)")]
    public string? LifeCycle { get; } = json.Text("lifeCycle");

    [Declared("the group's photosynthetic pathway (cropGroups[].pathway)")]
    public string? Pathway { get; } = json.Text("pathway");

    [Declared("the group's growth form (cropGroups[].growthForm)")]
    public string? GrowthForm { get; } = json.Text("growthForm");

    [Declared("whether the group is grown flooded (cropGroups[].flooded)")]
    public bool? Flooded { get; } = json.Flag("flooded");

    [Declared("another group with the same five attributes")]
    public string? Twin => Attributes is (not null, not null, not null, not null, not null) ? domain.CropGroups.FirstOrDefault(other => other != this && other.Attributes == Attributes)?.Id : null;

    public bool IsAnnual => LifeCycle == "annual";

    /// <summary>A perennial grass or legume.</summary>
    public bool IsPasture => LifeCycle == "perennial" && GrowthForm == "herbaceous";

    private (bool?, string?, string?, string?, bool?) Attributes => (NitrogenFixing, LifeCycle, Pathway, GrowthForm, Flooded);
}

internal sealed class ParameterSet(string id, JsonSection json)
{
    public string Id => id;

    public bool IsCropGrowthOnly { get; } = json.Flag("cropGrowthOnly") ?? false;

    public IReadOnlyList<string>? Zones { get; } = json.Texts("zones");

    public bool IsUsedIn(string zone) => Zones?.Any(own => Names.Same(own, zone)) == true;
}
