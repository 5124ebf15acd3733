using System.Text.Json.Nodes;

namespace SocCompliance.Tests.Support;

/// <summary>A synthetic folder with no submission.json, which is checked through the command line.</summary>
internal sealed class TestFiling : IDisposable
{
    public TestFiling() => File.Delete(Files.PathOf("submission.json"));

    public TestBundle Files { get; } = TestBundle.Bare();

    /// <summary>A header, and a line for each number from 0.</summary>
    public static string Csv(string header, Func<int, FormattableString> line, int rows = 8) =>
        string.Join(
            '\n',
            Enumerable.Range(0, rows).Select(row => FormattableString.Invariant(line(row))).Prepend(header)
        );

    public static JsonNode Checked(params string[] arguments)
    {
        var run = Command.Run(["check", .. arguments, "--format", "json"]);
        run.ExitCode.ShouldBeOneOf([0, 1], run.Error);
        return JsonNode.Parse(run.Output)!;
    }

    public TestFiling Write(string file, string text)
    {
        Files.Write(file, text);
        return this;
    }

    public JsonNode Check(params string[] flags) => Checked([Files.Folder, "--standard", "ecometric", .. flags]);

    public void Dispose() => Files.Dispose();
}
