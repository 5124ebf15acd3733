using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Measuring.Fields;
using SocCompliance.Checking.Measuring.Maps;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Calculators.Integrity.Repeats;

/// <summary>What rules can ask about a round's likeness to earlier rounds.</summary>
internal sealed class RepeatFacts(
    Study study,
    RoundStudy round,
    Lazy<Dictionary<RoundMap, double[]>> mapValues,
    RepeatSettings settings
)
{
    [FromData("measured stocks in this round and an earlier one")]
    public IEnumerable<RepeatedValue> ComparedSamples => new RepeatedSamples(round, settings).OfTested()?.Rows ?? [];

    [FromData("training samples in this round, and measured stocks in an earlier one")]
    public IEnumerable<RepeatedValue> ComparedTraining => new RepeatedSamples(round, settings).OfTraining()?.Rows ?? [];

    [FromData("field means in this round and an earlier one")]
    public IEnumerable<RepeatedValue> ComparedFields =>
        Repetition.Closest(round.Earlier.Reverse().SelectMany(OfFields), settings.Fields.LeastChance)?.Rows ?? [];

    [FromData("maps of the same land in this round and an earlier one")]
    public IEnumerable<Repetition> ComparedMaps =>
        round
            .Earlier.Select(earlier => Repetition.Closest(OfMaps(earlier), settings.Maps.LeastChance))
            .OfType<Repetition>();

    [FromData("files of results in this round and an earlier one")]
    public IEnumerable<RoundFile> ComparedFiles => RoundFile.All(study.Submission.Bundle, round);

    private static Series MeansOf(RoundFields fields)
    {
        Field[] known = [.. fields.All.Where(each => each.Row.Stock is not null)];
        double[] stocks = Array.ConvertAll(known, each => each.Row.Stock!.Value);
        return new Series(fields.Round.Id, "field means", stocks, Locate)
        {
            Keys = [i => known[i].Id.ToUpperInvariant()],
        };

        Location Locate(int i) => new(known[i].Row.File, known[i].Row.RowNumber, known[i].Row.Id);
    }

    private IEnumerable<Repetition> OfFields(RoundStudy earlier)
    {
        if ((earlier.Fields, round.Fields) is not ({ } first, { } second))
            return [];
        return Repetition.Between(MeansOf(first), MeansOf(second), settings.Fields.LeastScatter);
    }

    private IEnumerable<Repetition> OfMaps(RoundStudy earlier)
    {
        if ((earlier.Map, round.Map) is not ({ } first, { } second))
            return [];
        var (before, after) = (mapValues.Value[first], mapValues.Value[second]);
        int[] inBoth = [.. Enumerable.Range(0, after.Length).Where(i => double.IsFinite(before[i] + after[i]))];
        double leastScatter = settings.Maps.LeastScatter;
        return Repetition.Between(Pixels(first, before), Pixels(second, after), leastScatter, inAnyOrder: false);

        Series Pixels(RoundMap map, double[] values) =>
            new(map.Round.Id, "pixels", Array.ConvertAll(inBoth, i => values[i]), _ => new(map.File.Path, null, null));
    }
}
