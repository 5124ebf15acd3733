using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Subjects.Declared;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>A stratum's declared area beside that of the parcels which name it.</summary>
internal sealed class DeclaredStratum(Study study, Stratum stratum) : DeclaredRow(stratum.Id)
{
    [Declared("the stratum's area (strata[].areaHa)")]
    public double? DeclaredHa => stratum.AreaHa;

    [FromData("parcels that each name their stratum, for its area")]
    public double? ParcelsHa { get; } = study.ParcelsHaOf(stratum);
}
