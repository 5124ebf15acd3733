using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Submissions.Filings;

/// <summary>Picks the one file of parcels, or of exclusions, among those that could be it.</summary>
internal static class PolygonChoice
{
    // Two exports of one boundary differ in their rounding, and by no more than this share of a parcel's area.
    private const double SameArea = 1e-3;

    public static FilingTable? Of(Bundle bundle, IEnumerable<FilingTable> tables, string what, GuessLog log)
    {
        var readable = new List<(FilingTable Table, ParcelSet Parcels)>();
        foreach (FilingTable table in tables.OrderBy(table => table.Rank))
        {
            try
            {
                readable.Add((table, ParcelSet.Read(bundle, table.Entry, DeclaredIds.None, Parcel.Columns)));
            }
            catch (BundleException error)
            {
                log.LeaveOut(table, error.Message);
            }
        }

        if (readable is not [var first, ..])
            return null;
        var rivals = readable.FindAll(other =>
            other == first || (other.Table.Rank == first.Table.Rank && !AreSame(first.Parcels, other.Parcels))
        );
        string? answer =
            rivals.Count == 1
                ? first.Table.Name
                : log.Guide.Ask($"Which holds {what}?", [.. rivals.Select(rival => rival.Table.Name)]);
        FilingTable? chosen = rivals.Find(rival => rival.Table.Name == answer).Table;
        foreach (var (table, _) in readable)
        {
            if (table == chosen)
                log.Use(table, $"{char.ToUpperInvariant(what[0])}{what[1..]}.");
            else if (chosen is not null)
                log.Say(table, $"Not used: {chosen.Name} is taken for {what}.");
            else
                log.LeaveOut(
                    table,
                    $"{string.Join(" and ", rivals.Select(rival => rival.Table.Name))} may each hold {what}, and they differ."
                );
        }

        return chosen;
    }

    private static bool AreSame(ParcelSet first, ParcelSet second) =>
        first.Drawn.Count == second.Drawn.Count
        && first.Drawn.All(parcel =>
            second
                .Holding(new(parcel.Shape!.InteriorPoint.X, parcel.Shape.InteriorPoint.Y))
                .Any(twin => Math.Abs(second.AreaHa(twin) - first.AreaHa(parcel)) <= SameArea * first.AreaHa(parcel))
        );
}
