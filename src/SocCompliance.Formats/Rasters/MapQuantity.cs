using SocCompliance.Formats.Tables;

namespace SocCompliance.Formats.Rasters;

/// <summary>What a map's pixels measure, and which values can only be undeclared marks for no data.</summary>
/// <param name="Name">As a message calls it.</param>
/// <param name="Unit">The unit that pixels are converted to, as a message writes it.</param>
/// <param name="Units">Those that a map may be in.</param>
/// <param name="Floor">Every true value is above this.</param>
/// <param name="Ceiling">Every true value is below this.</param>
internal sealed record MapQuantity(string Name, string Unit, Quantity Units, float Floor, float Ceiling)
{
    /// <summary>What a unit measures, where that is something which is easily taken for this quantity.</summary>
    public Func<string, string?>? Mistaken { get; init; }
}
