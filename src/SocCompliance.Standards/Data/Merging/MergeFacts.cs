using SocCompliance.Metrics.Statistics;
using SocCompliance.Rules.Facts;
using SocCompliance.Standards.Common;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Standards.Data.Merging;

/// <summary>What became of the rows while the tables were put together from their files.</summary>
internal sealed class MergeFacts(Study study)
{
    [FromData("a table that is joined to another (join)")]
    public IEnumerable<JoinRow> JoinedRows => Logs.SelectMany(log => log.JoinedRows).Select(row => new JoinRow(row));

    [FromData("two rows that give the same column for one sample")]
    public IEnumerable<TwinRow> ComparedRows =>
        Logs.SelectMany(log => log.ComparedRows).GroupBy(row => row.Origin).Select(rows => new TwinRow([.. rows]));

    [FromData("rows that an entry skips (skip)")]
    public IEnumerable<LeftOutRow> SkippedRows =>
        study.Submission.Tables.SelectMany(table => table.SkippedRows.Select(row => new LeftOutRow(table.File, row)));

    [FromData("a stock as the laboratory prints it (stated_stock)")]
    public IEnumerable<StatedStockRow> StatedStocks
    {
        get
        {
            if (study.Submission.Samples is not { } samples || samples.Table.Numbers(StatedStockRow.Column) is null)
                return [];
            var steps = samples.Log.Sources.ToDictionary(file => file, file => Rounding.StepOf(file.Numbers(StatedStockRow.Column) ?? []));
            return samples.Rows.Where(layer => layer.StatedStock is not null)
                .Select(layer => new StatedStockRow(layer, steps.GetValueOrDefault(layer.OriginOf(StatedStockRow.Column).Table)));
        }
    }

    [FromData("a training table (training) beside the validation samples")]
    public IEnumerable<TestedRow> TestedBesideTraining =>
        study.Declaration.Files.Samples?.Any(entry => entry.IsTraining) != true ? []
        : study.Rounds.Where(round => round.Folds is null).SelectMany(round => round.Validation).Select(sample => new TestedRow(sample));

    private IEnumerable<MergeLog> Logs => study.Submission.MergeLogs;
}
