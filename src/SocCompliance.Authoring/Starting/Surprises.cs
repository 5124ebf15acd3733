using SocCompliance.Checking;
using SocCompliance.Checking.Results;
using SocCompliance.Formats.Tables;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Authoring.Starting;

/// <summary>What a first look at the samples shows that would make their statistics mislead. The rules that say so wait for declarations.</summary>
internal static class Surprises
{
    public static IEnumerable<string> In(Assessment assessment, double[]? depthCm, bool hasParcels)
    {
        List<object?[]> samples = [.. assessment.Samples];
        var (observed, top, bottom, longitude, parcel) = (SampleTable.At("observed"), SampleTable.At("top_cm"), SampleTable.At("bottom_cm"), SampleTable.At("longitude"), SampleTable.At("parcel"));
        if (Share(sample => sample[observed] is null) is { } bare)
            yield return $"{bare} no stock. That takes observed, or else soc_percent, bulk_density and the depths; name yours under \"columns\".";
        if (depthCm is [var from, var to] && Share(sample => sample[bottom] is double deepest && (deepest != to || (double?)sample[top] != from)) is { } other)
            yield return $"{other} another depth than {Figures.Show(from)}–{Figures.Show(to)} cm, and their stocks are not scaled to it. The layers of one sample must share its id.";
        if (hasParcels && Share(sample => sample[longitude] is not null && sample[parcel] is null) is { } outside)
            yield return $"{outside} a place outside the parcels.";

        string? Share(Func<object?[], bool> isOdd) => samples.Count(isOdd) is > 0 and var count ? $"{count} of {Figures.Count(samples.Count, "sample")} {(count == 1 ? "has" : "have")}" : null;
    }
}
