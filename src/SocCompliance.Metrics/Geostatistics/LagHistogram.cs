using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>
/// The double sum of Verra's Equation 12 before a correlation is chosen: Σ (wσ)ₛ (wσ)ᵤ over all pairs of pixels, by their
/// distance, with w a pixel's share of the area. One pass over the maps then serves every variogram.
/// </summary>
internal sealed class LagHistogram
{
    // A double's leading bits are bins of equal ratio, here 128 to each doubling, from a millimetre up.
    private const int DroppedBits = 45;
    private const double ShortestM = 1.0 / 1024;
    private const int Bins = 40 * 128;

    private static readonly long FirstBin = BitConverter.DoubleToInt64Bits(ShortestM) >> DroppedBits;

    // Each bin's weight, then its weighted distance.
    private readonly double[] _sums = new double[2 * Bins];
    private double _samePixel;

    /// <summary>Where the sums are of areas and not of shares, the product of the two total areas.</summary>
    public double Divisor { get; set; } = 1;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(double distanceM, double weight)
    {
        if (distanceM < ShortestM)
        {
            _samePixel += weight;
            return;
        }

        long bin = Math.Min(Bins - 1, (BitConverter.DoubleToInt64Bits(distanceM) >> DroppedBits) - FirstBin);
        Span<double> sums = _sums.AsSpan(2 * (int)bin, 2);
        (Vector128.Create<double>(sums) + Vector128.Create(weight, weight * distanceM)).CopyTo(sums);
    }

    public void Add(LagHistogram other)
    {
        _samePixel += other._samePixel;
        for (int i = 0; i < _sums.Length; i++)
            _sums[i] += other._sums[i];
    }

    /// <summary>The variance of the mean, with ρ(h) = (sill − γ(h)) / sill and ρ(0) = 1. Null for a model with no sill.</summary>
    public double? VarianceOfMean(VariogramModel model) =>
        model.Sill > 0 ? Covariance(model, model.Sill) / model.Sill : null;

    /// <summary>The sum under the covariance sill − γ(h), which at no distance takes the given value.</summary>
    public double Covariance(VariogramModel model, double atSamePixel)
    {
        double sum = _samePixel * atSamePixel,
            sill = model.Sill;
        for (int bin = 0; bin < Bins; bin++)
            sum += _sums[2 * bin] is > 0 and var weight
                ? weight * (sill - model.Semivariance(_sums[2 * bin + 1] / weight))
                : 0;
        return sum / Divisor;
    }
}
