using SocCompliance.Checking.Measuring.Fields;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.Integrity.Fields;

/// <summary>A field with its area in a round and in an earlier one. Either round may lack it.</summary>
internal sealed class FieldInTwoRounds(Field listed, RoundFields earlier, RoundFields later) : Row
{
    public override Location Location => new(listed.Row.File, listed.Row.RowNumber, listed.Row.Id);

    [FromData("the earlier round")]
    public string EarlierRound => earlier.Round.Id;

    [FromData("the field's area in the earlier round, which is 0 if that round lacks the field")]
    public double? EarlierHa => AreaIn(earlier);

    [FromData("the field's area in this round, which is 0 if this round lacks the field")]
    public double? LaterHa => AreaIn(later);

    [FromData("whether both rounds list the field")]
    public bool IsInBoth => earlier.Find(listed.Id) is not null && later.Find(listed.Id) is not null;

    /// <summary>A parcel that enrols between the rounds is rightly in one alone.</summary>
    public static IEnumerable<FieldInTwoRounds> All(RoundFields earlier, RoundFields later) =>
        later
            .All.UnionBy(earlier.All, each => each.Id, Field.Ids)
            .Where(each => earlier.IsEnrolled(each) && later.IsEnrolled(each))
            .Select(each => new FieldInTwoRounds(each, earlier, later));

    private double? AreaIn(RoundFields round) => round.Find(listed.Id) is { } found ? found.Row.AreaHa : 0;
}
