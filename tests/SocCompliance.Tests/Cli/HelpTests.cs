using System.Text.RegularExpressions;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Cli;

public class HelpTests
{
    [Fact]
    public void Every_command_has_an_example_of_itself() => Visit([]).ShouldBeGreaterThan(15);

    private static int Visit(string[] path)
    {
        string[] help = Command.Run([.. path, "--help"]).Output.Split("Commands:");
        help[0].ShouldContain($"Example: soccheck {string.Join(' ', path)}");
        return 1
            + help.Skip(1)
                .SelectMany(list => Regex.Matches(list, @"^  (\w+)", RegexOptions.Multiline))
                .Sum(command => Visit([.. path, command.Groups[1].Value]));
    }
}
