using SocCompliance.Checking.Measuring.Fields;

namespace SocCompliance.Checking.Measuring;

/// <summary>What the shared measurements need to be told. The pack of data checks gives each.</summary>
/// <param name="SamePlaceM">Samples this close are at one site.</param>
/// <param name="MostSharedPercent">Blocks that share more are at one site.</param>
/// <param name="BoundaryToleranceM">A pixel that crosses a boundary by less does not cross it.</param>
/// <param name="FieldsInParcels">How far fields may exceed their parcels.</param>
/// <param name="FieldsBetweenRounds">How far a field's area may differ between rounds.</param>
/// <param name="MostDaysFromRound">A training core that was taken further from its round says nothing of it.</param>
internal sealed record Thresholds(
    double SamePlaceM,
    double MostSharedPercent,
    double BoundaryToleranceM,
    AreaTolerance FieldsInParcels,
    AreaTolerance FieldsBetweenRounds,
    double MostDaysFromRound
);
