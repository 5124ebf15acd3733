using System.Text;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Architecture;

public class LibraryTests
{
    [Fact]
    public void The_library_gives_the_commands_report()
    {
        string bundle = Repository.Fixture("gold-standard/faulty");
        CheckResult result = SocCheck.Check(bundle);
        using var json = new MemoryStream();
        result.Write(json);
        Encoding.UTF8.GetString(json.ToArray()).ShouldBe(Command.Run("check", bundle, "--format", "json").Output);
        result.Verdict.ShouldBe(CheckVerdict.NonCompliant);
        result.Findings.ShouldContain(finding =>
            finding.Rule == "gs.separation" && finding.Status == FindingStatus.Fail
        );
        result.Findings.Select(finding => finding.Status).Distinct().Count().ShouldBeGreaterThan(4);
    }

    [Fact]
    public void A_refusal_is_one_exception_with_the_way_out() =>
        Should
            .Throw<CheckRefusedException>(() =>
                SocCheck.Check(Repository.Fixture("gcc-ta002/sound"), new CheckOptions { Standards = ["verra"] })
            )
            .Message.ShouldContain("verra-dsm");
}
