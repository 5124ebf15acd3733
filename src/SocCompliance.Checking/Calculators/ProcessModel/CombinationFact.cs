using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Observations;

namespace SocCompliance.Checking.Calculators.ProcessModel;

/// <summary>A combination as the subject of findings: what its rows cover, and how the model does on them.</summary>
internal sealed class CombinationFact(Study study, Combination combination, Performance performance, Domain domain)
    : SubjectFact(study, combination.Subject)
{
    [Includes]
    public Combination Combination => combination;

    [FromData("the observations (files.observations), and the combination's practice, crop group and source")]
    public int? RowCount =>
        HasTable && combination is { Practice: not null, Source: not null, Group: not null }
            ? combination.Rows.Count
            : null;

    [FromData("the observations (files.observations)")]
    public IEnumerable<ObservationRow>? Rows => HasTable ? ObservationRow.Among(combination.Rows, domain) : null;

    [FromData("the combinations with rows, of the same source, for grazing on pasture")]
    public IReadOnlyList<string> PastureGrazing => Others(other => other.Is("grazing") && other.Group!.IsPasture);

    [FromData("the combinations with rows, of the same source, for cropping on this crop group")]
    public IReadOnlyList<string> CroppingOnGroup =>
        Others(other => other.Is("cropping") && other.Group == combination.Group);

    [FromData("the combinations with rows, of the same source, for soil disturbance on this crop group")]
    public IReadOnlyList<string> DisturbanceOnGroup =>
        Others(other => other.Is("soil-disturbance") && other.Group == combination.Group);

    [FromData("the combinations with rows, of the same source, for inorganic nitrogen on another annual group")]
    public IReadOnlyList<string> NitrogenOnOtherAnnual =>
        Others(other => other.Is("inorganic-nitrogen") && other.Group!.IsAnnual && other.Group != combination.Group);

    [FromData("the project's zones (standards.socialcarbon.zones) and the observations")]
    public IEnumerable<Needed>? NeededZones => Need(combination.Zones, "zone", row => row.Zone);

    [FromData("the project's zones, the parameter sets with their zones, and the observations")]
    public IEnumerable<Needed>? NeededParameterSets =>
        Need(
            combination.Zones is { } zones
                ? domain.ParameterSets.Where(set => zones.Any(set.IsUsedIn)).Select(set => set.Id)
                : null,
            "parameter set",
            row => domain.SetOf(row)?.Id ?? row.ParameterSet
        );

    [FromData("the project's soils with their shares (standards.socialcarbon.soils) and the observations")]
    public IEnumerable<Needed>? TexturesByShare =>
        domain.Soils.Any(soil => soil.Texture is null || (soil.SharePercent is null && domain.Soils.Count > 1))
            ? null
            : Need(
                domain
                    .Soils.GroupBy(soil => Names.Key(soil.Texture!))
                    .OrderByDescending(texture => texture.Sum(soil => soil.SharePercent))
                    .ThenByDescending(texture =>
                        combination.Rows.Any(row => row.Texture is not null && Names.Key(row.Texture) == texture.Key)
                    )
                    .Select(texture => texture.First().Texture!),
                "texture",
                row => row.Texture
            );

    [FromData("the rows' textures, to count")]
    public int TextureCount =>
        combination.Rows.Select(row => row.Texture).OfType<string>().DistinctBy(Names.Key).Count();

    [FromData("the coordinates of every row, for the distance between the two closest sites")]
    public double? ClosestSitesKm =>
        combination.Rows.All(row => row.GivenPlace?.Place is not null)
        && combination.Rows.Select(row => row.GivenPlace!.Value.Place!.Value).Distinct().ToArray() is var sites
        && new PlaceIndex(sites) is var index
            ? sites.Select((site, i) => index.Nearest(site, i)?.DistanceM).Min() / 1000
            : null;

    [FromData("the rows' clay contents (clay_percent)", Unit = "%")]
    public double? ClaySpan => OursOrReported(performance.ClaySpan, "claySpan");

    [FromData("the observations (files.observations)")]
    public int? UnstackedRows => HasTable ? combination.Rows.Count(row => row.Practices.All(combination.Is)) : null;

    [FromData("observed and predicted effects, for the mean of the studies' biases", Unit = "as in the observations")]
    public double? MeanStudyBias => OursOrReported(performance.MeanBias, "meanStudyBias");

    [FromData("the rows' studies, to count")]
    public double? Studies => OursOrReported(performance.Studies, "studies");

    [FromData(
        "the PMU: standard errors with replicates, a default value, or a function that spans the studies' depths (combinations[].pmu)",
        Unit = "as in the observations"
    )]
    public double? Pmu => OursOrReported(performance.Pmu, "pmu");

    [FromData(
        "every row's interval (lower, upper), or no interval and three rows to derive them from, for the coverage"
    )]
    public double? CoveragePercent =>
        OursOrReported(performance.CoveragePercent(performance.Comparisons.Keys), "coveragePercent");

    [Includes]
    public TrainingErrors Training =>
        field ??= new TrainingErrors(ErrorsOf(combination.TrainingRows), ErrorsOf(combination.Rows));

    [FromData(
        "the rows' standard errors and replicates, for the least PMU with one row left out",
        Unit = "as in the observations"
    )]
    public double? PmuWithoutOne => field ??= performance.LeastPmuWithoutOneRow;

    [Includes]
    public IntervalWidths Intervals =>
        field ??= new IntervalWidths(performance.Comparisons.Values, performance.Coverage);

    [FromData("the rows' standard errors (standard_error), for their median", Unit = "as in the observations")]
    public double? UsualError => field ??= Descriptive.Median(combination.Rows.Known(row => row.StandardError));

    [FromData("the rows' standard errors (standard_error), for the largest", Unit = "as in the observations")]
    public double? LargestError => combination.Rows.Max(row => row.StandardError);

    [FromData("the row of the largest standard error")]
    public int? LargestErrorRow => combination.Rows.MaxBy(row => row.StandardError)?.RowNumber;

    [FromData(
        "observed and predicted effects, for the median size of the model's errors",
        Unit = "as in the observations"
    )]
    public double? UsualMiss =>
        field ??= Descriptive.Median(combination.Rows.Known(row => row.Predicted - row.Observed).ConvertAll(Math.Abs));

    [FromData("observed and predicted effects, for the share of predictions that equal their observation")]
    public double? CopiedPercent =>
        field ??= Descriptive.Mean(
            performance.Comparisons.Values.Select(row => row.Predicted == row.Observed ? 100.0 : 0)
        );

    [FromData("the observations (files.observations)")]
    public int? ParameterSetCount => HasTable ? UsedSets.Count() : null;

    [FromData("the observations (files.observations)")]
    public IEnumerable<SetPerformance> UsedSets =>
        performance
            .Comparisons.Keys.Where(row => row.ParameterSet is not null)
            .GroupBy(row => domain.SetOf(row)?.Id ?? row.ParameterSet!)
            .Select(rows => new SetPerformance(
                rows.Key,
                Performance.MeanStudyBias(rows),
                performance.CoveragePercent(rows)
            ));

    private bool HasTable => Study.Submission.Observations is not null;

    private static List<double> ErrorsOf(IEnumerable<Observation> rows) =>
        rows.Known(row => row.Predicted - row.Observed);

    private List<string> Others(Func<Combination, bool> fits) =>
        [
            .. domain
                .Combinations.Where(other =>
                    other != combination && other.Rows.Count > 0 && other.Source == combination.Source && fits(other)
                )
                .Select(other => other.Subject),
        ];

    private IEnumerable<Needed>? Need(IEnumerable<string>? names, string kind, Func<Observation, string?> cell)
    {
        var cells = combination.Rows.Select(cell).Distinct().ToList();
        return !HasTable
            ? null
            : names?.Select(
                (name, i) =>
                    new Needed(
                        name,
                        i + 1,
                        cells.Exists(own => own is not null && Names.Same(own, name)) ? true
                            : cells.Contains(null) ? null
                            : false,
                        kind
                    )
            );
    }
}

/// <summary>A zone, texture or parameter set that a combination's rows must include.</summary>
internal sealed class Needed(string name, int rank, bool? isAmongRows, string kind) : DeclaredRow(name)
{
    [Declared("what it is, such as a zone")]
    public string Kind => kind;

    [Declared("its place in the list, from 1; for a texture, by its share of the area")]
    public int Rank => rank;

    [FromData("the zone, texture and parameter set of every row")]
    public bool? IsAmongRows => isAmongRows;
}

/// <summary>A combination's rows under one parameter set.</summary>
internal sealed class SetPerformance(string id, double? bias, double? coveragePercent) : DeclaredRow(id)
{
    [FromData(
        "observed and predicted effects, for the mean of the studies' biases under this set",
        Unit = "as in the observations"
    )]
    public double? SetBias => bias;

    [FromData("intervals, for the coverage under this set")]
    public double? SetCoveragePercent => coveragePercent;
}
