using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>The distances over which a pair's weight passes from the near sum to the far one.</summary>
internal sealed record Handover(double FromM, double ToM)
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double FarShare(double distanceM)
    {
        if (distanceM >= ToM)
            return 1;
        double t = Math.Max(0, (distanceM - FromM) / (ToM - FromM));
        return t * t * (3 - 2 * t);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Vector256<double> FarShare(Vector256<double> distancesM)
    {
        Vector256<double> t = Vector256.MaxNative(
            (distancesM - Vector256.Create(FromM)) / (ToM - FromM),
            Vector256<double>.Zero
        );
        return Vector256.ConditionalSelect(
            Vector256.LessThan(distancesM, Vector256.Create(ToM)),
            t * t * (Vector256.Create(3.0) - t - t),
            Vector256<double>.One
        );
    }
}
