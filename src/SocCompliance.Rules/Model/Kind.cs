using SocCompliance.Rules.Findings;

namespace SocCompliance.Rules.Model;

/// <summary>How a clause binds, which settles the status that each outcome gets.</summary>
internal enum Kind
{
    /// <summary>A requirement.</summary>
    Shall,

    /// <summary>A recommendation.</summary>
    Should,

    /// <summary>A requirement that allows a justified exception.</summary>
    Unless,

    /// <summary>The data may show something that needs an answer.</summary>
    Explain,

    /// <summary>Something must be written down.</summary>
    Document,

    /// <summary>Something must be justified, and a person judges it.</summary>
    Judge,

    /// <summary>The data cast doubt on something that the standard does not forbid.</summary>
    Flag,
}

internal static class KindStatuses
{
    public static bool IsEvidenceOnly(this Kind kind) => kind is Kind.Document or Kind.Judge;

    public static bool TakesEvidence(this Kind kind) => kind is not (Kind.Shall or Kind.Should);

    /// <summary>A flag goes to a person either way, so its rule need not say what would answer it.</summary>
    public static bool MustNameEvidence(this Kind kind) => kind.TakesEvidence() && kind != Kind.Flag;

    public static Status WhenAbsent(this Kind kind) =>
        kind is Kind.Should or Kind.Explain or Kind.Flag ? Status.NotApplicable : Status.Missing;

    /// <summary>The status where the test is not met, or where there is no test and the evidence is all.</summary>
    public static Status WhenUnmet(this Kind kind, bool hasEvidence) =>
        kind switch
        {
            Kind.Shall => Status.Fail,
            Kind.Should => Status.Warning,
            Kind.Flag => Status.Review,
            Kind.Unless => hasEvidence ? Status.Review : Status.Fail,
            Kind.Document => hasEvidence ? Status.Pass : Status.Missing,
            _ => hasEvidence ? Status.Review : Status.Missing,
        };
}
