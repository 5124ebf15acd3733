using SocCompliance.Checking.Subjects;
using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Metrics.Geodesy;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.PlotStocks;

/// <summary>A plot in one round; a reader finds it by its first sample.</summary>
internal class PlotRow(Plot plot) : Row
{
    public override Location Location => new(plot.Samples[0].File, plot.Samples[0].RowNumber, plot.Samples[0].Id);

    [FromData("the plot's site")]
    public string Site => plot.Site;

    [FromData("the number of cores analysed for carbon (cores)")]
    public double? Cores => Analysed(plot).Aggregate((double?)0, (sum, sample) => sum + sample.Cores);

    [FromData("a core's total mass, coarse mass and volume (total_mass_g, coarse_mass_g, volume_cm3)")]
    public double? VolumeCm3 => Weighed?.Layers.Sum(layer => layer.VolumeCm3);

    [FromData("the weighed core's depth and auger (auger_diameter_mm), for the volume that it cuts", Unit = "cm³")]
    public double? AugerCm3 =>
        Weighed is { AugerDiameterMm: { } diameterMm } core
            ? Math.PI * Math.Pow(diameterMm / 20, 2) * (core.BottomCm - core.TopCm)
            : null;

    [FromData("whether rock stopped a core (bedrock)")]
    public bool Bedrock => plot.Samples.Any(sample => sample.StoppedByBedrock);

    [FromData("whether an earlier round has the plot")]
    public bool IsRevisit => plot.Previous is not null;

    [FromData("the plot's coordinates in this round and the earlier ones, for the farthest that it moved")]
    public double? MovedM =>
        Centre(plot) is { } here
            ? Earlier.Select(Centre).OfType<GeoPoint>().Max(there => (double?)Geodesic.DistanceM(here, there))
            : null;

    [FromData("the plot's depth (top_cm)")]
    public double? TopCm => Top(plot);

    [FromData("the plot's depth (bottom_cm)")]
    public double? BottomCm => Bottom(plot);

    [FromData("the plot's depth in its first round (top_cm)")]
    public double? FirstTopCm => Top(Earlier.LastOrDefault(plot));

    [FromData("the plot's depth in its first round (bottom_cm)")]
    public double? FirstBottomCm => Bottom(Earlier.LastOrDefault(plot));

    private Sample? Weighed =>
        plot.Samples.FirstOrDefault(sample =>
            sample.Layers.All(layer => layer.TotalMassG + layer.CoarseMassG + layer.VolumeCm3 is not null)
        );

    private IEnumerable<Plot> Earlier
    {
        get
        {
            for (Plot? visit = plot.Previous; visit is not null; visit = visit.Previous)
                yield return visit;
        }
    }

    /// <summary>A core that was only weighed is not one of those for carbon, and its depth is not the stock's.</summary>
    private static IReadOnlyList<Sample> Analysed(Plot visit) =>
        visit.Samples.Where(sample => sample.Layers.Any(layer => layer.SocPercent is not null)).ToList()
            is { Count: > 0 } analysed
            ? analysed
            : visit.Samples;

    private static double? Top(Plot visit) => Analysed(visit).Average(sample => sample.TopCm);

    private static double? Bottom(Plot visit) => Analysed(visit).Average(sample => sample.BottomCm);

    private static GeoPoint? Centre(Plot visit) =>
        visit.Samples.Select(sample => sample.Place).OfType<GeoPoint>().ToList() is { Count: > 0 } places
            ? Ellipsoid.Wgs84.FromEarthCentred(
                1.0 / places.Count * places.Select(Ellipsoid.Wgs84.ToEarthCentred).Aggregate((a, b) => a + b)
            )
            : null;
}

internal sealed class PairedPlot(Plot plot, bool inFirstRound, bool inThisRound) : PlotRow(plot)
{
    [FromData("whether the first round has the plot")]
    public bool InFirstRound => inFirstRound;

    [FromData("whether this round has the plot")]
    public bool InThisRound => inThisRound;
}

internal sealed class CoreRow(Sample sample, int usesOfId) : SampleRow(sample)
{
    [FromData("the carbon content (soc_percent)")]
    public double? HighestSocPercent => Sample.Layers.Max(layer => layer.SocPercent);

    [FromData("the clay content of the sample's parcel (clay_percent)")]
    public double? ParcelClayPercent => Sample.Parcel?.ClayPercent;

    [FromData("the number of samples, with this id; in its round alone, if each round numbers its own")]
    public int UsesOfId => usesOfId;
}

/// <summary>A stratum, with its plots in one round or in all.</summary>
[EntryOf("strata")]
internal sealed class StratumRow(Stratum stratum, IEnumerable<Plot>? plots) : ListEntry(stratum.Id, stratum.Json)
{
    [Declared("whether it is a baseline stratum")]
    public bool IsBaseline => stratum.IsBaseline;

    [FromData("the samples (files.samples)")]
    public int? Plots => plots?.Count(plot => plot.Stratum == Id && plot.IsBaseline == stratum.IsBaseline);
}
