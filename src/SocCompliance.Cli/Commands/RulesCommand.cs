using System.CommandLine;
using SocCompliance.Checking;
using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Packs;
using SocCompliance.Reports.Catalogues;
using SocCompliance.Rules.Model;

namespace SocCompliance.Cli.Commands;

/// <summary><c>soccheck rules</c>.</summary>
internal static class RulesCommand
{
    public static Command Create(Streams streams) =>
        new("rules", "Look at the rules, and test your own.\n\nExample: soccheck rules explain gs.separation")
        {
            List(streams),
            Explain(streams),
            Facts(streams),
            RulesTestCommand.Create(streams),
            RulesNewCommand.Create(streams),
            Schema(streams),
        };

    private static Command List(Streams streams)
    {
        var standard = new Option<string>("--standard")
        {
            HelpName = "ID",
            Description = "Only this standard's rules, with those for every submission.",
        };
        var format = new Option<string>("--format")
        {
            Description = "The list's format; text by default.",
        }.AcceptOnlyFromAmong("text", "json", "markdown");
        var rules = new RulesFlag();
        var command = new Command("list", "List the rules.\n\nExample: soccheck rules list --standard gold-standard")
        {
            standard,
            format,
            rules,
        };
        command.SetAction(parsed =>
        {
            Catalogue catalogue = rules.Read(parsed);
            List<Pack> packs = parsed.GetValue(standard) is { } id
                ? [catalogue.Data, catalogue.Find(id)]
                : [.. catalogue.Packs];
            using var page = new StreamWriter(streams.Output, leaveOpen: true);
            if (parsed.GetValue(format) == "json")
                RuleListing.WriteJson(packs, streams.Output);
            else if (parsed.GetValue(format) == "markdown")
                RuleManual.Write(packs, page);
            else
                streams.WriteText(streams.Output, terminal => RuleListing.WriteList(packs, terminal));
        });
        return command;
    }

    private static Command Explain(Streams streams)
    {
        var (id, rules) = (new Argument<string>("RULE") { Description = "A rule's id." }, new RulesFlag());
        var command = new Command(
            "explain",
            "Show what a rule tests, and what it reads.\n\nExample: soccheck rules explain gs.separation"
        )
        {
            id,
            rules,
        };
        command.SetAction(parsed =>
        {
            Catalogue catalogue = rules.Read(parsed);
            string wanted = parsed.GetRequiredValue(id);
            Rule rule = catalogue.FindRule(wanted)
                ?? throw new UsageException(
                    $"'{wanted}' is not a rule. {(catalogue.NearestRule(wanted) is { } nearest ? $"Did you mean '{nearest}'?" : "See: soccheck rules list")}"
                );
            streams.WriteText(streams.Output, terminal => RuleListing.WriteExplanation(rule, terminal));
        });
        return command;
    }

    private static Command Facts(Streams streams)
    {
        var standard = new Option<string>("--standard")
        {
            HelpName = "ID",
            Description = "Only this standard's facts; 'data' gives those of the rules for every submission.",
        };
        var format = new Option<string>("--format")
        {
            Description = "The list's format; text by default.",
        }.AcceptOnlyFromAmong("text", "json");
        var rules = new RulesFlag();
        var command = new Command(
            "facts",
            "List what a rule can read, with types and units.\n\nExample: soccheck rules facts --standard gold-standard"
        )
        {
            standard,
            format,
            rules,
        };
        command.SetAction(parsed =>
        {
            Catalogue catalogue = rules.Read(parsed);
            var listing = new FactListing(
                parsed.GetValue(standard) switch
                {
                    null => catalogue.Standards.Select(each => each.Default).Prepend(catalogue.Data),
                    DataChecks.Id => [catalogue.Data],
                    var id => [catalogue.Find(id)],
                }
            );
            if (parsed.GetValue(format) == "json")
                listing.WriteJson(streams.Output);
            else
                streams.WriteText(streams.Output, listing.WriteText);
        });
        return command;
    }

    private static Command Schema(Streams streams)
    {
        var rules = new RulesFlag();
        const string Description =
            "Print the JSON Schema of submission.json, for editors.\n\n"
            + "Example: soccheck rules schema > submission.schema.json";
        var command = new Command("schema", Description) { rules };
        command.SetAction(parsed =>
            streams.Output.Write(System.Text.Encoding.UTF8.GetBytes(SubmissionSchema.Text(rules.Read(parsed))))
        );
        return command;
    }
}
