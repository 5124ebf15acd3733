using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Formats.Json;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.Remeasurement;

/// <summary>When a round was cored, and how its samples travelled.</summary>
internal sealed class RemeasuredRound(Assignment assignment, RoundStudy round)
    : RoundFact(assignment.Study, round, assignment.Levels)
{
    private const string InShipments = "an entry for the round under shipments, with ";

    [FromData("the dates of the samples of the round before (date)")]
    public DateOnly? PreviousMedianDay =>
        Round.Earlier.LastOrDefault(earlier => earlier.MedianDay is not null)?.MedianDay;

    [FromData(
        "the dates of this round's samples and the first round's, for the days between their medians in the year's cycle"
    )]
    public int? SeasonShiftDays => new[] { ShiftOf(ofControls: false), ShiftOf(ofControls: true) }.Max();

    [Declared(InShipments + "shippedOn")]
    public DateOnly? ShippedOn => Shipment?["shippedOn"].AsDate;

    [Declared(InShipments + "analysedOn")]
    public DateOnly? AnalysedOn => Shipment?["analysedOn"].AsDate;

    [Declared(InShipments + "storage")]
    public string? Storage => Shipment?.Text("storage");

    private JsonSection? Shipment =>
        assignment.Section.Items("shipments").FirstOrDefault(shipment => shipment.Text("round") == Round.Id);

    private static DateOnly? MedianDayOf(RoundStudy round, bool ofControls)
    {
        var own = round.Samples.Where(sample =>
            sample.RoundId == round.Id && RemeasuredStrata.IsControl(sample) == ofControls
        );
        DateOnly[] days = [.. own.Select(sample => sample.Date).OfType<DateOnly>().Order()];
        return days.Length == 0 ? null : days[days.Length / 2];
    }

    /// <summary>The control sites are taken by themselves, since their season moves the result as much as the project's.</summary>
    private int? ShiftOf(bool ofControls) =>
        (MedianDayOf(Study.Rounds[0], ofControls), MedianDayOf(Round, ofControls)) is ({ } first, { } own)
            ? Seasons.DaysApart(first, own)
            : null;
}
