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
}
