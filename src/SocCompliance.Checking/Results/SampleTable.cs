using SocCompliance.Checking.Measuring;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Findings;

namespace SocCompliance.Checking.Results;

/// <summary>The samples as they were understood: layers joined, on WGS 84, in t C/ha. A cell is a string, a double or null.</summary>
internal static class SampleTable
{
    public static IReadOnlyList<string> Columns { get; } =
    [
        "id",
        "file",
        "row",
        "site",
        "round",
        "role",
        "fold",
        "unit",
        "stratum",
        "scenario",
        "parcel",
        "date",
        "longitude",
        "latitude",
        "top_cm",
        "bottom_cm",
        "layers",
        "observed",
        "predicted",
        "lower",
        "upper",
        "sd",
        "error",
        "standardised_error",
        "covered",
        "map_value",
        "nearest_sample",
        "nearest_sample_m",
        "nearest_calibration",
        "nearest_calibration_m",
        "nearest_other_fold",
        "nearest_other_fold_m",
    ];

    public static int At(string column) => Columns.ToList().IndexOf(column);

    public static IEnumerable<object?[]> Rows(Study study) =>
        from sample in study.Samples
        let round = study.Round(sample.RoundId)
        let error = sample.Predicted - sample.Observed
        let isCovered = sample.Observed is { } observed
            ? new Comparison(observed, sample.Predicted, sample.Lower, sample.Upper).IsCovered
            : null
        let near = (
            Any: round?.NearestAtSameDepth(sample),
            Training: study.Training.Nearest(sample),
            Fold: round?.Folds?.NearestInOtherFold(sample)
        )
        select new object?[]
        {
            sample.Id,
            sample.File,
            (double)sample.RowNumber,
            sample.Site,
            sample.RoundId,
            sample.Role.Word(),
            sample.Fold,
            sample.Unit,
            sample.Stratum,
            sample.IsBaseline ? "baseline" : "project",
            sample.Parcel?.Id,
            sample.DateOrMonth is { } day ? Figures.Show(day)[..(sample.Date is null ? 7 : 10)] : null,
            sample.Place?.Longitude,
            sample.Place?.Latitude,
            sample.TopCm,
            sample.BottomCm,
            (double)sample.Layers.Count(),
            sample.Observed,
            sample.Predicted,
            sample.Lower,
            sample.Upper,
            sample.Sd,
            error,
            sample.Sd > 0 ? error / sample.Sd : null,
            isCovered is null ? null
            : isCovered.Value ? 1.0
            : 0.0,
            round?.Map?.ValueAt(sample),
            near.Any?.Sample.Id,
            near.Any?.DistanceM,
            near.Training?.Sample.Id,
            near.Training?.DistanceM,
            near.Fold?.Sample.Id,
            near.Fold?.DistanceM,
        };
}
