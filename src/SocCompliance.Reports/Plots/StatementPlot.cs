using SocCompliance.Metrics.Stocks;
using SocCompliance.Metrics.Text;

namespace SocCompliance.Reports.Plots;

internal static class StatementPlot
{
    public static IEnumerable<Plot> Of(string subject, CreditStatement statement)
    {
        if (
            statement
            is not {
                Gross: { } gross,
                Net: { } net,
                Leakage: { } leakage,
                Creditable: { } creditable,
                Tradeable: { } tradeable
            }
        )
            yield break;
        (string Name, double From, double To)[] steps =
        [
            ("Gross", 0, gross),
            ("Uncertainty", gross, net),
            ("Leakage", net, net - leakage),
            ("Emissions", net - leakage, creditable),
            ("Buffer", Math.Max(0, creditable), tradeable),
            ("Tradeable", 0, tradeable),
        ];
        yield return new Plot(
            subject,
            "Credit statement",
            $"Each deduction steps down from the gross change; only the last bar can be traded. In t CO₂e: {string.Join(", ", steps.Select(step => $"{step.Name.ToLowerInvariant()} {Figures.Show(Math.Round(step.To - step.From, 1))}"))}.",
            "",
            "t CO₂e",
            [new("Recomputed", Mark.Bars, [.. steps.Select((step, i) => new PlotPoint(i, step.From, step.To))])]
        )
        {
            XNames = [.. steps.Select(step => step.Name)],
        };
    }
}
