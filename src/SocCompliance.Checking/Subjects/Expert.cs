using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Subjects;

/// <summary>The independent modelling expert, whom several standards ask for.</summary>
internal sealed class Expert(JsonSection json)
{
    [Declared("who contracted the expert (ime.contractedBy)")]
    public string? ContractedBy => json.Text("contractedBy");

    [Declared("whether the expert is an individual (ime.kind)")]
    public string? ExpertKind => json.Text("kind");

    [Declared("the expert's years of experience (ime.yearsOfExperience)", Unit = "years")]
    public double? YearsOfExperience => json.Number("yearsOfExperience");

    [Declared("whether the expert has a conflict of interest (ime.conflictOfInterest)")]
    public bool? ConflictOfInterest => json.Flag("conflictOfInterest");

    [Declared("the expert's affiliations (ime.affiliations)")]
    public IReadOnlyList<string> Affiliations => json.Texts("affiliations") ?? [];

    [Declared("the expert's references, other than the expert (ime.references)")]
    public IReadOnlyList<string>? References => json.Texts("references")?.DistinctBy(Names.Key).Where(name => !Names.Same(name, json.Text("name") ?? "")).ToList();

    [Declared("the rounds that the expert reviewed (ime.reviewedRounds)")]
    public IReadOnlyList<string>? ReviewedRounds => json.Texts("reviewedRounds");

    [Declared("what the expert's report confirms (ime.confirms)")]
    public IReadOnlyList<string>? Confirms => json.Texts("confirms");

    [Declared("whether the VVB approved the assessment (ime.approvedByVvb)")]
    public bool? ApprovedByVvb => json.Flag("approvedByVvb");
}
