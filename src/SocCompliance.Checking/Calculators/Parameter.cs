namespace SocCompliance.Checking.Calculators;

/// <summary>A number that a pack must give a calculator.</summary>
/// <param name="Name">Its key in the pack.</param>
/// <param name="Meaning">For the author who left it out.</param>
/// <param name="Bounds">What it may be.</param>
internal sealed record Parameter(string Name, string Meaning, ParameterBounds Bounds = ParameterBounds.NotNegative);

internal enum ParameterBounds
{
    NotNegative,
    Positive,

    /// <summary>Above 0 and below 1.</summary>
    Level,
}

/// <summary>A pack's value for each parameter of one calculator.</summary>
internal sealed class Arguments(IReadOnlyDictionary<Parameter, double> values)
{
    public double this[Parameter parameter] => values[parameter];
}
