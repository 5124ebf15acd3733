using System.Runtime.CompilerServices;
using SocCompliance.Metrics.Geodesy;

namespace SocCompliance.Metrics.Geostatistics;

/// <summary>
/// The bins' edges as squared chords, which is what vector code can compare. A pair is within an edge for certain below
/// the first bound, and beyond it above the second; between them, only the geodesic can tell.
/// </summary>
internal sealed class BinEdges
{
    public BinEdges(IReadOnlyList<double> edgesM)
    {
        (Metres, Within, Beyond) = ([.. edgesM], new double[edgesM.Count], new double[edgesM.Count]);
        for (int i = 0; i < Metres.Length; i++)
        {
            // A distance is rounded to the millimetre. Over long arcs the earth's curvature varies by 1% with the direction.
            double chord = Geodesic.ChordOfArcM(Math.Floor(Metres[i] * 1000 + 1e-6) / 1000 + 0.0005);
            double band = chord < Geodesic.ShortChordM ? 0 : 0.03 * (Metres[i] - chord) + 1e-4;
            (Within[i], Beyond[i]) = ((chord - band) * (chord - band), (chord + band) * (chord + band));
        }
    }

    public double[] Metres { get; }

    public double[] Within { get; }

    public double[] Beyond { get; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool Holds(int edge, double squaredChord, PlacedValue a, PlacedValue b) =>
        squaredChord < Within[edge]
        || (squaredChord < Beyond[edge] && Geodesic.DistanceM(a.Place, b.Place) <= Metres[edge]);
}
