using System.Text.Json.Nodes;
using System.Xml.Linq;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Reports;

public class ExportTests
{
    [Fact]
    public void The_samples_come_out_joined_with_their_errors_and_distances_and_text_stays_text()
    {
        // A thousandth of a degree along the equator is 111.319 m.
        using var bundle = TestBundle.WithSamples(
            "id,role,longitude,latitude,top_cm,bottom_cm,observed,predicted\n=1+1,validation,0,0,0,10,20,54\n=1+1,validation,0,0,10,30,30,54\nc,calibration,-0.001,0,0,30,40,\n"
        );
        Command.Run("check", bundle.Folder, "--export", bundle.Beside("out"));
        string[][] lines = [.. File.ReadAllLines(bundle.Beside("out/samples.csv")).Select(line => line.Split(','))];
        var first = lines[0].Zip(lines[1]).ToDictionary();
        (first["id"], first["observed"], first["error"], first["nearest_calibration_m"], lines[2][12]).ShouldBe(
            ("'=1+1", "50", "4", "111.319", "-0.001")
        );
        JsonNode.Parse(File.ReadAllText(bundle.Beside("out/samples.geojson")))!["features"]![1]!["geometry"]![
            "coordinates"
        ]!
            .ToJsonString()
            .ShouldBe("[-0.001,0]");
    }

    [Fact]
    public void Plots_are_files_of_their_own_and_only_an_earlier_export_is_replaced()
    {
        using var bundle = TestBundle.From("verra-dsm/sound").Set("rounds.0.id", "../<x>");
        Command.Run("check", bundle.Folder, "--export", bundle.Beside("out"));
        Command.Run("check", bundle.Folder, "--export", bundle.Beside("out")).Error.ShouldStartWith("Exported");
        Directory
            .GetFiles(bundle.Beside("out"), "*.svg")
            .Select(file => XDocument.Load(file).Root!.Name.LocalName)
            .Distinct()
            .ShouldBe(["svg"]);

        File.WriteAllText(bundle.Beside("samples.csv"), "Mine");
        Command.Run("check", bundle.Folder, "--export", bundle.Beside("")).ExitCode.ShouldBe(2);
        File.ReadAllText(bundle.Beside("samples.csv")).ShouldBe("Mine");
    }
}
