using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Subjects;

/// <summary>The errors on rows that are said to train a model, beside those on the rows that test it.</summary>
internal sealed class TrainingErrors(List<double> onTraining, List<double> onTests)
{
    private const string AsObserved = "as the observations";

    [FromData("training rows with predictions, to count")]
    public int PredictedTrainingRows => onTraining.Count;

    [FromData("training rows with predictions, for their RMSE", Unit = AsObserved)]
    public double? TrainingRmse { get; } = Rmse(onTraining);

    [FromData("training and validation rows with predictions, for the RMSE of the latter", Unit = AsObserved)]
    public double? TestedRmse { get; } = onTraining.Count == 0 ? null : Rmse(onTests);

    [FromData("the chance that the training rows fit so much worse, if the rows were split at random")]
    public double? ChanceOfWorseFit =>
        TestedRmse > 0 && TrainingRmse / TestedRmse is { } ratio
            ? Distributions.FUpperTail(ratio * ratio, onTraining.Count, onTests.Count)
            : null;

    private static double? Rmse(List<double> errors) =>
        Descriptive.Mean(errors.Select(error => error * error)) is { } meanSquare ? Math.Sqrt(meanSquare) : null;
}
