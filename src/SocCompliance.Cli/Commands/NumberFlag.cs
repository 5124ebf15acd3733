using System.CommandLine;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Cli.Commands;

/// <summary>A flag that takes a number. The library's own parser would read 0,5 as 5.</summary>
internal sealed class NumberFlag : Option<double?>
{
    public NumberFlag(string name, params string[] aliases)
        : base(name, aliases) =>
        CustomParser = result =>
        {
            double? number = NumberText.Plain(result.Tokens[^1].Value);
            if (number is null)
                result.AddError(
                    $"{name}: '{result.Tokens[^1].Value}' is not a number. Write it with a decimal point and no unit, as in 0.5."
                );
            return number;
        };
}
