using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects;
using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>Samples of one round that agree in their values more often than rounding and chance explain.</summary>
internal sealed class CopiedRows(Study study, RoundStudy round, double nearM)
{
    private readonly Lazy<Twins> _neighbours = new(() => AmongNeighbours(study, round, nearM));
    private readonly Lazy<Twins> _anywhere = new(() => Anywhere(round));

    [FromData("samples that have the laboratory values of their nearest neighbour")]
    public IEnumerable<TwinSample> NearTwins => _neighbours.Value.Samples;

    [FromData("the chance of so many, if the values were independent")]
    public double ChanceOfNearTwins => _neighbours.Value.Chance;

    [FromData("validation samples that have the stock and the prediction of an earlier row")]
    public IEnumerable<TwinSample> PredictedTwins => _anywhere.Value.Samples;

    [FromData("the chance of so many, if stocks and errors were independent")]
    public double ChanceOfPredictedTwins => _anywhere.Value.Chance;

    [FromData("validation samples, for those whose nearest training sample is a point that was known by then")]
    public IEnumerable<TestBesideTraining> BesideTraining =>
        field ??= [
            .. from sample in round.Validation
            let near = study.Training.Nearest(sample)
            where near?.DistanceM <= nearM && sample.Block is null && near.Value.Sample != sample
            where !(study.Round(near!.Value.Sample.RoundId)?.Position > round.Position)
            select new TestBesideTraining(sample, near!.Value),
        ];

    /// <summary>How often any two samples agree says how often two neighbours may.</summary>
    private static Twins AmongNeighbours(Study study, RoundStudy round, double nearM)
    {
        List<Sample> near =
        [
            .. round.Samples.Where(sample =>
                sample.Block is null
                && round.NearestAtSameDepth(sample)?.DistanceM <= nearM
                && sample.Observed is not null
            ),
        ];
        List<TwinSample> twins =
        [
            .. from sample in near
            let other = round.NearestAtSameDepth(sample)!.Value.Sample
            where ValuesOf(other) == ValuesOf(sample)
            select new TwinSample(sample, other),
        ];
        if (twins.Count == 0)
            return new Twins([], 1);

        // Two neighbours are one pair, though each is listed.
        double rate = AgreementRate(study.Samples.Where(sample => sample.Observed is not null).Select(ValuesOf));
        return new Twins(twins, Distributions.PoissonUpperTail((twins.Count + 1) / 2, rate * near.Count));
    }

    private static Twins Anywhere(RoundStudy round)
    {
        IReadOnlyList<Sample> tested = round.Validation.Only(sample => sample.Observed + sample.Predicted is not null);
        int[] order = Ranks.Of([.. tested.Select(sample => sample.Observed!.Value)]);
        var twins = new List<TwinSample>();
        var ofStock = new Dictionary<double, List<Sample>>();
        double sameStock = 0;
        double sameBoth = 0;
        var (stock, run) = (double.NaN, 0);
        foreach (Sample sample in order.Select(at => tested[at]))
        {
            if (sample.Observed != stock)
            {
                (stock, run) = (sample.Observed!.Value, 0);
                ofStock.Clear();
            }

            sameStock += run++;
            if (ofStock.TryGetValue(sample.Predicted!.Value, out var alike))
            {
                twins.Add(new TwinSample(sample, alike[0]));
                sameBoth += alike.Count;
                alike.Add(sample);
            }
            else
            {
                ofStock[sample.Predicted.Value] = [sample];
            }
        }

        return twins.Count == 0 ? new Twins([], 1) : new Twins(twins, ChanceOf(sameBoth, sameStock, tested));
    }

    /// <summary>Predictions for one stock lie closer together than errors do at large, so chance gets a wide allowance.</summary>
    private static double ChanceOf(double sameBoth, double sameStock, IReadOnlyList<Sample> tested)
    {
        const double allowance = 3;
        double sameError = AgreementRate(
            tested.Select(sample => Math.Round((sample.Predicted - sample.Observed)!.Value, 6))
        );
        double samePrediction = AgreementRate(tested.Select(sample => sample.Predicted!.Value));
        return Distributions.PoissonUpperTail(sameBoth, allowance * sameStock * Math.Max(sameError, samePrediction));
    }

    private static double AgreementRate<T>(IEnumerable<T> values)
        where T : notnull
    {
        List<double> counts = [.. values.CountBy(value => value).Select(entry => (double)entry.Value)];
        double all = counts.Sum();
        return all < 2 ? 0 : counts.Sum(count => count * (count - 1)) / (all * (all - 1));
    }

    private static Values ValuesOf(Sample sample) => new(sample.Observed, sample.Layers.First().SocPercent);

    private sealed record Values(double? Stock, double? SocPercent);

    private sealed record Twins(List<TwinSample> Samples, double Chance);
}

internal sealed class TwinSample(Sample sample, Sample twin) : SampleRow(sample)
{
    [FromData("the sample with the same values")]
    public string Twin => twin.Id;
}

internal sealed class TestBesideTraining(Sample sample, NearSample training) : SampleRow(sample)
{
    [FromData("the nearest training sample")]
    public string TrainingSample => training.Sample.Id;

    [FromData("the distance to it")]
    public double TrainingM => training.DistanceM;

    [FromData("the dates of both, for the days between them")]
    public double? DaysApart =>
        Sample.DateOrMonth?.DayNumber - training.Sample.DateOrMonth?.DayNumber is { } days ? Math.Abs(days) : null;
}
