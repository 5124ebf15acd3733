namespace SocCompliance.Checking.Calculators.Integrity.Repeats;

/// <summary>What the search for a copy among one kind of value is told.</summary>
/// <param name="LeastScatter">How closely honest values can follow their earlier ones.</param>
/// <param name="LeastChance">A likeness that is rarer than this comes before any other.</param>
internal sealed record CopySettings(double LeastScatter, double LeastChance);

/// <summary>What the search for repeated rounds is told. <c>LeastNewPercent</c> of new samples let a round reuse earlier ones openly.</summary>
internal sealed record RepeatSettings(
    CopySettings Samples,
    CopySettings Fields,
    CopySettings Maps,
    double LeastNewPercent
);
