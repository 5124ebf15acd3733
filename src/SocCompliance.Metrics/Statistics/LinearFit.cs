namespace SocCompliance.Metrics.Statistics;

/// <summary>An ordinary least-squares line of y on x.</summary>
internal sealed class LinearFit
{
    private readonly double _sumOfSquaresX;
    private readonly double _sumOfSquaresY;
    private readonly double _residualSumOfSquares;

    private LinearFit(ReadOnlySpan<double> x, ReadOnlySpan<double> y, double sumOfSquaresX)
    {
        double meanX = Descriptive.MeanInOrder(x),
            meanY = Descriptive.MeanInOrder(y),
            products = 0;
        for (int i = 0; i < x.Length; i++)
            products += (x[i] - meanX) * (y[i] - meanY);
        _sumOfSquaresX = sumOfSquaresX;
        _sumOfSquaresY = Descriptive.SumOfSquares(y);
        DegreesOfFreedom = x.Length - 2;
        Slope = _sumOfSquaresY == 0 ? 0 : products / sumOfSquaresX;
        Intercept = meanY - Slope * meanX;
        _residualSumOfSquares = Math.Max(0, _sumOfSquaresY - Slope * products);
    }

    public double Slope { get; }

    public double Intercept { get; }

    public int DegreesOfFreedom { get; }

    public double SlopeStandardError => Math.Sqrt(_residualSumOfSquares / DegreesOfFreedom / _sumOfSquaresX);

    /// <summary>Null where y is constant.</summary>
    public double? SquaredCorrelation => _sumOfSquaresY == 0 ? null : 1 - _residualSumOfSquares / _sumOfSquaresY;

    /// <summary>Two-tailed, against a slope of 0. Null where y is constant.</summary>
    public double? SlopePValue => Distributions.TTwoTailed(Slope / SlopeStandardError, DegreesOfFreedom);

    /// <summary>Null with fewer than three points, or a constant x.</summary>
    public static LinearFit? Of(ReadOnlySpan<double> x, ReadOnlySpan<double> y) =>
        x.Length >= 3 && Descriptive.SumOfSquares(x) is > 0 and var sumOfSquaresX
            ? new LinearFit(x, y, sumOfSquaresX)
            : null;
}
