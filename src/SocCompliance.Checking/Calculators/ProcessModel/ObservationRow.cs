using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Observations;

namespace SocCompliance.Checking.Calculators.ProcessModel;

/// <summary>A row of the observations, with how it stands to the calibration rows and to the rows that it is tested with.</summary>
internal sealed class ObservationRow : Row
{
    private const string StudiesAndSites =
        "the study and location (study, location) of this row and of every calibration row, "
        + "for whether they share either";

    private readonly Observation _row;
    private readonly Peers _peers;

    private ObservationRow(Observation row, Peers peers) => (_row, _peers) = (row, peers);

    public override Location Location => new(_row.File, _row.RowNumber, _row.Id);

    protected override Location? LocationOf(string input) =>
        InputColumns.Of(input) is { } column ? _row.OriginOf(column).Locate(_row.Id) : null;

    [FromData("the row's study (study)")]
    public string? Study => _row.Study;

    [FromData("the row's citation (citation)")]
    public string? Citation => _row.Citation;

    [FromData("the row's location (location)")]
    public string? Site => _row.Location;

    [FromData("the row's practice (practice)")]
    public IReadOnlyList<string>? Practices => _row.Practices.Count > 0 ? _row.Practices : null;

    [FromData("the row's crop group (crop_group)")]
    public IReadOnlyList<string>? CropGroups => _row.CropGroups.Count > 0 ? _row.CropGroups : null;

    [FromData("the row's emission source (source)")]
    public string? RowSource => _row.Source;

    [FromData("the row's zone (zone)")]
    public string? Zone => _row.Zone;

    [FromData("the row's texture (texture)")]
    public string? Texture => _row.Texture;

    [FromData("the row's clay content (clay_percent)")]
    public double? ClayPercent => _row.ClayPercent;

    [FromData("the years that the row spans (years)")]
    public double? Years => _row.Years;

    [FromData("the row's depth (depth_cm)")]
    public double? DepthCm => _row.DepthCm;

    [FromData("the row's measuring technique (technique)")]
    public string? Technique => _row.Technique;

    [FromData("where the row comes from (origin)")]
    public string? Origin => _row.Origin;

    [FromData("the row's parameter set (parameter_set)")]
    public string? RowParameterSet => _row.ParameterSet;

    [FromData("the measured effect (observed)", Unit = "as in the observations")]
    public double? Observed => _row.Observed;

    [FromData("the predicted effect (predicted)", Unit = "as in the observations")]
    public double? Predicted => _row.Predicted;

    [FromData(StudiesAndSites)]
    public bool? StudyInCalibration => _peers.HasCalibration ? Calibrates(_peers.CalibrationStudies, Study) : false;

    [FromData(StudiesAndSites)]
    public bool? SiteInCalibration => _peers.HasCalibration ? Calibrates(_peers.CalibrationSites, Site) : false;

    [FromData(StudiesAndSites)]
    public bool? IsInCalibration => StudyInCalibration | SiteInCalibration;

    [FromData("the most folds that hold the row's study or its location")]
    public int FoldsOfStudyOrSite => Math.Max(Folds(_peers.ByStudy, Study), Folds(_peers.BySite, Site));

    [FromData("another study with the same citation and location")]
    public string? TwinStudy =>
        Citation is null || Site is null
            ? null
            : _peers
                .BySite[Names.Key(Site)]
                .FirstOrDefault(other =>
                    other.Study != Study && other.Citation is { } citation && Names.Same(citation, Citation)
                )
                ?.Study;

    public static IEnumerable<ObservationRow> Among(IReadOnlyList<Observation> rows, Domain domain)
    {
        var peers = new Peers(rows, [.. domain.Observations.Where(row => !row.IsValidation)]);
        return rows.Select(row => new ObservationRow(row, peers));
    }

    /// <summary>A calibration row with a blank cell could be from anywhere.</summary>
    private static bool? Calibrates(HashSet<string?> keys, string? name) =>
        name is null ? null
        : keys.Contains(Names.Key(name)) ? true
        : keys.Contains(null) ? null
        : false;

    private static string? KeyOf(string? name) => name is null ? null : Names.Key(name);

    private static int Folds(ILookup<string, Observation> rows, string? name) =>
        name is null ? 0 : rows[Names.Key(name)].Select(row => row.Fold).OfType<string>().Distinct().Count();

    private sealed class Peers(IReadOnlyList<Observation> rows, List<Observation> calibration)
    {
        public bool HasCalibration { get; } = calibration.Count > 0;

        public HashSet<string?> CalibrationStudies { get; } = [.. calibration.Select(row => KeyOf(row.Study))];

        public HashSet<string?> CalibrationSites { get; } = [.. calibration.Select(row => KeyOf(row.Location))];

        public ILookup<string, Observation> ByStudy { get; } =
            rows.DistinctBy(row => (row.Study, row.Fold)).ToLookup(row => Names.Key(row.Study ?? ""));

        public ILookup<string, Observation> BySite { get; } =
            rows.DistinctBy(row => (row.Location, row.Study, row.Citation, row.Fold))
                .ToLookup(row => Names.Key(row.Location ?? ""));
    }
}
