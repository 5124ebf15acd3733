namespace SocCompliance.Metrics.Copies;

/// <summary>Looks for later values that are earlier ones again: as they were, shifted, scaled or both.</summary>
internal sealed class CopySearch
{
    // How often a line fits by chance shows in the same line, moved up and down by this many steps.
    private const int ControlSteps = 5;

    // Two honest rounds have a value equally often at most every second time.
    private const double ChanceOfSameCount = 0.5;

    private readonly double[] _earlier;
    private readonly double[] _later;
    private readonly int[] _earlierOrder;
    private readonly double[] _earlierSorted;
    private readonly int[] _laterOrder;
    private readonly double[] _laterDistinct;
    private readonly double _step;
    private readonly double _sameReading;

    /// <param name="earlier">At least one value.</param>
    /// <param name="later">At least one value.</param>
    /// <param name="leastScatter">An honest second reading's standard deviation, as a share of the value.</param>
    /// <param name="hiddenStep">The rounding of what the values were worked out from, as a share of the value.</param>
    public CopySearch(double[] earlier, double[] later, double leastScatter, double hiddenStep = 0)
    {
        (_earlier, _later) = (earlier, later);
        (_earlierOrder, _earlierSorted) = Sort(earlier);
        (_laterOrder, double[] laterSorted) = Sort(later);
        _laterDistinct = [.. laterSorted.Distinct()];
        _step = Rounding.StepOf(later);
        double typical = Math.Abs(laterSorted[later.Length / 2]);
        double coarsestStep = Math.Max(Math.Max(_step, Rounding.StepOf(earlier)), hiddenStep * typical);
        _sameReading = Coincidence.OfSameReading(coarsestStep, leastScatter * typical);
    }

    /// <summary>Where each later value has a partner, such as the earlier sample of its site.</summary>
    /// <param name="partners">For each later value, the index of an earlier one, or null.</param>
    public IEnumerable<Copy> AmongPartners(int?[] partners)
    {
        int[] tried = Enumerable.Range(0, _later.Length).ToArray().Thinned();
        var pairs = PairsOf(tried, later => partners[later]);
        if (pairs.Count == 0)
            yield break;

        // Where many values are one default, that value fits its partner without any copying.
        double defaults = (pairs.CountBy(pair => pair.Later).Max(count => count.Value) - 1.0) / pairs.Count;
        double chanceOfOne = Coincidence.OfEither(_sameReading, defaults);
        foreach (CopyLine line in LinesThrough(pairs))
        {
            var fitting = pairs.FindAll(pair => Fits(line, pair.Earlier, pair.Later));
            var coincidence = new Coincidence(fitting.Count, pairs.Count, chanceOfOne);
            yield return new Copy(
                line,
                coincidence.ShareBeyondChance * pairs.Count / tried.Length,
                coincidence.Chance(line.Parameters, pairs.Count, fitting.Distinct().Count()),
                later => partners[later] is { } own && Fits(line, _earlier[own], _later[later]) ? own : null);
        }
    }

    /// <summary>Where the values are all that is left to go by.</summary>
    public IEnumerable<Copy> InAnyOrder()
    {
        double[] earlierDistinct = [.. _earlierSorted.Distinct()];
        double ties = Math.Max(ShareWithTwin(_earlier), ShareWithTwin(_later));
        double[] tried = _laterDistinct.Thinned();
        var voted = LineVote.Winners(earlierDistinct, _laterDistinct, _step).SelectMany(line => Refined(line, tried));
        var ranked = _earlier.Length == _later.Length ? LinesThrough(PairsByRank().Thinned()).ToList() : [];
        foreach (CopyLine line in voted.Concat(ranked).Where(Changes).Prepend(CopyLine.Unchanged))
        {
            int fitting = tried.Count(value => Source(line, value) is not null);
            double crowding = Math.Max(ties, ShareFittingNearby(line, tried));
            var coincidence = new Coincidence(fitting, tried.Length, Coincidence.OfEither(_sameReading, crowding));
            double chance = coincidence.Chance(line.Parameters, (double)earlierDistinct.Length * tried.Length, fitting);
            yield return new Copy(line, coincidence.ShareBeyondChance, chance, later => Source(line, _later[later]));
        }

        // Coarse values all have an equal by chance. That each stands equally often in both rounds is no chance.
        foreach (CopyLine line in ranked.Where(line => PairsByRank().All(pair => Fits(line, pair.Earlier, pair.Later))))
        {
            double chance = Math.Pow(ChanceOfSameCount, Math.Max(0, _laterDistinct.Length - 1 - line.Parameters));
            yield return new Copy(line, 1, chance, later => Source(line, _later[later]));
        }
    }

    private static (int[] Order, double[] Sorted) Sort(double[] values)
    {
        int[] order = [.. Enumerable.Range(0, values.Length).OrderBy(index => values[index])];
        return (order, Array.ConvertAll(order, index => values[index]));
    }

    /// <summary>A value finds its equal in another round about as often as in its own (Good and Turing).</summary>
    private static double ShareWithTwin(double[] values) =>
        1 - (double)values.CountBy(value => value).Count(count => count.Value == 1) / values.Length;

    // Just under half a step, so that one earlier value never fits two later ones.
    private bool Fits(CopyLine line, double earlier, double later) =>
        Math.Abs(line.Apply(earlier) - later) < 0.499 * _step;

    /// <summary>A line that moves no value is the unchanged one, and must not pass for another.</summary>
    private bool Changes(CopyLine line) =>
        !Fits(line, _earlierSorted[0], _earlierSorted[0]) || !Fits(line, _earlierSorted[^1], _earlierSorted[^1]);

    private IEnumerable<CopyLine> LinesThrough(IReadOnlyList<ValuePair> pairs) =>
        CopyLine.Through(pairs).Where(Changes).Prepend(CopyLine.Unchanged);

    /// <summary>A vote is only as exact as one pair, and the pairs that fit it give a better line.</summary>
    private IEnumerable<CopyLine> Refined(CopyLine line, double[] laterValues)
    {
        List<ValuePair> pairs =
        [
            .. from value in laterValues
               let source = Source(line, value)
               where source is not null
               select new ValuePair(_earlier[source.Value], value),
        ];
        return CopyLine.Through(pairs).Prepend(line);
    }

    private List<ValuePair> PairsOf(int[] laterIndexes, Func<int, int?> partnerOf) =>
    [
        .. from later in laterIndexes
           let earlier = partnerOf(later)
           where earlier is not null
           select new ValuePair(_earlier[earlier.Value], _later[later]),
    ];

    private ValuePair[] PairsByRank() =>
        [.. _earlierSorted.Zip(_laterOrder, (earlier, later) => new ValuePair(earlier, _later[later]))];

    private double ShareFittingNearby(CopyLine line, double[] laterValues)
    {
        var moves = Enumerable.Range(-ControlSteps, 2 * ControlSteps + 1).Where(steps => steps != 0);
        return moves.Average(steps =>
            laterValues.Average(value => Source(line, value + steps * _step) is null ? 0 : 1));
    }

    private int? Source(CopyLine line, double later)
    {
        int found = Array.BinarySearch(_earlierSorted, line.Invert(later));
        int above = found >= 0 ? found : ~found;
        if (above < _earlierSorted.Length && Fits(line, _earlierSorted[above], later))
            return _earlierOrder[above];
        return above > 0 && Fits(line, _earlierSorted[above - 1], later) ? _earlierOrder[above - 1] : null;
    }
}
