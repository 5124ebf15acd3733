using SocCompliance.Reports.Formats;
using SocCompliance.Submissions.Guessing;

namespace SocCompliance.Cli;

/// <summary>Prints guesses, and asks questions where there is a terminal.</summary>
internal sealed class TerminalGuide(Streams streams, TextWriter guesses) : IGuide
{
    public void Tell(string guess) => new Terminal(guesses).Line(guess, 4, label: "  -");

    public string? Ask(string question, IReadOnlyList<string> choices)
    {
        while (streams.ReadAnswer is { } read)
        {
            guesses.Flush();
            streams.Error.Write(
                Terminal.Harmless(
                    $"  ? {question} {string.Concat(choices.Select((choice, i) => $"[{i + 1}] {choice}  "))}(Enter leaves it out) "
                )
            );
            if (read()?.Trim() is not { Length: > 0 } answer)
                return null;
            if (choices.Count == 0 || choices.Contains(answer))
                return answer;
            if (int.TryParse(answer, out int number) && choices.ElementAtOrDefault(number - 1) is { } chosen)
                return chosen;
        }

        return null;
    }
}
