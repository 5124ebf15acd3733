using SocCompliance.Checking.Measuring;
using SocCompliance.Formats.Bundles;
using SocCompliance.Rules.Facts;

namespace SocCompliance.Checking.Subjects;

/// <summary>An entry of <c>submission.json</c>, which a reader finds by its id or key.</summary>
internal abstract class DeclaredRow(string id) : Row
{
    public override Location Location => new(Bundle.DeclarationFile, null, id);

    [Declared("the entry's id")]
    public string Id => id;
}

/// <summary>A round as an entry of the declaration.</summary>
internal class RoundRow(RoundStudy round) : DeclaredRow(round.Id)
{
    [Declared("the round's target date (rounds[].targetDate)")]
    public DateOnly? TargetDate => round.Declared.TargetDate;

    [Declared("the round's purpose (rounds[].purpose)")]
    public string? Purpose => round.Declared.Purpose;

    [Declared("the round's data source (rounds[].dataSource)")]
    public string? DataSource => round.Declared.DataSource;
}
