using SocCompliance.Checking.Measuring;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Stocks;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Calculators.PlotStocks;

/// <summary>From the plots' stocks to the strata's changes in t CO₂e (Equations 4–7).</summary>
internal sealed class PlotChanges(Study study, Plots plots)
{
    public void Record(JsonSection section, string subject)
    {
        if (section.Text("baseline") == "zero")
            study.Metrics.Set(subject, "baselineChangeTCO2ePerYear", 0);
        if (study.Rounds is not [var first, .., var last])
            return;

        RoundStudy previous = study.Rounds[^2];
        double? years = (last.MedianDay?.DayNumber - previous.MedianDay?.DayNumber) / ResidualTrend.DaysPerYear;
        if (section.Text("baseline") == "dynamic")
            study.Metrics.Set(subject, "baselineChangeTCO2ePerYear", Total(Changes(previous, last, baseline: true)) / years);
        if ((section.Text("periodFrom") is { } id ? study.Round(id) : first) is not { } from)
            return;
        var changes = Changes(from, last, baseline: false);
        changes.ForEach(entry => study.Metrics.Set($"stratum:{entry.Stratum.Id}", "changeTCO2e", entry.Change));
        study.Metrics.Set(subject, "changeTCO2e", Total(changes));
    }

    /// <summary>Null if any stratum's is: leaving one out would misstate the sum.</summary>
    private static double? Total(List<(Stratum Stratum, double? Change)> changes) => changes.Count == 0 ? null : changes.Aggregate((double?)0, (sum, entry) => sum + entry.Change);

    /// <summary>Each stratum's area times the mean change of its plots that are in both rounds.</summary>
    private List<(Stratum Stratum, double? Change)> Changes(RoundStudy from, RoundStudy to, bool baseline)
    {
        var gains = plots[to].Values.Where(plot => plot.IsBaseline == baseline && plots.Has(from, plot)).ToLookup(plot => plot.Stratum, plot => plot.Stock - plots[from][plot.Site].Stock);
        return
        [
            .. study.Declaration.Strata.Where(stratum => stratum.IsBaseline == baseline).Select(stratum => (stratum,
                gains[stratum.Id].Contains(null) ? null : MeanChange.CarbonDioxidePerCarbon * Descriptive.Mean(gains[stratum.Id].OfType<double>()) * stratum.AreaHa)),
        ];
    }
}
