using SocCompliance.Formats.Tables;

namespace SocCompliance.Submissions.Samples;

/// <summary>Tells whether a skipped row could have counted.</summary>
internal static class SkippedStocks
{
    private static readonly string[] Stocks = ["observed", "stated_stock"];
    private static readonly string[] Masses = ["bulk_density", "fine_mass_g", "total_mass_g"];

    extension(SkippedRow row)
    {
        /// <summary>Whether it has a stock, or the columns that give one.</summary>
        public bool HoldsStock =>
            Stocks.Any(row.Has)
            || (row.Has("soc_percent") && Masses.Any(row.Has))
            || (row.Has("predicted") && row.Has("area_ha"));

        private bool Has(string column) => row.ColumnsWithNumbers.Contains(column);
    }
}
