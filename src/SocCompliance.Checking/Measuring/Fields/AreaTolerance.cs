namespace SocCompliance.Checking.Measuring.Fields;

/// <summary>How far two statements of one area may differ.</summary>
internal sealed record AreaTolerance(double Share, double RoundingHa)
{
    public bool IsAtMost(double? areaHa, double? mostHa) => areaHa <= mostHa * (1 + Share) + RoundingHa;

    public bool AreEqual(double? firstHa, double? secondHa) =>
        IsAtMost(firstHa, secondHa) && IsAtMost(secondHa, firstHa);
}
