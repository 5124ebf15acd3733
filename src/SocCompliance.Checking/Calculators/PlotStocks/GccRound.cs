using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.PlotStocks;

/// <summary>A sampling round and its plots.</summary>
internal sealed class GccRound(Study study, RoundStudy round, Levels levels, Plots plots, Stratification strata)
    : RoundFact(study, round, levels)
{
    private readonly List<double> _volumes =
    [
        .. plots[round]
            .Values.Select(plot => new PlotRow(plot))
            .Where(plot => !plot.Bedrock)
            .Select(plot => plot.VolumeCm3)
            .OfType<double>()
            .Order(),
    ];

    [Declared("whether the first round's cores were composited (rounds[].composited)")]
    public bool? FirstComposited => First.Declared.Composited;

    [FromData("the round's samples (files.samples)")]
    public IEnumerable<CoreRow>? Samples => Rows(Round.Samples, sample => new CoreRow(sample, 1));

    [FromData("the round's plots (files.samples)")]
    public IEnumerable<PlotRow>? Plots =>
        Study.HasSamples ? plots[Round].Values.Select(plot => new PlotRow(plot)) : null;

    [FromData("the plots of this round and the first (files.samples)")]
    public IEnumerable<PairedPlot>? PlotsOfBothRounds =>
        !Study.HasSamples
            ? null
            : plots[Round]
                .Values.UnionBy(plots[First].Values, plot => (plot.Site, plot.IsBaseline))
                .Select(plot => new PairedPlot(plot, plots.Has(First, plot), plots.Has(Round, plot)));

    [FromData("the samples (files.samples)")]
    public int? ProjectPlots => Study.HasSamples ? plots[Round].Values.Count(plot => !plot.IsBaseline) : null;

    [Declared("the strata (strata)")]
    public IEnumerable<StratumRow> Strata =>
        strata.Of(Round).Select(stratum => new StratumRow(stratum, Study.HasSamples ? plots[Round].Values : null));

    [FromData("the cores' volumes (volume_cm3)", Unit = "cm³")]
    public double? SmallestVolume => _volumes is [var least, ..] ? least : null;

    [FromData("the cores' volumes (volume_cm3)", Unit = "cm³")]
    public double? LargestVolume => _volumes is [.., var most] ? most : null;

    [FromData("the cores' volumes (volume_cm3)", Unit = "cm³")]
    public double? MiddleVolume => _volumes.Count > 0 ? _volumes[_volumes.Count / 2] : null;

    [FromData(
        "the dates of this round's samples and the first round's, for the days between their medians in the year's cycle"
    )]
    public int? SeasonShiftDays =>
        (First.MedianDay, Round.MedianDay) is ({ } first, { } own) ? Seasons.DaysApart(first, own) : null;

    [FromData("the dates of the first round's samples (date)")]
    public DateOnly? FirstMedianDay => First.MedianDay;

    private RoundStudy First => Study.Rounds[0];
}
