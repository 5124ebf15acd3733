namespace SocCompliance.Reports.Formats.Overview;

/// <summary>A few figures for a reader, as text that is not escaped yet. Each row starts with its label.</summary>
internal sealed record FigureTable(IReadOnlyList<string> Columns, IReadOnlyList<IReadOnlyList<string>> Rows);
