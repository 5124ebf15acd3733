using SocCompliance.Formats;
using SocCompliance.Formats.Rasters;

namespace SocCompliance.Submissions.Maps;

/// <summary>What a map of carbon stocks may hold.</summary>
internal static class StockMaps
{
    // The usual marks for no data, such as -9999 and 9999, lie beyond these, and no soil's stock does.
    private const float Floor = -999;
    private const float Ceiling = 9990;

    public static MapQuantity Quantity { get; } =
        new("stock", "t C/ha", SoilUnits.Stock, Floor, Ceiling)
        {
            Mistaken = unit =>
                SoilUnits.Percent.Factor(unit) is not null ? "a concentration"
                : SoilUnits.Density.Factor(unit) is not null ? "a density"
                : null,
        };

    extension(Limits)
    {
        /// <summary>No soil holds this many t C/ha.</summary>
        public static float MapValue => Ceiling;
    }
}
