namespace SocCompliance.Metrics.Copies;

/// <summary>How later values may have been made from earlier ones, and how well chance explains that.</summary>
/// <param name="Line">What was done to the values.</param>
/// <param name="ShareBeyondChance">The share of the later values that fit, less those that would by chance.</param>
/// <param name="Chance">That honest values fit as well.</param>
/// <param name="SourceOf">For a later value's index, that of the earlier value that it fits, or null.</param>
internal sealed record Copy(CopyLine Line, double ShareBeyondChance, double Chance, Func<int, int?> SourceOf)
{
    public static Copy None { get; } = new(CopyLine.Unchanged, 0, 1, _ => null);
}
