using System.Globalization;
using CsCheck;
using SocCompliance.Formats.Tables;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Submissions;

public class PlainNumberTests
{
    [Fact]
    public void Any_text_gives_the_very_double_that_the_runtime_reads_or_none() =>
        Gen.String[Gen.Char["01234567890123456789012345678901234567890..-e"], 0, 19]
            .Holds(
                text =>
                    NumberText
                        .Plain(text)
                        .ShouldBe(
                            double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                            && double.IsFinite(value)
                                ? value
                                : null,
                            text
                        ),
                count: 5000
            );
}
