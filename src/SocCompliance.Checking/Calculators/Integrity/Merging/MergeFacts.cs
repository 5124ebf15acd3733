using SocCompliance.Checking.Measuring;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Checking.Calculators.Integrity.Merging;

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
    public IEnumerable<StatedStockRow> StatedStocks =>
        study.Submission.Samples?.Table.Numbers(StatedStockRow.Column) is null
            ? []
            : study
                .Submission.Samples.Rows.Where(layer => layer.StatedStock is not null)
                .Select(layer => new StatedStockRow(layer));

    [FromData("a training table (training) beside the validation samples")]
    public IEnumerable<TestedRow> TestedBesideTraining =>
        study.Declaration.Files.Samples?.Any(entry => entry.IsTraining) != true
            ? []
            : study
                .Rounds.Where(round => round.Folds is null)
                .SelectMany(round => round.Validation)
                .Select(sample => new TestedRow(sample));

    [FromData("whether the files were worked out from a folder")]
    public bool IsGuessed => study.Declaration.Guesses.Exist;

    [FromData("what could not be settled about the folder's files")]
    public IEnumerable<DoubtRow> Doubts => study.Declaration.Guesses.Doubts.Select(doubt => new DoubtRow(doubt));

    private IEnumerable<MergeLog> Logs => study.Submission.MergeLogs;
}
