using MathNet.Numerics.Interpolation;

namespace SocCompliance.Metrics.Stocks;

/// <summary>A core's cumulative carbon against its cumulative fine soil, both in t/ha, as a natural cubic spline from (0, 0).</summary>
internal sealed class MassProfile
{
    // The reference mass is often this core's own, summed in another order.
    private const double Rounding = 1e-9;

    private readonly double[] _masses;
    private readonly CubicSpline _spline;

    /// <param name="layers">From the top down, each with some soil.</param>
    public MassProfile(IReadOnlyList<(double Soil, double Carbon)> layers)
    {
        _masses = new double[layers.Count + 1];
        double[] carbon = new double[layers.Count + 1];
        for (int i = 0; i < layers.Count; i++)
            (_masses[i + 1], carbon[i + 1]) = (_masses[i] + layers[i].Soil, carbon[i] + layers[i].Carbon);
        _spline = CubicSpline.InterpolateNaturalSorted(_masses, carbon);
    }

    public double TotalMass => _masses[^1];

    /// <summary>Null beyond the soil that was cored.</summary>
    public double? CarbonIn(double soilMass) =>
        soilMass <= TotalMass * (1 + Rounding) ? _spline.Interpolate(soilMass) : null;

    /// <summary>The least slope in the layers that this mass reaches into. Below 0, more soil would hold less carbon.</summary>
    public double LeastSlope(double soilMass)
    {
        double least = _spline.Differentiate(0);
        for (int i = 1; i < _masses.Length && _masses[i - 1] < soilMass; i++)
        {
            var (from, to) = (_masses[i - 1], _masses[i]);
            var (bendFrom, bendTo) = (_spline.Differentiate2(from), _spline.Differentiate2(to));
            // The slope is a parabola, lowest at an end or where the bend turns upwards.
            double lowest = bendFrom < 0 && bendTo > 0 ? from + (to - from) * bendFrom / (bendFrom - bendTo) : to;
            least = Math.Min(least, _spline.Differentiate(lowest));
        }

        return least;
    }
}
