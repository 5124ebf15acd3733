using CsCheck;
using NetTopologySuite.IO;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Metrics.Geostatistics;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Metrics;

public class GeodesyTests
{
    /// <summary>Clusters from a field to a continent wide, anywhere on earth.</summary>
    private static readonly Gen<GeoPoint[]> Clusters =
        from longitude in Gen.OneOf(Gen.Double[-180, 180], Gen.Const(179.999))
        from latitude in Gen.Double[-60, 60]
        from spread in Gen.Int[0, 3].Select(size => new[] { 0.0001, 0.01, 1, 25 }[size])
        from offsets in Gen.Select(Gen.Int[-1000, 1000], Gen.Int[-1000, 1000]).Array[2, 80]
        select offsets
            .Select(offset => new GeoPoint(
                GeoPoint.Wrap(longitude + spread * offset.Item1 / 1000),
                latitude + spread * offset.Item2 / 1000
            ))
            .ToArray();

    [Theory]
    [InlineData(2, 48, 2.0003, 48.0002, 31.5553)]
    [InlineData(179.9999, -17, -179.9998, -17.0001, 33.8084)]
    [InlineData(20, 70, 20.2, 70.03, 8333.4321)]
    [InlineData(0, 0, 10, 0, 1113194.9079)]
    [InlineData(-60, -33, 150, 40, 17240561.7242)]
    public void Distances_are_those_of_PROJ(double lon1, double lat1, double lon2, double lat2, double metres) =>
        Geodesic.DistanceM(new(lon1, lat1), new(lon2, lat2)).ShouldBe(metres, 0.001);

    [Theory]
    [InlineData(
        "POLYGON((2 48,2.01 48,2.01 48.01,2 48.01,2 48),(2.002 48.002,2.002 48.004,2.004 48.004,2.002 48.002))",
        81.308830
    )]
    [InlineData("POLYGON((179.99 -17,-179.99 -17,-179.99 -16.99,179.99 -16.99,179.99 -17))", 235.700290)]
    [InlineData("POLYGON((-70 -9,-69.6 -8.8,-69.8 -8.5,-70 -9))", 97337.259201)]
    public void Areas_are_those_of_PROJ(string wkt, double hectares) =>
        EllipsoidalArea.Hectares(new WKTReader().Read(wkt)).ShouldBe(hectares, hectares * 1e-6);

    [Fact]
    public void The_indexed_nearest_neighbour_in_another_fold_equals_brute_force() =>
        Clusters.Holds(places =>
        {
            int[] folds = [.. places.Select((_, i) => i % 3)];
            var index = new PlaceIndex(places, folds);
            foreach (var (i, place) in places.Index())
                index
                    .Nearest(place, folds[i])!
                    .Value.DistanceM.ShouldBe(
                        places.Where((_, j) => folds[j] != folds[i]).Min(other => Geodesic.DistanceM(place, other))
                    );
        });

    [Fact]
    public void The_least_distance_between_two_sets_equals_brute_force() =>
        Clusters.Holds(places =>
        {
            GeoPoint[] first = places[..(places.Length / 2)],
                second = places[(places.Length / 2)..];
            new PlaceIndex(first)
                .LeastDistanceM(new PlaceIndex(second))
                .ShouldBe(first.Min(a => second.Min(b => Geodesic.DistanceM(a, b))));
        });

    [Fact]
    public void The_greatest_distance_equals_brute_force() =>
        Clusters.Holds(places =>
        {
            double greatest = places.Max(a => places.Max(b => Geodesic.DistanceM(a, b)));
            new EmpiricalVariogram(places.Select(place => new PlacedValue(place, 0))).GreatestDistanceM!.Value.ShouldBe(
                greatest,
                0.001 + greatest * 1e-3 * Math.Pow(greatest / 6e6, 2)
            );
        });
}
