using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.Integrity.Repeats;

/// <summary>A value of a round, beside the earlier round's value that it may repeat.</summary>
internal sealed class RepeatedValue(Repetition repetition, int index) : Row
{
    public override Location Location => repetition.Later.Locate(index);

    [Includes]
    public Repetition Repetition => repetition;

    [FromData("the value")]
    public double Value => repetition.Later.Values[index];

    [FromData("the earlier value that it repeats")]
    public double? EarlierValue => Source is { } source ? repetition.Earlier.Values[source] : null;

    [FromData("where that earlier value stands")]
    public string? EarlierRow =>
        Source is { } source && repetition.Earlier.Locate(source) is var place ? $"{place.File} row {place.Row}" : null;

    private int? Source => repetition.Copy.SourceOf(index);
}
