using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Observations;

namespace SocCompliance.Checking.Calculators.ProcessModel;

/// <summary>A validation row, beside what the other rows and the declarations say of it.</summary>
internal sealed class TrialRow : Row
{
    private readonly Observation _row;
    private readonly Domain _domain;

    private TrialRow(Observation row, Domain domain) => (_row, _domain) = (row, domain);

    public override Location Location => new(_row.File, _row.RowNumber, _row.Id);

    [FromData("the row's study (study)")]
    public string? Study => _row.Study;

    [FromData("the row's practice, crop group and source, in words")]
    public string Treatment =>
        $"{string.Join('+', _row.Practices)} on {string.Join('+', _row.CropGroups)} for {_row.Source}";

    [FromData("whether a declared combination tests the model on the row")]
    public bool IsTested { get; private init; }

    [FromData("the row's texture (texture)")]
    public string? Texture => _row.Texture;

    [FromData("the row's clay content (clay_percent)", Unit = "%")]
    public double? LeastClay => _row.ClayPercent;

    [FromData("the row's clay content (clay_percent)", Unit = "%")]
    public double? MostClay => _row.ClayPercent;

    [FromData("the row's zone (zone)")]
    public string? Zone => _row.Zone;

    [FromData("another zone that a row with the same location or coordinates names")]
    public string? OtherZone { get; private init; }

    [FromData("the row's parameter set (parameter_set)")]
    public string? RowParameterSet => _row.ParameterSet;

    [FromData("the row's zone and parameter set, and a declared set for that zone, for whether it is the row's")]
    public bool? UsesSetOfZone =>
        Zone is { } zone && _domain.SetOf(_row) is { } own && _domain.ParameterSets.Any(set => set.IsUsedIn(zone))
            ? own.IsUsedIn(zone)
            : null;

    [FromData("an earlier row with the same source, effects and standard error")]
    public int? SameValuesRow => Twin?.RowNumber;

    [FromData("whether that row is also of the same study, treatment, years and depth")]
    public bool IsSameTrial { get; private init; }

    [FromData("the row's citation, if a calibration or tuning row has it too")]
    public string? SharedCitation { get; private init; }

    private Observation? Twin { get; init; }

    public static List<TrialRow> All(Domain domain)
    {
        var tested = domain.Combinations.SelectMany(combination => combination.Rows).ToHashSet();
        var zones = domain
            .Observations.Where(row => row.Zone is not null)
            .SelectMany(row => PlacesOf(row).Select(place => (Place: place, Zone: row.Zone!)))
            .DistinctBy(entry => (entry.Place, Names.Key(entry.Zone)))
            .ToLookup(entry => entry.Place, entry => entry.Zone);
        var trained = domain
            .Observations.Where(row => !row.IsValidation && row.Citation is not null)
            .Select(row => Names.Key(row.Citation!))
            .ToHashSet();
        var firstWithValues = new Dictionary<string, Observation>();
        var trials = new HashSet<string>();
        return
        [
            .. domain
                .Observations.Where(row => row.IsValidation)
                .Select(row => new TrialRow(row, domain)
                {
                    SharedCitation = row.Citation is { } paper && trained.Contains(Names.Key(paper)) ? paper : null,
                    IsTested = tested.Contains(row),
                    OtherZone = PlacesOf(row)
                        .SelectMany(place => zones[place])
                        .FirstOrDefault(zone => row.Zone is not null && !Names.Same(zone, row.Zone)),
                    Twin =
                        ValuesOf(row) is { } values && !firstWithValues.TryAdd(values, row)
                            ? firstWithValues[values]
                            : null,
                    IsSameTrial = ValuesOf(row) is { } same && !trials.Add($"{same} {TrialOf(row)}"),
                }),
        ];
    }

    private static IEnumerable<string> PlacesOf(Observation row)
    {
        if (row.Location is { } name)
            yield return Names.Key(name);
        if (row.GivenPlace?.Place is { } place)
            yield return $"{Figures.Degrees(place.Longitude)} {Figures.Degrees(place.Latitude)}";
    }

    private static string? ValuesOf(Observation row) =>
        row.Observed + row.Predicted is null
            ? null
            : $"{row.Source} {row.Observed} {row.Predicted} {row.Lower} {row.Upper} {row.StandardError}";

    private static string TrialOf(Observation row) =>
        $"{row.Id} {row.Study} {row.Fold} {string.Join('+', row.Practices.Concat(row.CropGroups))} {row.Years} {row.DepthCm}";
}
