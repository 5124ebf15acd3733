using System.Diagnostics;
using System.Net;
using System.Net.Sockets;
using System.Text.RegularExpressions;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Docs;

public class WalkthroughTests
{
    /// <summary>Every command must exit with 0, or with what its comment says.</summary>
    [ShellTheory]
    [InlineData("walkthroughs.md", "A developer", "What to supply next")]
    [InlineData("walkthroughs.md", "An auditor", "Verdict: compliant")]
    [InlineData("walkthroughs.md", "A registry", "true")]
    [InlineData("writing-rules.md", "A pack of your own", "gs.separation (changed)")]
    [InlineData("writing-rules.md", "A standard of your own", "The acme soil protocol, version 2.0: 2 fail")]
    public async Task The_commands_of_a_walk_through_work_as_written(string page, string heading, string expected)
    {
        string section = File.ReadAllText(Repository.PathOf("docs", page))
            .Split("\n## ")
            .Single(part => part.StartsWith(heading, StringComparison.Ordinal));
        string commands = string.Concat(
            Regex.Matches(section, "```sh\n(.*?)```", RegexOptions.Singleline).Select(block => block.Groups[1].Value)
        );
        commands = Regex
            .Replace(
                commands,
                @"^(.*?) +# exits with (\d)$",
                "status=0; $1 || status=$$?; test $$status = $2",
                RegexOptions.Multiline
            )
            .Replace("5080", $"{FreePort()}");
        using var folder = TestBundle
            .Bare()
            .Write(
                "bin/soccheck",
                $"#!/bin/sh\nexec dotnet '{Path.Combine(AppContext.BaseDirectory, "soccheck.dll")}' \"$@\"\n"
            );
        string start =
            $"set -eo pipefail; trap 'kill $(jobs -p) 2>/dev/null || true; wait' EXIT; exec 2>&1; chmod +x bin/soccheck; export PATH=\"$PWD/bin:$PATH\" no_proxy=127.0.0.1; cp -r '{Repository.PathOf("fixtures")}' .\n";

        using var shell = Process.Start(
            new ProcessStartInfo("bash", ["-c", start + commands])
            {
                WorkingDirectory = folder.Folder,
                RedirectStandardOutput = true,
            }
        )!;
        string output = await shell.StandardOutput.ReadToEndAsync();
        await shell.WaitForExitAsync();
        shell.ExitCode.ShouldBe(0, output);
        output.ReplaceLineEndings(" ").ShouldContain(expected);
    }

    private static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    private sealed class ShellTheoryAttribute : TheoryAttribute
    {
        public ShellTheoryAttribute() =>
            Skip = "bash curl jq zip".Split(' ').FirstOrDefault(tool => Repository.OnPath(tool) is null) is { } absent
                ? $"{absent} is not on the PATH."
                : null;
    }
}
