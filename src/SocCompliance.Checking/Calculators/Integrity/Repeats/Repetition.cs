using SocCompliance.Metrics.Copies;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.Integrity.Repeats;

/// <summary>The closest that a round's values come to being an earlier round's.</summary>
internal sealed class Repetition(Series earlier, Series later, Copy copy) : Row
{
    // A line with more parameters always fits a few more values, so the plainer one wins unless it is this far behind.
    private const double ShareForAParameter = 0.05;

    public override Location Location => new(later.Locate(0).File, null, later.Round);

    [FromData("what is compared, such as stocks")]
    public string Compared => later.Name;

    [FromData("the earlier round")]
    public string EarlierRound => earlier.Round;

    [FromData("the number of values that are compared")]
    public int Values => later.Values.Length;

    [FromData("the share of the values that repeat the earlier round's, beyond what chance gives")]
    public double RepeatedPercent => 100 * copy.ShareBeyondChance;

    [FromData("the chance that honest values agree as well")]
    public double Chance => copy.Chance;

    [FromData("whether the values are repeated as they were, neither shifted nor scaled")]
    public bool IsUnchanged => copy.Line.Parameters == 0;

    [FromData("what was done to the values, in words")]
    public string Alteration =>
        copy.Line switch
        {
            { Parameters: 0 } => "with identical values",
            { Scale: 1 } => ShiftInWords,
            { Shift: 0 } => ScaleInWords,
            _ => $"{ScaleInWords}, {ShiftInWords}",
        };

    public IEnumerable<RepeatedValue> Rows =>
        Enumerable.Range(0, later.Values.Length).Select(index => new RepeatedValue(this, index));

    public Series Earlier => earlier;

    public Series Later => later;

    public Copy Copy => copy;

    private string ScaleInWords => $"times {Figures.Show(copy.Line.Scale)}";

    private string ShiftInWords =>
        $"{(copy.Line.Shift < 0 ? "minus" : "plus")} {Figures.Show(Math.Abs(copy.Line.Shift))}";

    /// <summary>Of all that chance does not explain, the one that repeats most. Null if there is none.</summary>
    public static Repetition? Closest(IEnumerable<Repetition> repetitions, double leastChance) =>
        repetitions.MaxBy(each =>
            (each.Chance < leastChance, each.Copy.ShareBeyondChance - ShareForAParameter * each.Copy.Line.Parameters)
        );

    /// <summary>Every way in which the later values could have been made from the earlier ones.</summary>
    public static IEnumerable<Repetition> Between(
        Series earlier,
        Series later,
        double leastScatter,
        bool inAnyOrder = true
    )
    {
        if (earlier.Values.Length == 0 || later.Values.Length == 0)
            return [];
        var search = new CopySearch(earlier.Values, later.Values, leastScatter, later.HiddenStep);
        var copies = later.PairingsWith(earlier).SelectMany(search.AmongPartners);
        if (inAnyOrder)
            copies = copies.Concat(search.InAnyOrder());
        return copies.Select(found => new Repetition(earlier, later, found));
    }
}
