using System.Text;
using SocCompliance.Cli;

namespace SocCompliance.Tests.Support;

/// <summary>What a command line gave, run in this process.</summary>
internal sealed record Command(int ExitCode, string Output, string Error)
{
    public static Command Run(params string[] arguments) => Answering(null, arguments);

    /// <summary>As in a terminal, where someone gives this answer to the first question.</summary>
    public static Command Answering(string? answer, params string[] arguments)
    {
        using var output = new MemoryStream();
        using var error = new StringWriter();
        int code = App.Run(
            arguments,
            new Streams(output, error) { ReadAnswer = answer is null ? null : new StringReader(answer).ReadLine }
        );
        return new Command(code, Encoding.UTF8.GetString(output.ToArray()), error.ToString());
    }
}
