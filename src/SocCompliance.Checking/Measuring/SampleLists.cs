using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Measuring;

internal static class SampleLists
{
    /// <summary>Those that pass. Often all do, and then the list is shared and not copied.</summary>
    public static IReadOnlyList<Sample> Only(this IReadOnlyList<Sample> samples, Func<Sample, bool> test)
    {
        int count = samples.Count(test);
        if (count == samples.Count)
            return samples;
        var passed = new List<Sample>(count);
        passed.AddRange(samples.Where(test));
        return passed;
    }

    public static HashSet<string> Ids(this IReadOnlyList<Sample> samples)
    {
        var ids = new HashSet<string>(samples.Count);
        ids.UnionWith(samples.Select(sample => sample.Id));
        return ids;
    }
}
