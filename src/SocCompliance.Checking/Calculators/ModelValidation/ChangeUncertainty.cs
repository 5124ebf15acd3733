using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Results;
using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Statistics;

namespace SocCompliance.Checking.Calculators.ModelValidation;

/// <summary>The sample size, the change of stock, and the uncertainty and safety discount that go with it (Box 5, 6.2.3 and Annex A).</summary>
internal sealed class ChangeUncertainty
{
    private readonly Study _study;
    private readonly double _confidence;

    public ChangeUncertainty(Assignment assignment)
    {
        var (study, section, _, levels, arguments) = assignment;
        (_study, _confidence) = (study, levels.Confidence);
        if (section.Items("calculationPeriod") is [var start, var end])
            (PeriodStart, PeriodEnd) =
                start.AsDate < end.AsDate
                    ? (start.AsDate, end.AsDate)
                    : throw section["calculationPeriod"].Refuse("Its first day must come first, and before its last.");

        JsonSection size = section["sampleSize"],
            change = section["change"];
        if (
            (size.Number("marginOfError"), size.Number("variance"), size.Flag("paired")) is
            ({ } margin, { } variance, { } paired)
        )
            RequiredSampleSize = SampleSize.ForMarginOfError(
                margin,
                variance,
                paired,
                arguments[ModelValidationCalculator.SizeConfidence]
            );

        FromResiduals = change.Text("method") is null ? null : ByResidualModel(change);
        Change = FromResiduals?.Estimate ?? change.Number("estimate");
        HalfWidth = FromResiduals?.HalfWidth ?? change.Number("halfWidth");

        var sources = LatestValidations().Select(round => round.Declared.DataSource).ToList();
        TableDiscountPercent = sources.Contains(null)
            ? null
            : sources.Max(source => (double?)arguments[ModelValidationCalculator.Discounts[source!]]);
        DiscountPercent = section.Number("safetyDiscountPercent") ?? TableDiscountPercent;
    }

    public DateOnly? PeriodStart { get; }

    public DateOnly? PeriodEnd { get; }

    public double? RequiredSampleSize { get; }

    /// <summary>Annex A's result, where that method is declared and its inputs are there.</summary>
    public StockChange? FromResiduals { get; }

    public double? Change { get; }

    public double? HalfWidth { get; }

    /// <summary>The highest that any unit's latest validation calls for.</summary>
    public double? TableDiscountPercent { get; }

    public double? DiscountPercent { get; }

    public double? UncertaintyPercent => Change is { } change and not 0 ? 100 * HalfWidth / Math.Abs(change) : null;

    public IEnumerable<Figure> Figures(string subject)
    {
        double widening =
            Distributions.NormalQuantile((1 + Slip.HabitualConfidence) / 2)
            / Distributions.NormalQuantile((1 + _confidence) / 2);
        return
        [
            Figure.Of(subject, "requiredSampleSize", RequiredSampleSize),
            Figure.Of(subject, "change", Change),
            Figure.Of(subject, "halfWidth", HalfWidth, () =>
                [new(HalfWidth * widening, Slip.HabitualLevel(_confidence))]
            ),
            Figure.Of(subject, "uncertaintyPercent", UncertaintyPercent, () =>
                [new(UncertaintyPercent * widening, Slip.HabitualLevel(_confidence))]
            ),
            Figure.Of(subject, "safetyDiscountPercent", DiscountPercent),
            Figure.Of(subject, "totalUncertaintyPercent", UncertaintyPercent + DiscountPercent, () =>
                [new(UncertaintyPercent, "it leaves out the safety discount")]
            ),
        ];
    }

    private StockChange? ByResidualModel(JsonSection change)
    {
        // Where a revalidation takes a sample over, its newer prediction is the one that counts.
        var samples = _study
            .Rounds.Reverse()
            .Where(round => round.Declared.IsValidation && round.HasPredictions)
            .SelectMany(round => round.Whole.Complete)
            .DistinctBy(sample => (sample.Id, sample.Date))
            .ToList();
        if (
            change.Numbers("meanPredicted") is not [var first, var last]
            || PeriodEnd?.DayNumber - PeriodStart?.DayNumber is not { } days
            || samples.DistinctBy(sample => sample.RoundId).Count() < 2
            || samples.Exists(sample => sample.Date is null)
        )
        {
            return null;
        }

        return ResidualTrend.Change(
            samples.Select(sample => (sample.Date!.Value, sample.Observed!.Value - sample.Predicted!.Value)),
            last - first,
            days / ResidualTrend.DaysPerYear,
            change.Number("confidence") is > 0 and < 1 and var confidence ? confidence : _confidence
        );
    }

    /// <summary>For each unit, the last validation round that has its samples or its figures; failing that, the last of all.</summary>
    private IEnumerable<RoundStudy> LatestValidations()
    {
        var validations = _study.Rounds.Where(round => round.Declared.IsValidation).ToList();
        return validations.Count == 0
            ? []
            : _study
                .Declaration.Units.Select(unit =>
                    validations.FindLast(round => UnitInRound.IsTested(_study, round.Units[unit.Id])) ?? validations[^1]
                )
                .DefaultIfEmpty(validations[^1]);
    }
}
