using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Formats.Json;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.ProcessModel;

/// <summary>The model, the project's domain, and the route by which the validation is published.</summary>
internal sealed class SocialProject(Study study, JsonSection section, Domain domain) : ProjectFact(study)
{
    [Includes]
    public Expert Expert { get; } = new(study.Declaration.Expert);

    [Declared("the project's zones (standards.socialcarbon.zones)")]
    public IEnumerable<ZoneRow>? Zones => domain.Zones?.Select(zone => new ZoneRow(zone, domain));

    [Declared("the project's soils (standards.socialcarbon.soils)")]
    public IEnumerable<Soil> Soils => domain.Soils;

    [Declared("the crop groups (standards.socialcarbon.cropGroups)")]
    public IEnumerable<CropGroup> CropGroups => domain.CropGroups;

    [Declared("the combinations (standards.socialcarbon.combinations)")]
    public IEnumerable<Combination> Combinations => domain.Combinations;

    [Declared("the number of parameter sets that hold only crop growth")]
    public int CropGrowthSets => domain.ParameterSets.Count(set => set.IsCropGrowthOnly);

    [FromData("the validation rows of the observations (files.observations)")]
    public IEnumerable<ObservationRow> ValidationRows =>
        ObservationRow.Among([.. domain.Observations.Where(row => row.IsValidation)], domain);

    [FromData("the validation rows of the observations (files.observations)")]
    public IEnumerable<TrialRow> Trials => field ??= TrialRow.All(domain);

    [Declared("the project's zones (standards.socialcarbon.zones)")]
    public IReadOnlyList<string>? ZoneNames => domain.Zones;

    [Declared("the project's soils (standards.socialcarbon.soils), for their textures")]
    public IReadOnlyList<string>? SoilTextures =>
        domain.Soils.Count == 0 ? null : [.. domain.Soils.Select(soil => soil.Texture).OfType<string>()];

    [Declared(
        "the previous report's combinations (standards.socialcarbon.previousReport.combinations), for those that are new"
    )]
    public IReadOnlyList<string>? NewCombinations =>
        section["previousReport"].Texts("combinations") is { } previous
            ? [.. domain.Combinations.Select(combination => combination.Id).Except(previous)]
            : null;

    [Declared("the substitutions (standards.socialcarbon.substitutions)")]
    public IEnumerable<Substitution> Substitutions =>
        section.Items("substitutions").Select(item => new Substitution(item, domain));
}

internal sealed class ZoneRow(string zone, Domain domain) : DeclaredRow(zone)
{
    [Declared("the parameter sets with their zones (standards.socialcarbon.parameterSets)")]
    public IReadOnlyList<string>? ParameterSets =>
        domain.ParameterSets.Where(set => !set.IsCropGrowthOnly).ToList() is var sets
        && domain.ParameterSets.Count > 0
        && sets.TrueForAll(set => set.Zones is not null)
            ? [.. sets.Where(set => set.IsUsedIn(Id)).Select(set => set.Id)]
            : null;
}

[EntryOf("substitutions")]
internal sealed class Substitution(JsonSection json, Domain domain) : ListEntry(json.Text("crop") ?? json.Key, json)
{
    [Declared("the crop's own group (substitutions[].cropGroup)")]
    public string? OwnGroup => domain.Group(Json.Text("cropGroup"))?.Id ?? Json.Text("cropGroup");

    [Declared("the substitute's group (substitutions[].substituteGroup)")]
    public string? SubstituteGroup => domain.Group(Json.Text("substituteGroup"))?.Id ?? Json.Text("substituteGroup");

    [Declared("the substitute's group (substitutions[].substituteGroup), for its combinations")]
    public IReadOnlyList<string>? SubstituteCombinations =>
        SubstituteGroup is null
            ? null
            :
            [
                .. domain
                    .Combinations.Where(combination => combination.CropGroup == SubstituteGroup)
                    .Select(combination => combination.Subject),
            ];
}
