using SocCompliance.Checking;
using SocCompliance.Checking.Results;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Authoring.Starting;

/// <summary>
/// Warns during init of samples that would distort the statistics. The rules cannot yet, because they need declarations
/// that a new bundle lacks.
/// </summary>
internal static class SampleWarnings
{
    public static IEnumerable<string> In(Assessment assessment, double[]? depthCm, bool hasParcels)
    {
        List<object?[]> samples = [.. assessment.Samples];
        var (observed, top, bottom, longitude, parcel) = (
            SampleTable.At("observed"),
            SampleTable.At("top_cm"),
            SampleTable.At("bottom_cm"),
            SampleTable.At("longitude"),
            SampleTable.At("parcel")
        );
        if (HowMany(sample => sample[observed] is null) is { } withoutStock)
            yield return $"{withoutStock} no stock. That takes observed, or else soc_percent, bulk_density and the depths; name yours under \"columns\".";
        if (
            depthCm is [var from, var to]
            && HowMany(sample => sample[bottom] is double deepest && (deepest != to || (double?)sample[top] != from))
                is { } other
        )
            yield return $"{other} another depth than {Figures.Show(from)}–{Figures.Show(to)} cm, and their stocks are not scaled to it. The layers of one sample must share its id.";
        if (hasParcels && HowMany(sample => sample[longitude] is not null && sample[parcel] is null) is { } outside)
            yield return $"{outside} a place outside the parcels.";

        string? HowMany(Func<object?[], bool> matches) =>
            samples.Count(matches) is > 0 and var count
                ? $"{count} of {Figures.Count(samples.Count, "sample")} {(count == 1 ? "has" : "have")}"
                : null;
    }
}
