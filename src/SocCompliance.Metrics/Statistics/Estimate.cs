namespace SocCompliance.Metrics.Statistics;

/// <summary>One independent part of an estimate's variance.</summary>
internal sealed record VariancePart(double Variance, double DegreesOfFreedom);

/// <summary>A figure from a sample. Its parts of variance are null where the sample is too small to show its spread.</summary>
internal sealed record Estimate(double Value, IReadOnlyList<VariancePart>? Parts)
{
    public double? StandardError => Parts is null ? null : Math.Sqrt(Parts.Sum(part => part.Variance));

    /// <summary>Satterthwaite's approximation.</summary>
    private double DegreesOfFreedom =>
        Math.Pow(Parts!.Sum(part => part.Variance), 2)
        / Parts!.Sum(part => part.Variance * part.Variance / part.DegreesOfFreedom);

    /// <summary>Of a simple random sample. Null where it is empty.</summary>
    public static Estimate? OfMean(IReadOnlyCollection<double> values) =>
        Descriptive.Mean(values) is { } mean
            ? new Estimate(
                mean,
                Descriptive.StandardDeviation(values) is { } deviation
                    ? [new VariancePart(deviation * deviation / values.Count, values.Count - 1)]
                    : null
            )
            : null;

    public double? HalfWidth(double confidence) =>
        StandardError is > 0 and var error
            ? error * Distributions.TQuantile((1 + confidence) / 2, DegreesOfFreedom)
            : StandardError;

    /// <summary>The chance of an estimate this low or lower, if the truth were as given.</summary>
    public double? ChanceOfSoLow(double truth) =>
        StandardError switch
        {
            null => null,
            > 0 and var error => Distributions.TLowerTail((Value - truth) / error, DegreesOfFreedom),
            _ => Value < truth ? 0 : 1,
        };

    /// <summary>The chance of an estimate this high or higher, if the truth were as given.</summary>
    public double? ChanceOfSoHigh(double truth) => (this with { Value = -Value }).ChanceOfSoLow(-truth);

    /// <summary>Less an estimate from other samples.</summary>
    public Estimate Minus(Estimate other) =>
        new(Value - other.Value, Parts is null || other.Parts is null ? null : [.. Parts, .. other.Parts]);
}
