using SocCompliance.Formats.Json;
using SocCompliance.Metrics.Text;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Subjects.Declared;

/// <summary>The independent modelling expert, whom several standards ask for. The schema gives the expert's other keys.</summary>
internal sealed class Expert(JsonSection json)
{
    [Declared("the expert's affiliations (ime.affiliations)")]
    public IReadOnlyList<string> Affiliations => json.Texts("affiliations") ?? [];

    [Declared("the expert's references, other than the expert (ime.references)")]
    public IReadOnlyList<string>? References =>
        json.Texts("references")
            ?.DistinctBy(Names.Key)
            .Where(name => !Names.Same(name, json.Text("name") ?? ""))
            .ToList();
}
