namespace SocCompliance.Metrics.Statistics;

/// <summary>
/// Deals groups of points into folds, so that each stratum's points are spread as evenly as the groups allow. Large groups are
/// dealt first, and then moved or swapped while that lowers the sum of the squared counts.
/// </summary>
internal sealed class BalancedSplit
{
    private const int MostGroupsToSwap = 300;

    private readonly IReadOnlyList<(int Stratum, int Points)[]> _groups;
    private readonly IReadOnlyList<double> _weights;
    private readonly int[][] _counts;

    /// <param name="groups">Each one's points in each stratum that it has. A point may count in several strata.</param>
    /// <param name="weights">How much evenness matters in each stratum.</param>
    /// <param name="folds">How many there are to be.</param>
    /// <param name="seed">Settles the order among groups of one size.</param>
    public BalancedSplit(
        IReadOnlyList<(int Stratum, int Points)[]> groups,
        IReadOnlyList<double> weights,
        int folds,
        int seed
    )
    {
        (_groups, _weights, _counts, FoldOf) = (
            groups,
            weights,
            [.. weights.Select(_ => new int[folds])],
            new int[groups.Count]
        );
        int[] order = [.. Enumerable.Range(0, groups.Count)];
        new Random(seed).Shuffle(order);
        order = [.. order.OrderByDescending(group => groups[group].Sum(part => part.Points))];
        foreach (int group in order)
            Put(group, Cheapest(group, folds));

        for (bool improved = true; improved; )
        {
            double gain = 0;
            foreach (int group in order)
                gain += Take(group) - Put(group, Cheapest(group, folds));
            foreach (int first in order.Take(MostGroupsToSwap))
                gain += order
                    .Take(MostGroupsToSwap)
                    .Where(second => FoldOf[second] != FoldOf[first])
                    .Sum(second => SwapIfBetter(first, second));
            improved = gain > 1e-9;
        }
    }

    /// <summary>For each group, from 0.</summary>
    public int[] FoldOf { get; }

    /// <summary>A stratum's points in each fold.</summary>
    public IReadOnlyList<int> Counts(int stratum) => _counts[stratum];

    private int Cheapest(int group, int folds) => Enumerable.Range(0, folds).MinBy(fold => Cost(group, fold));

    private double Cost(int group, int fold) =>
        _groups[group]
            .Sum(part => _weights[part.Stratum] * part.Points * (2.0 * _counts[part.Stratum][fold] + part.Points));

    private double Put(int group, int fold)
    {
        double cost = Cost(group, FoldOf[group] = fold);
        Array.ForEach(_groups[group], part => _counts[part.Stratum][fold] += part.Points);
        return cost;
    }

    private double Take(int group)
    {
        Array.ForEach(_groups[group], part => _counts[part.Stratum][FoldOf[group]] -= part.Points);
        return Cost(group, FoldOf[group]);
    }

    private double SwapIfBetter(int first, int second)
    {
        double gain = Swap();
        return gain > 1e-9 ? gain : gain + Swap();

        double Swap() =>
            (FoldOf[first], FoldOf[second]) is var (a, b)
                ? Take(first) + Take(second) - Put(first, b) - Put(second, a)
                : 0;
    }
}
