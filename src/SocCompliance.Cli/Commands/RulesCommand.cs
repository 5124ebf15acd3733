using System.CommandLine;
using SocCompliance.Reports.Catalogues;
using SocCompliance.Rules.Model;
using SocCompliance.Standards;
using SocCompliance.Standards.Data;

namespace SocCompliance.Cli.Commands;

/// <summary><c>soccheck rules</c>.</summary>
internal static class RulesCommand
{
    public static Command Create(Streams streams) => new("rules", "Look at the rules.\n\nExample: soccheck rules explain gs.separation") { List(streams), Explain(streams) };

    private static Command List(Streams streams)
    {
        var standard = new Option<string>("--standard") { HelpName = "ID", Description = "Only this standard's rules, with those for every submission." };
        var format = new Option<string>("--format") { Description = "The list's format; text by default." }.AcceptOnlyFromAmong("text", "json", "markdown");
        var command = new Command("list", "List the rules.\n\nExample: soccheck rules list --standard gold-standard") { standard, format };
        command.SetAction(parsed =>
        {
            Catalogue catalogue = Catalogue.BuiltIn;
            List<(string, RulePack)> packs = parsed.GetValue(standard) is { } id ? [(DataChecks.Id, catalogue.DataPack), (id, catalogue.Pack(Catalogue.Find(id)))] : [.. catalogue.Packs];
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
        var id = new Argument<string>("RULE") { Description = "A rule's id." };
        var command = new Command("explain", "Show what a rule tests, and what it reads.\n\nExample: soccheck rules explain gs.separation") { id };
        command.SetAction(parsed =>
        {
            Catalogue catalogue = Catalogue.BuiltIn;
            string wanted = parsed.GetRequiredValue(id);
            Rule rule = catalogue.FindRule(wanted)
                ?? throw new UsageException($"'{wanted}' is not a rule. {(catalogue.NearestRule(wanted) is { } nearest ? $"Did you mean '{nearest}'?" : "See: soccheck rules list")}");
            streams.WriteText(streams.Output, terminal => RuleListing.WriteExplanation(rule, terminal));
        });
        return command;
    }
}
