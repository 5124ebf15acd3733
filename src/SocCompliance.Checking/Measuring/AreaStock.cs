namespace SocCompliance.Checking.Measuring;

/// <summary>The carbon in some land: its mean in t C/ha, and its total in t C.</summary>
internal sealed record AreaStock(string Subject, double Mean, double Total);
