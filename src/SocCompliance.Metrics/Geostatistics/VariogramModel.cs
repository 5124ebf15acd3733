namespace SocCompliance.Metrics.Geostatistics;

internal enum VariogramShape
{
    Spherical,
    Exponential,
    Gaussian,
}

/// <summary>One structure of a variogram. The range parameter means what it does in gstat.</summary>
internal sealed record Structure(VariogramShape Shape, double PartialSill, double RangeM)
{
    /// <summary>Where it reaches its sill, or 95% of it.</summary>
    public double PracticalRangeM =>
        RangeM
        * Shape switch
        {
            VariogramShape.Spherical => 1,
            VariogramShape.Exponential => 3,
            _ => Math.Sqrt(3),
        };

    /// <summary>The share of the partial sill that is reached at this distance.</summary>
    public double Rise(double distanceM) =>
        (Shape, distanceM / RangeM) switch
        {
            (VariogramShape.Spherical, var h) => h >= 1 ? 1 : 1.5 * h - 0.5 * h * h * h,
            (VariogramShape.Exponential, var h) => 1 - Math.Exp(-h),
            (_, var h) => 1 - Math.Exp(-h * h),
        };
}

/// <summary>A nugget and any number of nested structures.</summary>
internal sealed record VariogramModel(double Nugget, IReadOnlyList<Structure> Structures)
{
    public double Sill => Nugget + Structures.Sum(structure => structure.PartialSill);

    /// <summary>The longest among the structures; null for a pure nugget.</summary>
    public double? PracticalRangeM =>
        Structures.Where(structure => structure.PartialSill > 0).Max(structure => (double?)structure.PracticalRangeM);

    /// <summary>For a distance above 0, which leaves the nugget behind.</summary>
    public double Semivariance(double distanceM)
    {
        double sum = 0;
        for (int i = 0; i < Structures.Count; i++)
            sum += Structures[i].PartialSill * Structures[i].Rise(distanceM);
        return Nugget + sum;
    }
}
