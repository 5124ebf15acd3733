using System.Text;
using SocCompliance.Reports.Formats;

namespace SocCompliance.Cli;

/// <summary>Where a command writes: results to the output, progress and errors to the error stream.</summary>
internal sealed record Streams(Stream Output, TextWriter Error)
{
    public bool OutputIsTerminal { get; init; }

    public bool ErrorIsTerminal { get; init; }

    /// <summary>Where a person types answers; null where there is no terminal.</summary>
    public Func<string?>? ReadAnswer { get; init; }

    public static Streams OfProcess()
    {
        if (OperatingSystem.IsWindows())
            Console.OutputEncoding = Encoding.UTF8;
        return new Streams(
            Console.OpenStandardOutput(),
            new StreamWriter(Console.OpenStandardError()) { AutoFlush = true, NewLine = "\n" }
        )
        {
            OutputIsTerminal = !Console.IsOutputRedirected,
            ErrorIsTerminal = !Console.IsErrorRedirected,
            ReadAnswer = Console.IsInputRedirected || Console.IsErrorRedirected ? null : Console.ReadLine,
        };
    }

    /// <summary>A path as it is typed in a command.</summary>
    public static string Quoted(string path) => path.Contains(' ', StringComparison.Ordinal) ? $"\"{path}\"" : path;

    /// <summary>
    /// Colours and the window's width are used only on a terminal, so a file gets the same bytes everywhere.
    /// </summary>
    public void WriteText(Stream target, Action<Terminal> write)
    {
        bool onTerminal = target == Output && OutputIsTerminal;
        bool colour =
            onTerminal
            && string.IsNullOrEmpty(Environment.GetEnvironmentVariable("NO_COLOR"))
            && Environment.GetEnvironmentVariable("TERM") != "dumb";
        using var text = new StreamWriter(target, leaveOpen: true);
        write(
            new Terminal(
                text,
                colour,
                onTerminal && Console.WindowWidth > 0
                    ? Math.Min(Terminal.DefaultWidth, Console.WindowWidth - 1)
                    : Terminal.DefaultWidth
            )
        );
    }

    public void WriteError(string message)
    {
        foreach (string line in message.Split('\n'))
            Error.WriteLine($"soccheck: {Terminal.Harmless(line)}");
    }
}
