using SocCompliance.Checking.Subjects;
using SocCompliance.Formats.Tables;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Merging;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.Integrity.Merging;

/// <summary>A row on either side of a join.</summary>
internal sealed class JoinRow(JoinedRow row) : Row
{
    public override Location Location => row.Origin.Locate(row.Key);

    [FromData("whether the other table has a row with its key")]
    public bool HasPartner => row.HasPartner;

    [FromData("the row's file")]
    public string File => row.Origin.File;

    [FromData("the other table")]
    public string OtherTable => row.Other;
}

/// <summary>A row beside every other row that gives some of the same columns for its sample.</summary>
internal sealed class TwinRow(List<ComparedRow> comparisons) : Row
{
    public override Location Location => comparisons[0].Origin.Locate(comparisons[0].Id);

    [FromData("the number of cells that differ from the other rows' by more than rounding")]
    public int DifferingCells => comparisons.Distinct().Sum(comparison => comparison.Differences.Count);

    [FromData("how they differ")]
    public string Differences =>
        string.Join(
            "; ",
            comparisons
                .Where(comparison => comparison.Differences.Count > 0)
                .Select(comparison => $"beside {comparison.Other.Short}: {string.Join(", ", comparison.Differences)}")
                .Distinct()
        );

    [FromData("how far the place is from the furthest that another row gives")]
    public double? PlacesApartM => Furthest?.PlacesApartM;

    [FromData("the row that gives that place")]
    public string? OtherPlace => Furthest?.Other.Short;

    private ComparedRow? Furthest =>
        comparisons.Where(row => row.PlacesApartM is not null).MaxBy(row => row.PlacesApartM);
}

/// <summary>A row that an entry's skip left out.</summary>
internal sealed class LeftOutRow(string file, SkippedRow row) : Row
{
    public override Location Location => new(file, row.Number, row.Id);

    [FromData("whether the row has an id")]
    public bool HasId => row.Id is not null;

    [FromData("whether the row has a stock, or the columns that give one")]
    public bool HoldsStock => row.HoldsStock;

    [FromData("the cell that marks it")]
    public string Mark => row.Mark;
}

/// <summary>A row whose stock is printed beside the columns that give it.</summary>
internal sealed class StatedStockRow(SoilLayer layer) : Row
{
    public const string Column = "stated_stock";

    public override Location Location => layer.OriginOf(Column).Locate(layer.Id);

    [FromData("the stock as it is printed (stated_stock)", Unit = "t C/ha")]
    public double? StatedStock => layer.StatedStock;

    [FromData("the stock that counts", Unit = "t C/ha")]
    public double? Stock => layer.Stock;

    [FromData("the last place to which the file prints its stocks", Unit = "t C/ha")]
    public double RoundedTo => layer.OriginOf(Column).Table.LastPlaceOf(Column);
}

/// <summary>A sample that is said to be withheld from training.</summary>
internal sealed class TestedRow(Sample sample) : SampleRow(sample)
{
    [FromData("whether a training table holds it")]
    public bool IsInTrainingTable => Sample.IsTestedAndTrainedOn;

    [FromData("where it stands there")]
    public string TrainingRow => Sample.OriginOf(TrainingRows.Column).Short;
}

/// <summary>Something about a file that the guess of a folder could not settle.</summary>
internal sealed class DoubtRow(Doubt doubt) : Row
{
    public override Location Location => new(doubt.File, null, null);

    [FromData("what is in doubt")]
    public string? Doubt => doubt.Text;
}
