using SocCompliance.Checking.Measuring;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Json;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Subjects.Declared;

/// <summary>An entry of <c>submission.json</c>, which a reader finds by its id or key.</summary>
internal abstract class DeclaredRow(string id) : Row
{
    public override Location Location => new(Bundle.DeclarationFile, null, id);

    [Declared("the entry's id")]
    public string Id => id;
}

/// <summary>Names the list in the schema whose keys a row has as inputs: the standard's own, or else the shared one.</summary>
[AttributeUsage(AttributeTargets.Class)]
internal sealed class EntryOfAttribute(string list) : Attribute
{
    public string List => list;
}

/// <summary>An entry of a list in <c>submission.json</c>. Its keys are inputs by themselves.</summary>
internal class ListEntry(string id, JsonSection json) : DeclaredRow(id)
{
    public JsonSection Json => json;
}

/// <summary>A round as an entry of the declaration.</summary>
[EntryOf("rounds")]
internal class RoundRow(RoundStudy round) : ListEntry(round.Id, round.Declared.Json);
