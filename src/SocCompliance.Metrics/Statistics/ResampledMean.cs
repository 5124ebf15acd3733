namespace SocCompliance.Metrics.Statistics;

/// <summary>A quantile of the means that are left when a few values are omitted at random.</summary>
internal static class ResampledMean
{
    private const int MostSubsets = 200_000;
    private const int LeastDraws = 4_000;
    private const int MostPicks = 4_000_000;
    private const int Seed = 1;

    /// <summary>
    /// Every subset is tried where there are few; otherwise seeded draws are, and the more values there are, the fewer it
    /// takes. The share is rounded to whole values, at least one. Null where none would be left.
    /// </summary>
    public static double? Quantile(IEnumerable<double> values, double omittedShare, double probability)
    {
        double[] pool = [.. values.Order()];
        int omitted = Math.Max(1, (int)Math.Round(pool.Length * omittedShare + 1e-9));
        if (omitted >= pool.Length)
            return null;
        double total = pool.Sum();
        List<double> sums =
            MathNet.Numerics.SpecialFunctions.Binomial(pool.Length, omitted) <= MostSubsets && omitted < 1000
                ? EverySum(pool, omitted)
                : DrawnSums(pool, omitted);
        sums.Sort();

        // The more that is omitted, the lower the mean, so the ranks run from the other end.
        return (total - sums[^(int)Math.Ceiling(probability * sums.Count - 1e-9)]) / (pool.Length - omitted);
    }

    private static List<double> EverySum(double[] pool, int size)
    {
        var sums = new List<double>();
        Extend(0, size, 0);
        return sums;

        void Extend(int from, int left, double sum)
        {
            if (left == 0)
                sums.Add(sum);
            for (int i = from; left > 0 && i <= pool.Length - left; i++)
                Extend(i + 1, left - 1, sum + pool[i]);
        }
    }

    private static List<double> DrawnSums(double[] pool, int size)
    {
        var random = new Random(Seed);
        var sums = new List<double>();
        for (int draw = Math.Clamp(MostPicks / size, LeastDraws, MostSubsets); draw > 0; draw--)
        {
            double sum = 0;
            for (int i = 0; i < size; i++)
            {
                int pick = random.Next(i, pool.Length);
                (pool[i], pool[pick]) = (pool[pick], pool[i]);
                sum += pool[i];
            }

            sums.Add(sum);
        }

        return sums;
    }
}
