using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Stocks;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.PlotStocks;

/// <summary>Every plot in every round. A plot is a site, and all of a round's samples there are its cores.</summary>
internal sealed class Plots
{
    private readonly Dictionary<RoundStudy, Dictionary<string, Plot>> _byRound = [];

    public Plots(Study study)
    {
        var latest = new Dictionary<string, Plot>();
        foreach (RoundStudy round in study.Rounds)
        {
            _byRound[round] = round
                .Samples.Where(sample => sample.RoundId is not null)
                .GroupBy(study.Sites.Of)
                .ToDictionary(
                    site => site.Key,
                    site =>
                        latest[site.Key] = new Plot(
                            study,
                            site.Key,
                            [.. site.OrderBy(sample => sample.Id, StringComparer.Ordinal)],
                            latest.GetValueOrDefault(site.Key)
                        )
                );
        }
    }

    public IEnumerable<Plot> All => _byRound.Values.SelectMany(plots => plots.Values);

    public IReadOnlyDictionary<string, Plot> this[RoundStudy round] => _byRound[round];

    /// <summary>A plot that changes scenario leaves one mean for another, so it is not the same plot.</summary>
    public bool Has(RoundStudy round, Plot plot) =>
        _byRound[round].GetValueOrDefault(plot.Site)?.IsBaseline == plot.IsBaseline;

    public IEnumerable<Figure> Figures()
    {
        foreach (var (round, plots) in _byRound)
        {
            foreach (Plot plot in plots.Values.OrderBy(plot => plot.Site, StringComparer.Ordinal))
            {
                yield return Figure.Of($"{round.Subject}/site:{plot.Site}", "bulkDensity", plot.Core?.BulkDensity);
                yield return Figure.Of($"{round.Subject}/site:{plot.Site}", "stock", plot.Stock);
            }
        }
    }
}

/// <summary>One plot in one round.</summary>
internal sealed class Plot
{
    private readonly List<(SoilLayer Layer, PlotCore Core)> _weighed;

    public Plot(Study study, string site, List<Sample> samples, Plot? previous)
    {
        (Site, Samples, Previous) = (site, samples, previous);
        Stratum = ProjectFact.Commonest(samples, sample => sample.Stratum);
        IsBaseline =
            samples[0].IsBaseline
            || study.Declaration.Strata.Any(stratum => stratum.Id == Stratum && stratum.IsBaseline);
        bool inSitu = study.Declaration.Sampling.InSitu == true;
        var cores = samples.Select(sample =>
            sample.Layers.Select(layer => (Layer: layer, Core: CoreOf(layer, inSitu)!)).ToList()
        );
        _weighed = previous?._weighed
            ??
            [
                .. cores
                    .Where(layers =>
                        layers.TrueForAll(entry => entry.Core is not null && entry.Layer.ThicknessCm is not null)
                    )
                    .SelectMany(layers => layers),
            ];
        Core =
            _weighed.Count == 0
                ? null
                : PlotCore.Join(_weighed.ConvertAll(entry => (entry.Core, entry.Layer.ThicknessCm!.Value)));

        var analysed = samples.FindAll(sample => sample.Layers.Any(layer => layer.SocPercent is not null));
        if (
            Core is null
            || analysed.Count == 0
            || analysed.Exists(sample =>
                !sample.LayersAdjoin || sample.Layers.Any(layer => layer.SocPercent + layer.ThicknessCm is null)
            )
        )
            return;
        SocPercent = Descriptive.Mean(
            analysed.Select(sample =>
                sample.Layers.Sum(layer => layer.SocPercent!.Value * FineSoil(layer)) / sample.Layers.Sum(FineSoil)
            )
        );
        double depthCm = analysed.Average(sample => sample.BottomCm!.Value - sample.TopCm!.Value);
        Stock =
            previous is null ? Core.FirstStock(SocPercent!.Value, depthCm)
            : previous.SocPercent is { } before ? Core.LaterStock(SocPercent!.Value, before, depthCm)
            : null;
    }

    public string Site { get; }

    public IReadOnlyList<Sample> Samples { get; }

    /// <summary>The same plot in the last round before this one that has it.</summary>
    public Plot? Previous { get; }

    public string? Stratum { get; }

    public bool IsBaseline { get; }

    /// <summary>From the plot's first round.</summary>
    public PlotCore? Core { get; }

    /// <summary>The mean of its samples, each with its layers weighed by their fine soil.</summary>
    public double? SocPercent { get; }

    /// <summary>In t C/ha.</summary>
    public double? Stock { get; }

    private static PlotCore? CoreOf(SoilLayer layer, bool inSitu) =>
        (layer.TotalMassG, layer.CoarseMassG, layer.VolumeCm3) is ({ } total, { } coarse, { } volume)
            ? PlotCore.AsWeighed(total, coarse, volume)
        : inSitu && layer.BulkDensity is { } density ? new PlotCore(density, layer.CoarseFraction ?? 0)
        : null;

    /// <summary>In g/cm², by the first round's density at the layer's middle.</summary>
    private double FineSoil(SoilLayer layer)
    {
        double middle = (layer.TopCm + layer.BottomCm)!.Value / 2;
        return layer.ThicknessCm!.Value
            * (
                _weighed.Find(entry => entry.Layer.TopCm <= middle && middle < entry.Layer.BottomCm).Core ?? Core!
            ).FineSoil;
    }
}
