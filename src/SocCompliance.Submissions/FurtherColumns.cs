using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions;

/// <summary>Columns that are read beside those that every bundle may have.</summary>
internal sealed record FurtherColumns(IReadOnlyList<Column> Samples, IReadOnlyList<Column> Parcels);
