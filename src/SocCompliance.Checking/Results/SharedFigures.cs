using SocCompliance.Checking.Measuring;
using SocCompliance.Metrics.Statistics;

namespace SocCompliance.Checking.Results;

/// <summary>The figures that every submission gets, whatever its standards.</summary>
internal static class SharedFigures
{
    public static IEnumerable<Figure> Of(Study study, Levels levels) =>
        [
            Figure.Of(SubjectNames.Project, "areaHa", study.AreaHa),
            .. study.Rounds.Where(_ => study.HasSamples).SelectMany(round => OfSamples(round, levels)),
            .. study.Maps.SelectMany(map => map.Stocks).SelectMany(Of),
            .. study
                .Rounds.Where(round => round.MapStock is null)
                .SelectMany(round => round.Fields?.Stocks ?? [])
                .SelectMany(Of)
                .Select(figure => figure.Declared()),
        ];

    public static IEnumerable<ResultTable> Tables(Study study) =>
        study.Rounds.Select(round => round.Folds?.DistanceTable(round.Subject)).OfType<ResultTable>();

    private static IEnumerable<Figure> Of(AreaStock stock) =>
        [Figure.Of(stock.Subject, "meanStock", stock.Mean), Figure.Of(stock.Subject, "totalStock", stock.Total)];

    private static IEnumerable<Figure> OfSamples(RoundStudy round, Levels levels)
    {
        return
        [
            Figure.Of(round.Subject, "samples", round.Samples.Count),
            .. Tested(round.Whole),
            Figure.Of(round.Subject, "minSeparationM", round.MinSeparationM),
            Figure.Of(round.Subject, "folds", round.Folds?.Count),
            Figure.Of(round.Subject, "minFoldSize", round.Folds?.LeastSize),
            Figure.Of(round.Subject, "minFoldSeparationM", round.Folds?.LeastSeparationM),
            .. round.Units.Values.Prepend(round.Baseline).OfType<TestedSamples>().SelectMany(Tested),
        ];

        IEnumerable<Figure> Tested(TestedSamples tested) =>
            StatisticFigures.Of(tested.Subject, tested.Statistics, tested.FoldMeans, levels);
    }
}
