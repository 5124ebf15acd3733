using System.CommandLine;
using SocCompliance.Authoring.Starting;
using SocCompliance.Checking;
using SocCompliance.Checking.Packs;
using SocCompliance.Reports.Formats;
using SocCompliance.Submissions.Filings;

namespace SocCompliance.Cli.Commands;

/// <summary><c>soccheck init</c>.</summary>
internal static class InitCommand
{
    public static Command Create(Streams streams)
    {
        var folder = new Argument<string>("DIR") { Description = "The folder for the new bundle." };
        var standards = new Option<string[]>("--standard")
        {
            Required = true,
            HelpName = "ID",
            Description =
                $"One of {string.Join(", ", Catalogue.BuiltIn.Ids)}, or of --rules. ID@VERSION picks a version. May be repeated.",
        };
        var from = new Option<string>("--from")
        {
            HelpName = "FOLDER",
            Description = "A filing as it arrived, or a zip of one. Its files are worked out and copied.",
        };
        var like = new Option<string>("--like")
        {
            HelpName = "BUNDLE",
            Description = "With --from: reuse this bundle's mappings for tables with the same headers.",
        };
        var samples = new Option<string>("--samples")
        {
            HelpName = "FILE",
            Description = "Your table of samples, as it is.",
        };
        var parcels = new Option<string>("--parcels") { HelpName = "FILE", Description = "Your fields' boundaries." };
        var observations = new Option<string>("--observations")
        {
            HelpName = "FILE",
            Description = "For SOCIALCARBON: the measured practice effects.",
        };
        var name = new Option<string>("--name")
        {
            HelpName = "TEXT",
            Description = "The project's name; the folder's by default.",
        };
        var depth = new Option<string>("--depth")
        {
            HelpName = "TOP-BOTTOM",
            Description = "The project's depth in cm, such as 0-30.",
        };
        var layer = new Option<string>("--layer")
        {
            HelpName = "NAME",
            Description = "The layer that holds the parcels.",
        };
        var (file, rules) = (new FileFlags(), new RulesFlag());
        var command = new Command(
            "init",
            "Start a bundle from your own files. Each guess is printed, and nothing is overwritten.\n\nExample: soccheck init my-project --standard ecometric --from filing\nExample: soccheck init my-project --standard gold-standard --samples cores.xlsx --parcels fields.shp"
        )
        {
            folder,
            standards,
            from,
            like,
            samples,
            parcels,
            observations,
            name,
            depth,
            file.Sheet,
            layer,
            file.Crs,
            rules,
        };
        command.SetAction(parsed =>
        {
            string target = parsed.GetRequiredValue(folder) is { Length: > 0 } given
                ? given
                : throw new UsageException("Name the folder for the new bundle.");
            double[]? depthCm = parsed.GetValue(depth) is { } range ? NewBundle.Depth(range) : null;
            NewBundle.RefuseOccupied(target);
            using var output = new StreamWriter(streams.Output, leaveOpen: true) { NewLine = "\n" };
            Catalogue catalogue = rules.Read(parsed);
            List<Pack> asked = catalogue.FindAll(parsed.GetRequiredValue(standards));
            var bundle = new NewBundle(asked, catalogue, new TerminalGuide(streams, output));
            string? filing = parsed.GetValue(from);
            if (filing is null && parsed.GetValue(like) is not null)
                throw new UsageException("--like: It reuses mappings for a folder. Name that folder with --from.");
            if (
                filing is not null
                && Array.Find([samples, parcels, observations, file.Sheet, layer], option =>
                    parsed.GetValue(option) is not null
                )
                    is { } single
            )
                throw new UsageException(
                    $"{single.Name}: It is for single files, and --from takes a whole folder. Give one of the two."
                );
            foreach (
                Option<string> option in new[] { samples, parcels, observations }.Where(option =>
                    parsed.GetValue(option) is not null
                )
            )
            {
                string path = parsed.GetRequiredValue(option);
                output.WriteLine(Terminal.Harmless($"The {option.Name[2..]}, from {path}:"));
                bundle.Add(
                    option.Name[2..],
                    path,
                    file.Read(parsed, path) with
                    {
                        Sheet = option == samples ? parsed.GetValue(file.Sheet) : parsed.GetValue(layer),
                    }
                );
            }

            string project = new[] { parsed.GetValue(name), new DirectoryInfo(target).Name }.FirstOrDefault(text =>
                !string.IsNullOrWhiteSpace(text)
            )
                ?? "Project";
            output.WriteLine(Terminal.Harmless($"The project, \"{project}\":"));
            if (filing is null)
            {
                bundle.Write(target, project, depthCm);
            }
            else
            {
                EarlierMappings? earlier = parsed.GetValue(like) is { } other ? new EarlierMappings(other) : null;
                var hints = new FilingHints(catalogue.WordsOf(asked))
                {
                    Like = earlier,
                    Crs = parsed.GetValue(file.Crs),
                };
                bundle.WriteFrom(filing, target, project, depthCm, hints);
            }

            output.WriteLine(
                Terminal.Harmless(
                    $"Wrote {Path.Combine(target, "submission.json")}, where you can correct any guess, and {Path.Combine(target, bundle.OutlineFile)}, to write your evidence in."
                )
            );
            output.WriteLine(
                Terminal.Harmless($"Next: soccheck check {Streams.Quoted(target)}{rules.AsTyped(parsed)}")
            );
        });
        return command;
    }
}
