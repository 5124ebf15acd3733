using System.CommandLine;
using System.Text;
using SocCompliance.Checking;
using SocCompliance.Formats.Bundles;
using SocCompliance.Reports.Formats;
using SocCompliance.Service.Ledger;

namespace SocCompliance.Cli.Commands;

/// <summary><c>soccheck verify</c>.</summary>
internal static class VerifyCommand
{
    private const long MostBytes = 64 << 20;

    public static Command Create(Streams streams)
    {
        var answer = new Argument<string>("FILE") { Description = "A gate's answer, fetched with format=jws." };
        var keys = new Option<string>("--keys")
        {
            Required = true,
            HelpName = "JWKS",
            Description = "A copy of the service's /.well-known/jwks.json.",
        };
        var command = new Command(
            "verify",
            "Verify a gate's signed answer, with no network, and print what it says.\n\nExample: soccheck verify gate.jws --keys jwks.json"
        )
        {
            answer,
            keys,
        };
        command.SetAction(parsed =>
        {
            var (file, jwks) = (parsed.GetRequiredValue(answer), parsed.GetRequiredValue(keys));
            if (Verified(Read(file).Trim(), jwks) is not { } payload)
            {
                streams.WriteError($"{file}: It is not signed by any of the keys in {jwks}. Do not rely on it.");
                return ExitCodes.Blocked;
            }

            streams.Error.WriteLine("The signature is sound. Whether the gate was open is in \"issuable\".");
            streams.Output.Write(Encoding.UTF8.GetBytes($"{Terminal.Harmless(payload)}\n"));
            return ExitCodes.Fine;
        });
        return command;
    }

    private static string? Verified(string token, string jwks)
    {
        try
        {
            return Signatures.Verify(token, Read(jwks));
        }
        catch (ArgumentException)
        {
            throw new UsageException(
                $"{jwks}: It is not a set of JSON web keys. Save the service's /.well-known/jwks.json, and name that."
            );
        }
    }

    private static string Read(string path) =>
        File.Exists(path)
            ? Encoding
                .UTF8.GetString(new BundleFile(path, path, new FileInfo(path).Length).ReadAll(MostBytes))
                .TrimStart('\uFEFF')
            : throw new UsageException($"{path}: There is no such file.");
}
