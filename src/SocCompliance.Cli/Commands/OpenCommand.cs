using System.CommandLine;
using System.Security.Cryptography;
using SocCompliance.Checking;
using SocCompliance.Checking.Packs;
using SocCompliance.Service;
using SocCompliance.Service.Workers;

namespace SocCompliance.Cli.Commands;

/// <summary><c>soccheck open</c>.</summary>
internal static class OpenCommand
{
    public static Command Create(Streams streams)
    {
        var folder = new Argument<string>("FOLDER")
        {
            Description = "A filing as it arrived, a bundle, or a zip of either.",
        };
        var standard = new Option<string>("--standard")
        {
            HelpName = "ID",
            Description = "For a folder with no submission.json. Without it, the page asks.",
        };
        var rules = new RulesFlag();
        var command = new Command(
            "open",
            "Work on a folder in the browser, on this computer only. It prints the link to open.\n\nExample: soccheck open my-filing"
        )
        {
            folder,
            standard,
            rules,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(folder);
            if (!Path.Exists(path))
                throw new UsageException(
                    $"{path}: There is no such folder or file. Name the folder that holds the filing, or a zip of it."
                );
            Catalogue catalogue = rules.Read(parsed);
            var local = new LocalOptions(
                Path.GetFullPath(path),
                parsed.GetValue(standard),
                RandomNumberGenerator.GetHexString(32, lowercase: true)
            );
            using var data = new ScratchFolder(Path.GetTempPath());
            var options = new ServiceOptions(new StoreOptions(data.Path))
            {
                Urls = "http://127.0.0.1:0",
                Rules = catalogue,
                RulesFolder = rules.FullPath(parsed),
                Local = local,
            };
            ServiceHost.Run(options, streams.Error).GetAwaiter().GetResult();
        });
        return command;
    }
}
