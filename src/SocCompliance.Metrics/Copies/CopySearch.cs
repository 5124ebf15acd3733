using SocCompliance.Metrics.Statistics;

namespace SocCompliance.Metrics.Copies;

/// <summary>Looks for later values that are earlier ones again: as they were, shifted, scaled or both.</summary>
internal sealed class CopySearch
{
    // How often a line fits by chance shows in the same line, moved up and down by this many steps.
    private const int ControlSteps = 5;

    // Two honest rounds have a value equally often at most every second time.
    private const double ChanceOfSameCount = 0.5;

    // Where nearly every value has an equal anyway, every line gets the same votes.
    private const double MostTiesForVote = 0.9;

    private readonly double[] _earlier;
    private readonly double[] _later;
    private readonly int[] _earlierOrder;
    private readonly double[] _earlierSorted;
    private readonly double[] _laterSorted;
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
        _earlierOrder = Ranks.Of(earlier);
        _earlierSorted = Ranks.Arrange(earlier, _earlierOrder);
        _laterSorted = Descriptive.Sorted(later);
        _laterDistinct = WithoutTwins(_laterSorted);
        _step = Rounding.StepOf(later);
        double typical = Math.Abs(_laterSorted[later.Length / 2]);
        double coarsestStep = Math.Max(Math.Max(_step, Rounding.StepOf(earlier)), hiddenStep * typical);
        _sameReading = Coincidence.OfSameReading(coarsestStep, leastScatter * typical);
    }

    /// <summary>Where each later value has a partner, such as the earlier sample of its site.</summary>
    /// <param name="partnersOf">For the indexes of some later values, those of their earlier partners, or null.</param>
    public IEnumerable<Copy> AmongPartners(Func<int[], int?[]> partnersOf)
    {
        int[] tried = Thinning.Indexes(_later.Length);
        var partners = new Lazy<int?[]>(() => partnersOf([.. Enumerable.Range(0, _later.Length)]));
        var pairs = PairsOf(tried, partnersOf(tried));
        if (pairs.Count == 0)
            yield break;

        // Where many values are one default, that value fits its partner without any copying.
        double defaults = (MostEqual(Descriptive.Sorted(pairs.Known(pair => pair.Later))) - 1.0) / pairs.Count;
        double chanceOfOne = Coincidence.OfEither(_sameReading, defaults);
        foreach (CopyLine line in LinesThrough(pairs))
        {
            var fitting = pairs.FindAll(pair => Fits(line, pair.Earlier, pair.Later));
            var coincidence = new Coincidence(fitting.Count, pairs.Count, chanceOfOne);
            yield return new Copy(
                line,
                coincidence.ShareBeyondChance * pairs.Count / tried.Length,
                coincidence.Chance(line.Parameters, pairs.Count, fitting.Distinct().Count()),
                later => partners.Value[later] is { } own && Fits(line, _earlier[own], _later[later]) ? own : null
            );
        }
    }

    /// <summary>Where the values are all that is left to go by.</summary>
    public IEnumerable<Copy> InAnyOrder()
    {
        double[] earlierDistinct = WithoutTwins(_earlierSorted);
        double ties = Math.Max(ShareWithTwin(_earlierSorted), ShareWithTwin(_laterSorted));
        double[] tried = _laterDistinct.Thinned();
        var winners = ties <= MostTiesForVote ? LineVote.Winners(earlierDistinct, _laterDistinct, _step) : [];
        var voted = winners.SelectMany(line => Refined(line, tried));
        var ranked = _earlier.Length == _later.Length ? LinesThrough(SomePairsByRank()).ToList() : [];
        foreach (CopyLine line in voted.Concat(ranked).Where(Changes).Prepend(CopyLine.Unchanged))
        {
            int fitting = CountFitting(line, tried, moved: 0);
            double crowding = Math.Max(ties, ShareFittingNearby(line, tried));
            var coincidence = new Coincidence(fitting, tried.Length, Coincidence.OfEither(_sameReading, crowding));
            double chance = coincidence.Chance(line.Parameters, (double)earlierDistinct.Length * tried.Length, fitting);
            yield return new Copy(line, coincidence.ShareBeyondChance, chance, later => Source(line, _later[later]));
        }

        // Coarse values all have an equal by chance. That each stands equally often in both rounds is no chance.
        foreach (CopyLine line in ranked.Where(FitsEveryRank))
        {
            double chance = Math.Pow(ChanceOfSameCount, Math.Max(0, _laterDistinct.Length - 1 - line.Parameters));
            yield return new Copy(line, 1, chance, later => Source(line, _later[later]));
        }
    }

    private static double[] WithoutTwins(double[] sorted)
    {
        var distinct = new List<double>();
        foreach (double value in sorted)
        {
            if (distinct.Count == 0 || distinct[^1] != value)
                distinct.Add(value);
        }

        return [.. distinct];
    }

    /// <summary>How often the commonest value stands.</summary>
    private static int MostEqual(double[] sorted)
    {
        int most = 0;
        for (int first = 0, last = 0; last < sorted.Length; last++)
        {
            if (sorted[last] != sorted[first])
                first = last;
            most = Math.Max(most, last - first + 1);
        }

        return most;
    }

    /// <summary>A value finds its equal in another round about as often as in its own (Good and Turing).</summary>
    private static double ShareWithTwin(double[] sorted)
    {
        int twins = 0;
        for (int i = 0; i < sorted.Length; i++)
        {
            if ((i > 0 && sorted[i - 1] == sorted[i]) || (i + 1 < sorted.Length && sorted[i + 1] == sorted[i]))
                twins++;
        }

        return (double)twins / sorted.Length;
    }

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
        var pairs = new List<ValuePair>();
        foreach (double value in laterValues)
        {
            if (Source(line, value) is { } source)
                pairs.Add(new ValuePair(_earlier[source], value));
        }

        return CopyLine.Through(pairs).Prepend(line);
    }

    private List<ValuePair> PairsOf(int[] laterIndexes, int?[] partners)
    {
        var pairs = new List<ValuePair>();
        for (int i = 0; i < laterIndexes.Length; i++)
        {
            if (partners[i] is { } partner)
                pairs.Add(new ValuePair(_earlier[partner], _later[laterIndexes[i]]));
        }

        return pairs;
    }

    private ValuePair[] SomePairsByRank() =>
        Array.ConvertAll(Thinning.Indexes(_later.Length), rank => new ValuePair(
            _earlierSorted[rank],
            _laterSorted[rank]
        ));

    private bool FitsEveryRank(CopyLine line)
    {
        for (int rank = 0; rank < _laterSorted.Length; rank++)
        {
            if (!Fits(line, _earlierSorted[rank], _laterSorted[rank]))
                return false;
        }

        return true;
    }

    private double ShareFittingNearby(CopyLine line, double[] laterValues)
    {
        double shares = 0;
        for (int steps = -ControlSteps; steps <= ControlSteps; steps++)
        {
            if (steps != 0)
                shares += (double)CountFitting(line, laterValues, steps * _step) / laterValues.Length;
        }

        return shares / (2 * ControlSteps);
    }

    private int CountFitting(CopyLine line, double[] laterValues, double moved)
    {
        int fitting = 0;
        foreach (double value in laterValues)
        {
            if (Source(line, value + moved) is not null)
                fitting++;
        }

        return fitting;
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
