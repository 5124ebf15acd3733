using SocCompliance.Checking.Measuring;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.ModelValidation;

/// <summary>The validation round that answers a verification: the first later one that holds all its samples, or else the first later one.</summary>
internal sealed class Revalidation
{
    private readonly RoundStudy _round;

    private Revalidation(Study study, RoundStudy verification, RoundStudy round)
    {
        _round = round;
        var later = round.Validation.ToLookup(sample => sample.Id);
        var pairs = verification
            .Validation.Select(before => (Before: before, After: later[before.Id].FirstOrDefault()))
            .ToList();
        SamplesLeftOut = pairs.Count(pair => pair.After is null);
        NewPredictions = pairs.Count(pair =>
            pair.After?.Predicted is { } predicted && predicted != pair.Before.Predicted
        );
        AlteredObservations = pairs.Count(pair =>
            pair.After is not null
            && pair.Before.Observed is { } observed
            && !(Math.Abs(observed - pair.After.Observed ?? double.NaN) < 1e-6)
        );
        DroppedFromTests = pairs.Count(pair =>
            pair.After is not null && pair.After.IsBaseline && !pair.Before.IsBaseline
        );
        UnitsLeftOut =
        [
            .. round.Units.Keys.Where(unit =>
                !UnitInRound.JoinsAfter(study, verification, unit) && !UnitInRound.IsTested(study, round.Units[unit])
            ),
        ];
    }

    [Declared("a later validation round")]
    public string RevalidationSubject => _round.Subject;

    [Declared("the later validation round's target date (rounds[].targetDate)")]
    public DateOnly? RevalidationDate => _round.Declared.TargetDate;

    [FromData("the number of the verification's samples that the revalidation lacks")]
    public int SamplesLeftOut { get; }

    [FromData("the number of them that have another prediction there")]
    public int NewPredictions { get; }

    [FromData("the number of them that have another observed stock there")]
    public int AlteredObservations { get; }

    [FromData("the number of them that become baseline samples there, which no test uses")]
    public int DroppedFromTests { get; }

    [FromData("the units that the verification had to test and the revalidation does not")]
    public IReadOnlyList<string> UnitsLeftOut { get; }

    public static Revalidation? Of(Study study, RoundStudy verification) =>
        verification
            .Later.Where(round => round.Declared.IsValidation)
            .Select(round => new Revalidation(study, verification, round))
            .MinBy(candidate => candidate.SamplesLeftOut > 0);
}
