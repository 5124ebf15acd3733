using SocCompliance.Submissions.Samples;

namespace SocCompliance.Standards.Common;

internal static class SampleLists
{
    /// <summary>Those that pass. Often all do, and then the list is shared and not copied.</summary>
    public static IReadOnlyList<Sample> Only(this IReadOnlyList<Sample> samples, Func<Sample, bool> test) => samples.All(test) ? samples : samples.Where(test).ToArray();
}
