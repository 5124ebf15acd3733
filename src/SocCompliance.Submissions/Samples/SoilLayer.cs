using SocCompliance.Formats.Tables;
using SocCompliance.Formats.Vectors;
using SocCompliance.Metrics.Stocks;
using SocCompliance.Submissions.Merging;

namespace SocCompliance.Submissions.Samples;

/// <summary>One row of the samples table: a depth interval of a sample.</summary>
internal readonly struct SoilLayer(SampleColumns columns, int row)
{
    public int Row => row;

    public string File => columns.Table.Origin(row).File;

    public int RowNumber => columns.Table.RowNumber(row);

    public string Id => columns.Table.Id(row);

    public RowOrigin Origin => columns.Table.Origin(row);

    public GivenPlace? GivenPlace => columns.Places[row];

    public double? TopCm => columns.TopCm.At(row);

    public double? BottomCm => columns.BottomCm.At(row);

    public double? ThicknessCm => BottomCm - TopCm;

    public bool IsBedrock => columns.Bedrock?[row] == "true";

    public double? SocPercent => columns.SocPercent.At(row);

    public double? BulkDensity => columns.BulkDensity.At(row);

    public double? CoarseFraction => columns.CoarseFraction.At(row);

    public double? TotalMassG => columns.TotalMassG.At(row);

    public double? CoarseMassG => columns.CoarseMassG.At(row);

    public double? FineMassG => columns.FineMassG.At(row) ?? TotalMassG - CoarseMassG;

    public double? VolumeCm3 => columns.VolumeCm3.At(row);

    public double? GivenStock => columns.Observed.At(row);

    /// <summary>The stock as a laboratory or a copy of its results prints it, perhaps rounded.</summary>
    public double? StatedStock => columns.StatedStock.At(row);

    public double? LaboratoryStock => SocPercent is { } carbon ? StockAt(carbon) : null;

    /// <summary>As weighed: the stock that the layer would hold if it were all carbon.</summary>
    public double? FineSoilTPerHa => StockAt(100);

    public double? Stock => GivenStock ?? LaboratoryStock ?? StatedStock;

    public RowOrigin OriginOf(string column) => columns.Table.Origin(row, column);

    /// <summary>By the first route that has its inputs: the core's volume, the auger's area, then bulk density.</summary>
    private double? StockAt(double carbon) =>
        (FineMassG, VolumeCm3, ThicknessCm) is ({ } mass, { } volume, { } thickness)
            ? CarbonStock.FromCoreVolume(carbon, mass, volume, thickness)
        : (FineMassG, columns.AugerDiameterMm.At(row), columns.Cores.At(row)) is ({ } fine, { } diameter, { } cores)
            ? CarbonStock.FromAugerArea(carbon, fine, diameter, cores)
        : (BulkDensity, ThicknessCm) is ({ } density, { } depth)
            ? CarbonStock.FromBulkDensity(carbon, density, CoarseFraction ?? 0, depth)
        : null;
}
