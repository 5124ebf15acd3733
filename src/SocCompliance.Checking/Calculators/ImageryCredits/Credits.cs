using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Measuring.Fields;
using SocCompliance.Checking.Results;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Metrics.Stocks;
using SocCompliance.Rules.Model;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Calculators.ImageryCredits;

/// <summary>The credit statement: from the maps or field means, and otherwise from the reported totals.</summary>
internal sealed class Credits(Study study, JsonSection section, RulePack rules)
{
    public static (string Name, string Title, bool RestsOnMape, Func<CreditStatement, double?> Value)[] Lines { get; } =
    [
        ("grossTCO2e", "Gross change", false, statement => statement.Gross),
        ("uncertaintyTCO2e", "Uncertainty", true, statement => statement.Uncertainty),
        ("netTCO2e", "Net change", true, statement => statement.Net),
        ("leakageTCO2e", "Leakage", false, statement => statement.Leakage),
        ("creditableTCO2e", "Creditable", true, statement => statement.Creditable),
        ("bufferTCO2e", "Buffer", true, statement => statement.Buffer),
        ("tradeableTCO2e", "Tradeable", true, statement => statement.Tradeable),
    ];

    private double BufferShare => rules.Number("eco.buffer", "BufferShare");

    private double? Leakage => section.Items("crops").Select(crop => new CropRow(crop)).Aggregate((double?)0, (sum, crop) =>
        (crop.RegionalYield ?? crop.FiveYearYield, crop.Yield, crop.CropHa, crop.EmissionsPerTonne) is ({ } reference, { } yield, { } area, { } emissions)
            ? sum + CreditStatement.CropLeakage(reference, yield, area, emissions, rules.Number("eco.leakage", "KeptShare"))
            : null);

    public void Record(string subject)
    {
        foreach (RoundStudy round in study.Rounds)
            RecordMape(round);
        if (study.Rounds is not [_, .., var last])
            return;

        var comparable = new ComparableTotals(study);
        var totals = comparable.OfEveryRound()
            ?.Zip(study.Rounds, (total, round) => total - round.Declared.AmendmentDeductionTC).ToList();
        var statement = new CreditStatement(
            totals is null ? null : totals[^1] - totals[..^1].Max(),
            section.Number("uncertaintyPercent") ?? study.Metrics[last.Subject, "finalMapePercent"],
            Leakage,
            section.Number("emissionsTCO2e"),
            BufferShare);
        foreach (var line in Lines)
            study.Metrics.Set(subject, line.Name, line.Value(statement), () => [new(line.Value(statement with { UncertaintyPercent = 0 }), "it leaves out the uncertainty")]);
        foreach (var line in Lines.Where(line => comparable.AreDeclared && line.Name != "leakageTCO2e"))
            study.Metrics.MarkDeclared(subject, line.Name);
        study.Plots.Add(() => StatementPlot.Of(subject, statement));
    }

    public IEnumerable<Relation> Relations(ReportedFigures reported)
    {
        if (study.Rounds is not [_, .., var last])
            return Split(reported);
        var totals = study.Rounds.Select(round => Figure(round, "totalStock") is { } total ? total with { Value = total.Value - round.Declared.AmendmentDeductionTC } : null).ToList();
        var (gain, source) = totals.Contains(null)
            ? (reported["grossTCO2e"] is { } gross ? new ReportedNumber(gross.Value / CreditStatement.CarbonDioxidePerCarbon, gross.Rounding / CreditStatement.CarbonDioxidePerCarbon) : null, "the gross change")
            : (totals[..^1].MaxBy(total => total!.Value) is { } peak ? new ReportedNumber(totals[^1]!.Value - peak.Value, totals[^1]!.Rounding + peak.Rounding) : null, "the total stocks");
        ReportedNumber? mape = Exact(section.Number("uncertaintyPercent")) ?? Figure(last, "finalMapePercent") ?? FinalMape(study.Reported(last.Subject));
        ReportedNumber? leakage = reported["leakageTCO2e"] ?? Exact(Leakage);

        // An unknown input leaves the lines that need it without a value, and so without a relation.
        CreditStatement Statement(double[] x) => new(x[0], mape is null ? null : x[1], leakage is null ? null : x[2], section.Number("emissionsTCO2e"), BufferShare);
        return Lines.Where(line => line.Name != "leakageTCO2e" && (reported["creditableTCO2e"] is null || line.Name is not ("bufferTCO2e" or "tradeableTCO2e")))
            .SelectMany(line => Relation.Of(
                reported, line.Name, line.RestsOnMape ? $"{source}, the MAPE and the deductions" : source, [gain, mape ?? Exact(0), leakage ?? Exact(0)], x => line.Value(Statement(x)) ?? double.NaN, UncertaintySlips(line.Value, Statement, gain, mape, leakage)))
            .Concat(Split(reported));
    }

    /// <summary>A round's final MAPE is one of its other two.</summary>
    public IEnumerable<Relation> MapeRelations(ReportedFigures reported) =>
        Relation.Of(reported, "finalMapePercent", "the MAPE and its resampled quantile", [reported["mape90Percent"] is null ? null : FinalMape(reported)], x => x[0]);

    private static ReportedNumber? Exact(double? value) => value is { } number ? new ReportedNumber(number, 0) : null;

    private static Slip[] UncertaintySlips(Func<CreditStatement, double?> line, Func<double[], CreditStatement> statement, ReportedNumber? gain, ReportedNumber? mape, ReportedNumber? leakage)
    {
        double? With(double factor) => line(statement([gain?.Value ?? 0, (mape?.Value ?? 0) * factor, leakage?.Value ?? 0]));
        return [new(With(0) / With(1), "it leaves out the uncertainty"), new(With(100) / With(1), $"for the MAPE, {Slip.Fraction}")];
    }

    private IEnumerable<Relation> Split(ReportedFigures reported) =>
    [
        .. Relation.Of(reported, "bufferTCO2e", "the creditable total and its share", [reported["creditableTCO2e"]], x => Math.Max(0, x[0]) * BufferShare),
        .. Relation.Of(reported, "tradeableTCO2e", "the creditable total and its share", [reported["creditableTCO2e"]], x => Math.Max(0, x[0]) * (1 - BufferShare)),
    ];

    private ReportedNumber? Figure(RoundStudy round, string name) => study.Reported(round.Subject)[name] ?? Exact(study.Metrics[round.Subject, name]);

    private double? FinalMape(double mape, double? high) => high <= mape * rules.Number("eco.mape-resampling", "StableRatio") ? mape : high;

    /// <summary>Spans both figures where their rounding leaves the choice between them open.</summary>
    private ReportedNumber? FinalMape(ReportedFigures round)
    {
        if ((round["mapePercent"], round["mape90Percent"]) is not ({ } mape, { } high))
            return round["mapePercent"];
        int[] sides = [-1, 1];
        var ends = sides.SelectMany(_ => sides, (a, b) => FinalMape(mape.Value + a * mape.Rounding, high.Value + b * high.Rounding)!.Value).ToList();
        return new ReportedNumber((ends.Min() + ends.Max()) / 2, (ends.Max() - ends.Min()) / 2);
    }

    private void RecordMape(RoundStudy round)
    {
        if (round.Whole.Statistics.MapePercent is not { } mape || section["mapeResampling"].Number("omitPercent") is not { } omitted)
            return;
        var errors = round.Whole.Comparisons.Select(row => 100 * Math.Abs((row.Predicted!.Value - row.Observed) / row.Observed));
        double? high = ResampledMean.Quantile(errors, omitted / 100, rules.Number("eco.mape-resampling", "Quantile"));
        study.Metrics.Set(round.Subject, "mape90Percent", high);
        study.Metrics.Set(round.Subject, "finalMapePercent", FinalMape(mape, high), () => [new(mape, "it is the MAPE before resampling")]);
    }
}
