using SocCompliance.Rules.Findings;

namespace SocCompliance.Reports;

internal enum Verdict
{
    NonCompliant,
    Incomplete,
    NeedsReview,
    Compliant,
}

internal static class Verdicts
{
    public static Verdict Of(IEnumerable<Status> statuses) =>
        statuses.DefaultIfEmpty(Status.Missing).Min() switch
        {
            Status.Fail => Verdict.NonCompliant,
            Status.Missing => Verdict.Incomplete,
            Status.Review => Verdict.NeedsReview,
            _ => Verdict.Compliant,
        };

    public static bool Blocks(this Verdict verdict, bool strict) =>
        verdict is Verdict.NonCompliant or Verdict.Incomplete || (strict && verdict == Verdict.NeedsReview);

    public static string Meaning(this Verdict verdict) =>
        verdict switch
        {
            Verdict.NonCompliant => "At least one requirement is not met.",
            Verdict.Incomplete => "Nothing fails, but something that a requirement needs was not supplied.",
            Verdict.NeedsReview => "Nothing fails or is missing. A person must still judge some of the evidence.",
            _ => "Every requirement that soccheck tests is met.",
        };
}
