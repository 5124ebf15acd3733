using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Stocks;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Calculators.PlotStocks;

/// <summary>From the plots' stocks to the strata's changes in t CO₂e (Equations 4–7).</summary>
internal sealed class PlotChanges
{
    private readonly Study _study;
    private readonly Plots _plots;
    private readonly Stratification _strata;
    private readonly List<(Stratum Stratum, double? Change)> _ofStrata = [];

    public PlotChanges(Study study, Plots plots, Stratification strata, JsonSection section)
    {
        (_study, _plots, _strata) = (study, plots, strata);
        BaselineTCO2ePerYear = section.Text("baseline") == "zero" ? 0 : null;
        if (study.Rounds is not [var first, .., var last])
            return;

        RoundStudy previous = study.Rounds[^2];
        double? years = (last.MedianDay?.DayNumber - previous.MedianDay?.DayNumber) / ResidualTrend.DaysPerYear;
        if (section.Text("baseline") == "dynamic")
            BaselineTCO2ePerYear = Total(Changes(previous, last, baseline: true)) / years;
        if ((section.Text("periodFrom") is { } id ? study.Round(id) : first) is { } from)
            _ofStrata = Changes(from, last, baseline: false);
    }

    public double? BaselineTCO2ePerYear { get; }

    public double? ProjectTCO2e => Total(_ofStrata);

    /// <summary>With each stratum's area taken from the parcels that name it.</summary>
    public double? OnParcelsTCO2e =>
        Total(
            _ofStrata.ConvertAll(entry =>
                (entry.Stratum, Figure.Finite(entry.Change * _study.ParcelsHaOf(entry.Stratum) / entry.Stratum.AreaHa))
            )
        );

    public IEnumerable<Figure> Figures(string subject) =>
        [
            Figure.Of(subject, "baselineChangeTCO2ePerYear", BaselineTCO2ePerYear),
            .. _ofStrata.Select(entry => Figure.Of($"stratum:{entry.Stratum.Id}", "changeTCO2e", entry.Change)),
            Figure.Of(subject, "changeTCO2e", ProjectTCO2e),
        ];

    /// <summary>Null if any stratum's is: leaving one out would misstate the sum.</summary>
    private static double? Total(List<(Stratum Stratum, double? Change)> changes) =>
        changes.Count == 0 ? null : changes.Aggregate((double?)0, (sum, entry) => sum + entry.Change);

    /// <summary>Each stratum's area times the mean change of its plots that are in both rounds.</summary>
    private List<(Stratum Stratum, double? Change)> Changes(RoundStudy from, RoundStudy to, bool baseline)
    {
        var gains = _plots[to]
            .Values.Where(plot => plot.IsBaseline == baseline && _plots.Has(from, plot))
            .ToLookup(plot => plot.Stratum, plot => plot.Stock - _plots[from][plot.Site].Stock);
        return
        [
            .. _strata
                .Of(to)
                .Where(stratum => stratum.IsBaseline == baseline)
                .Select(stratum =>
                    (
                        stratum,
                        gains[stratum.Id].Contains(null)
                            ? null
                            : MeanChange.CarbonDioxidePerCarbon
                                * Descriptive.Mean(gains[stratum.Id].OfType<double>())
                                * stratum.AreaHa
                    )
                ),
        ];
    }
}
