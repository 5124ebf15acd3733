using SocCompliance.Checking.Calculators.PlotStocks;
using SocCompliance.Checking.Measuring;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Submissions.Parcels;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Claims;

/// <summary>One site in one round, with the mean of its samples. Stocks are in t C/ha.</summary>
internal sealed class Visit
{
    private readonly Study _study;
    private readonly Plot? _plot;

    /// <param name="study">Has the deep layers.</param>
    /// <param name="round">Has the map.</param>
    /// <param name="samples">All that count for the site in this round.</param>
    /// <param name="plots">Asked only where no sample has a stock of its own, as when only the first round was weighed.</param>
    public Visit(Study study, RoundStudy round, IReadOnlyList<Sample> samples, Lazy<Plots> plots)
    {
        (_study, Round, Samples) = (study, round, samples);
        Site = study.Sites.Of(samples[0]);
        Stock = Mean(sample => sample.Observed);
        if (Stock is null && samples.Any(sample => sample.Layers.Any(layer => layer.SocPercent is not null)))
        {
            _plot = plots.Value[round].GetValueOrDefault(Site);
            Stock = _plot?.Stock;
        }
    }

    public RoundStudy Round { get; }

    public string Site { get; }

    public IReadOnlyList<Sample> Samples { get; }

    public Sample First => Samples[0];

    public Parcel? Parcel => First.Parcel;

    public GeoPoint? Place => First.Place;

    public double? Stock { get; }

    /// <summary>Of the layers below the project's depth.</summary>
    public double? DeepStock =>
        Mean(sample =>
            DeepLayers(sample).ToList() is { Count: > 0 } layers ? Total(layers, layer => layer.Stock) : null
        ) ?? DeepStockOnFirstSoil;

    public double? DeepBottomCm => Samples.SelectMany(DeepLayers).Max(layer => layer.BottomCm);

    /// <summary>Predicted less observed, at its validation samples. The map stands in for a table with no predictions.</summary>
    public double? ModelError =>
        Mean(sample => sample.IsValidation ? (sample.Predicted ?? Round.Map?.ValueAt(sample)) - sample.Observed : null);

    /// <summary>The fine soil in t/ha: as weighed, or else as the stock and the carbon's share imply.</summary>
    public double? SoilMass =>
        _plot is { Core: { } core }
            ? 100 * core.FineSoil * Mean(sample => sample.BottomCm - sample.TopCm)
            : Mean(sample => Total(sample.Layers, MassOf));

    /// <summary>The stock in the top so many t/ha of fine soil. What is added or taken off is like the lowest layer.</summary>
    public double? StockOn(double? soilMass)
    {
        double? asCored = _plot?.Stock
            ?? Mean(sample => Total(sample.Layers, layer => MassOf(layer) * layer.SocPercent / 100));
        return asCored - (SoilMass - soilMass) * Mean(sample => sample.Layers.Last().SocPercent) / 100;
    }

    /// <summary>A deep layer that is not weighed again has the fine soil that the plot's first round found at its depth.</summary>
    private double? DeepStockOnFirstSoil
    {
        get
        {
            Plot? first = _plot;
            while (first?.Previous is not null)
                first = first.Previous;
            List<SoilLayer> weighed = [.. (first?.Samples ?? []).SelectMany(DeepLayers)];
            return Mean(sample => DeepLayers(sample).ToList() is { Count: > 0 } layers ? Total(layers, StockOf) : null);

            double? StockOf(SoilLayer layer) =>
                layer.SocPercent
                / 100
                * weighed
                    .Where(earlier => earlier.TopCm == layer.TopCm && earlier.BottomCm == layer.BottomCm)
                    .Average(earlier => earlier.FineSoilTPerHa);
        }
    }

    private static double? MassOf(SoilLayer layer) =>
        layer.FineSoilTPerHa ?? (layer.SocPercent > 0 ? 100 * layer.Stock / layer.SocPercent : null);

    private static double? Total(IEnumerable<SoilLayer> layers, Func<SoilLayer, double?> figure) =>
        layers.Aggregate((double?)0, (sum, layer) => sum + figure(layer));

    private IEnumerable<SoilLayer> DeepLayers(Sample sample) => _study.Submission.Samples!.DeepLayersOf(sample);

    private double? Mean(Func<Sample, double?> figure) =>
        Samples.Count == 1 ? figure(Samples[0]) : Descriptive.Mean(Samples.Known(figure));
}
