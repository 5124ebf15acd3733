using System.Globalization;

namespace SocCompliance.Tests.Support;

/// <summary>
/// A synthetic farm of two fields, each with 12 sites that are cored in 2020 and 2024. The soil weighs 4,000 t/ha, and
/// each field's sites gain 0, 2, 4 and 6 t C/ha in turn, so the change is 3.
/// </summary>
internal static class CoredFarm
{
    public const string Claim = "claim:gold-standard";

    public static TestBundle Claiming(double change) =>
        TestBundle
            .Bare()
            .SetJson(
                "rounds",
                """[ { "id": "2020", "targetDate": "2020-04-01" }, { "id": "2024", "targetDate": "2024-04-01" } ]"""
            )
            .SetJson("files", """{ "samples": "samples.csv", "parcels": "parcels.csv" }""")
            .SetJson("strata", """[ { "id": "west" }, { "id": "east" } ]""")
            .Set("project.startDate", "2020-03-01")
            .SetJson("project.depthCm", "[0, 30]")
            .Set("standards.gold-standard.change.estimate", change)
            .WithFields()
            .Write("samples.csv", string.Join('\n', Rows().Prepend(Header)));

    /// <summary>Its own two, and any further ones as rows of id, stratum, scenario and shape.</summary>
    public static TestBundle WithFields(this TestBundle farm, params string[] further) =>
        farm.Write(
            "parcels.csv",
            string.Join(
                '\n',
                ["id,stratum,scenario,geometry", $"W,west,,{Square(0)}", $"E,east,,{Square(0.004)}", .. further]
            )
        );

    public static string Square(double west, double side = 0.004) =>
        FormattableString.Invariant(
            $"\"POLYGON(({west} 0, {west + side} 0, {west + side} {side}, {west} {side}, {west} 0))\""
        );

    /// <summary>Changes each row of a round, which is given with its site's number from 0.</summary>
    public static TestBundle InRound(
        this TestBundle farm,
        string round,
        Action<Dictionary<string, string>, int> edit
    ) =>
        farm.EditRows(rows =>
        {
            foreach (var (number, row) in rows.Where(row => row["round"] == round).ToList().Index())
                edit(row, number);
        });

    public static double Number(this Dictionary<string, string> row, string column) =>
        double.Parse(row[column], CultureInfo.InvariantCulture);

    public static void Put(this Dictionary<string, string> row, string column, double value) =>
        row[column] = value.ToString("0.########", CultureInfo.InvariantCulture);

    public static double Stock(this Dictionary<string, string> row) =>
        row.Number("soc_percent") * row.Number("bulk_density") * 30;

    public static void Gain(this Dictionary<string, string> row, double stock) =>
        row.Put("soc_percent", row.Number("soc_percent") + stock / 40);

    private static string Header =>
        "id,site,round,date,longitude,latitude,top_cm,bottom_cm,soc_percent,bulk_density,method,lab";

    private static IEnumerable<string> Rows() =>
        from year in new[] { 2020, 2024 }
        from site in Enumerable.Range(0, 24)
        let stock = 50 + site * 7 % 19 + (year == 2020 ? 0 : 2 * (site % 4))
        let longitude = 0.004 * (site / 12) + 0.0005 + 0.001 * (site % 4)
        let latitude = 0.0007 + 0.0013 * (site % 12 / 4)
        select FormattableString.Invariant(
            $"{year}-{site},S{site},{year},{year}-04-01,{longitude:0.######},{latitude:0.######},0,30,{stock / 40.0},1.33333333,dry-combustion,First"
        );
}
