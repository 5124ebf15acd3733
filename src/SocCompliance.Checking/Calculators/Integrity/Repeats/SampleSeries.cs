using SocCompliance.Metrics.Copies;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.Integrity.Repeats;

/// <summary>The measured values of some samples.</summary>
internal static class SampleSeries
{
    public static Series Stocks(string round, IReadOnlyList<Sample> samples)
    {
        // A stock has many digits even where the carbon content behind it has one.
        var carbon = samples.Thinned().Known(TopCarbonPercent);
        double hiddenStep = Descriptive.Median(carbon) is > 0 and var typical ? Rounding.StepOf(carbon) / typical : 0;
        return Of(round, "stocks", samples, sample => sample.Observed) with { HiddenStep = hiddenStep };
    }

    /// <summary>A copy of these hides in the stocks, if the densities differ.</summary>
    public static Series CarbonContents(string round, IReadOnlyList<Sample> samples) =>
        Of(round, "carbon contents", samples, TopCarbonPercent);

    private static double? TopCarbonPercent(Sample sample) => sample.Layers.First().SocPercent;

    private static Series Of(string round, string name, IReadOnlyList<Sample> samples, Func<Sample, double?> valueOf)
    {
        // A sample that is listed again, for another fold or role, was still measured once.
        var measured = samples
            .Where(sample => valueOf(sample) is not null)
            .DistinctBy(sample => (sample.Id, valueOf(sample)))
            .ToList();
        return new Series(round, name, [.. measured.Known(valueOf)], i => Locate(measured[i]))
        {
            Keys = [i => measured[i].Id, i => measured[i].Site, i => measured[i].Place],
        };
    }

    private static Location Locate(Sample sample) => new(sample.File, sample.RowNumber, sample.Id);
}
