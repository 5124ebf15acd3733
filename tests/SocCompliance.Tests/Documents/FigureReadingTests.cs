using System.Globalization;
using SocCompliance.Submissions.FiledReports;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Documents;

public class FigureReadingTests
{
    [Theory]
    [InlineData("Project area|82.5|ha|MAPE|7.10|%", "project areaHa 82.5; round:2023 mapePercent 7.1")]
    [InlineData("Total SOC stock^1|2,560.25^2|tC", "round:2023 totalStock 2560.25")]
    [InlineData("Mean SOC stock (kg/m2)|6.5", "round:2023 meanStock 65")]
    [InlineData("Tradeable credits (ktCO2e)|0.058", "standard:ecometric tradeableTCO2e 58")]
    [InlineData("Total SOC stock (thousand t C)|1.5", "round:2023 totalStock 1500")]
    [InlineData(
        "Buffer|-14.51|tCO2e\nGross change|-3.5|tCO2e",
        "standard:ecometric bufferTCO2e 14.51; standard:ecometric grossTCO2e -3.5"
    )]
    [InlineData("R^2|0.42", "round:2023 rSquared 0.42")]
    [InlineData("MAPE|7,1\nTotal SOC stock|2.560", "round:2023 mapePercent 7.1; round:2023 totalStock 2560")]
    [InlineData("Total SOC stock|2 560,5", "round:2023 totalStock 2560.5")]
    [InlineData("Samples taken|1,204", "round:2023 samples 1204")]
    [InlineData("Figure|2022|2023\nMAPE (%)|9.5|7.1", "round:2022 mapePercent 9.5; round:2023 mapePercent 7.1")]
    [InlineData(
        "|Gross|Net\nField|Total|Total\nEast|10.5|9.5\nTotals|50.5|45.5",
        "round:2023 totalStock 50.5; round:2023 netStock 45.5"
    )]
    [InlineData("Round|RMSE|Bias\n2022|4.5|-0.5\n2021|9.9|9.9", "round:2022 rmse 4.5; round:2022 bias -0.5")]
    [InlineData("Project area|MAPE\n82.5 ha|7.1%", "project areaHa 82.5; round:2023 mapePercent 7.1")]
    [InlineData(
        "In all, 40 validation samples gave an RMSE of\n4.5 t C/ha. In 2022 the bias was -0.5.",
        "round:2023 rmse 4.5; round:2023 n 40; round:2022 bias -0.5"
    )]
    [InlineData(
        "Balance sheet (tCO2e)\nNet SOC change|36.7\nOutline\nNet SOC change|10.0|(tonnes)",
        "standard:ecometric netTCO2e 36.7; standard:ecometric netChangeTC 10"
    )]
    public void A_figure_is_read_with_its_subject_and_in_our_unit(string page, string figures) =>
        string.Join(
                "; ",
                Read("r.pdf", TestDocuments.Pdf(page))
                    .Select(figure => $"{figure.Subject} {figure.Name} {figure.Number?.Value}")
            )
            .ShouldBe(figures);

    [Theory]
    [InlineData("Total SOC stock|2,560")]
    [InlineData("Total SOC stock (net of the MAPE)|2560")]
    [InlineData("MAPE|7.1|9.5")]
    [InlineData("MAPE|7.1\nMAPE|8.1")]
    [InlineData("RMSE|0.3|%")]
    [InlineData("MAPE|0.0433")]
    [InlineData("Tradeable credits (Mt CO2e)|58.05")]
    [InlineData("Total credits|2.5|tCO2e/ha")]
    [InlineData("What we ask for|158.05|tCO2e")]
    [InlineData("The laboratory duplicates had an RMSE of 0.50 t C/ha.")]
    [InlineData("Author et al. report an RMSE of 11.89 t C/ha.")]
    [InlineData("The RMSE was 4 to 6 t C/ha.")]
    [InlineData("The training RMSE was 2.5 t C/ha.")]
    [InlineData("The model must reach a MAPE of 10%.")]
    [InlineData("After the deduction the total stock was 2300 t C.")]
    [InlineData("In 2019 the RMSE was 8.5 t C/ha.")]
    [InlineData("Each unit has 20 validation samples.")]
    public void A_figure_that_could_be_read_two_ways_is_shown_and_not_used(string text)
    {
        List<FiledFigure> figures = Read("r.docx", TestDocuments.Docx(text));
        figures.ShouldNotBeEmpty();
        figures.ShouldAllBe(figure => figure.Number == null && figure.Doubt != null);
    }

    [Fact]
    public void A_number_keeps_its_value_and_its_precision_in_each_way_of_printing_it()
    {
        for (int seed = 0; seed < 200; seed++)
        {
            var random = new Random(seed);
            int decimals = random.Next(5);
            double value = Math.Round(Math.Pow(10, random.Next(7)) * (random.NextDouble() - 0.2), decimals) + 0;
            var (mark, group) = new[] { (".", ","), (",", "."), (",", " "), (".", "") }[seed % 4];
            string printed = value.ToString(
                $"N{decimals}",
                new NumberFormatInfo { NumberDecimalSeparator = mark, NumberGroupSeparator = group }
            );
            var number = new PrintedNumbers([$"1{mark}5"]).Read(printed, isCount: false).ShouldNotBeNull(printed);
            (number.Value, number.Rounding).ShouldBe((value, 0.5 * Math.Pow(10, -decimals)), printed);
        }
    }

    private static List<FiledFigure> Read(string name, byte[] bytes)
    {
        using TestBundle bundle = TestBundle
            .Bare("ecometric")
            .Write(name, bytes)
            .SetJson("rounds", $$"""[{ "id": "2022" }, { "id": "2023", "report": "{{name}}" }]""");
        return [.. bundle.Check().Assessment.Study.Submission.Reports.All.Single().Figures];
    }
}
