using SocCompliance.Checking.Measuring;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.Integrity.Repeats;

/// <summary>Compares a round's samples with those of each earlier round.</summary>
internal sealed class RepeatedSamples(RoundStudy round, RepeatSettings settings)
{
    /// <summary>The samples that stand for a round: those that test it, or all its own if none does.</summary>
    public static IReadOnlyList<Sample> Tested(RoundStudy round) =>
        round.Validation.Count > 0 ? round.Validation : Own(round);

    public Repetition? OfTested()
    {
        // A cross-validation, or a round that tests nothing, trains on these samples too.
        bool alsoTrain = round.Folds is not null || round.Validation.Count == 0;
        IReadOnlyList<Sample> samples = WithoutRetests(Tested(round));
        return Closest(alsoTrain ? WithoutOpenReuse(samples) : samples);
    }

    public Repetition? OfTraining() =>
        round.Validation.Count == 0 ? null : Closest(Own(round).Only(sample => !sample.IsValidation));

    /// <summary>Without the training samples that belong to every round.</summary>
    private static IReadOnlyList<Sample> Own(RoundStudy round) =>
        round.Samples.Only(sample => sample.RoundId is not null);

    /// <summary>An earlier sample under its own id and date claims to be no new measurement.</summary>
    private static (string, DateOnly?, double?) Identity(Sample sample) =>
        (sample.Id, sample.DateOrMonth, sample.Observed);

    /// <summary>After a failed verification, a validation tests the mended model on the very same samples.</summary>
    private IReadOnlyList<Sample> WithoutRetests(IReadOnlyList<Sample> samples)
    {
        if (!round.Declared.IsValidation)
            return samples;
        var verifications = round.Earlier.Where(earlier => earlier.Declared.IsVerification);
        var verified = verifications.SelectMany(earlier => earlier.Validation).Select(Identity).ToHashSet();
        return samples.Only(sample => sample.DateOrMonth is null || !verified.Contains(Identity(sample)));
    }

    private IReadOnlyList<Sample> WithoutOpenReuse(IReadOnlyList<Sample> samples)
    {
        var earlier = round.Earlier.SelectMany(Own).Select(Identity).ToHashSet();
        var fresh = samples.Only(sample => !earlier.Contains(Identity(sample)));
        return 100.0 * fresh.Count >= settings.LeastNewPercent * samples.Count ? fresh : samples;
    }

    private Repetition? Closest(IReadOnlyList<Sample> samples)
    {
        if (round.Position == 0 || samples.Count == 0)
            return null;
        double leastScatter = settings.Samples.LeastScatter;
        Func<string, IReadOnlyList<Sample>, Series>[] kinds = [SampleSeries.Stocks, SampleSeries.CarbonContents];
        var repetitions =
            from seriesOf in kinds
            let later = seriesOf(round.Id, samples)
            where later.Values.Length > 0
            from earlier in round.Earlier.Reverse()
            from sources in SourcesIn(earlier)
            from repetition in Repetition.Between(seriesOf(earlier.Id, sources), later, leastScatter)
            select repetition;
        return Repetition.Closest(repetitions, settings.Samples.LeastChance);
    }

    /// <summary>A whole copy shows best beside just the samples that it was made from.</summary>
    private static IEnumerable<IReadOnlyList<Sample>> SourcesIn(RoundStudy earlier)
    {
        IReadOnlyList<Sample> all = Own(earlier),
            training = all.Only(sample => !sample.IsValidation);
        return training.Count == 0 || training.Count == all.Count ? [all] : [earlier.Validation, training, all];
    }
}
