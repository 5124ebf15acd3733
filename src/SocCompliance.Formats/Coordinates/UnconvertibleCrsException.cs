namespace SocCompliance.Formats.Coordinates;

/// <summary>A coordinate system that is well stated, with a projection or a datum that we cannot convert.</summary>
/// <param name="message">Names what it is.</param>
/// <param name="name">The system's.</param>
/// <param name="onDatum">The same system on another datum. Null where the projection is what we lack.</param>
internal sealed class UnconvertibleCrsException(string message, string name, Func<Datum, Crs>? onDatum)
    : FormatException(message)
{
    public string Name => name;

    public Crs? On(Datum datum) => onDatum?.Invoke(datum);
}
