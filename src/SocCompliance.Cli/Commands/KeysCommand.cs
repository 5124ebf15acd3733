using System.CommandLine;
using SocCompliance.Reports.Formats;
using SocCompliance.Rules.Findings;
using SocCompliance.Service;
using SocCompliance.Service.Ledger;
using SocCompliance.Service.Store;

namespace SocCompliance.Cli.Commands;

/// <summary><c>soccheck keys</c>.</summary>
internal static class KeysCommand
{
    public static Command Create(Streams streams)
    {
        var store = new StoreFlags();
        var name = new Argument<string>("NAME")
        {
            Description = "Whose key it is. Their uploads and decisions carry this name.",
        };
        var role = new Option<string>("--role")
        {
            Required = true,
            Description =
                "A submitter uploads, an auditor decides, a registry waives and issues, and an administrator manages keys.",
        }.AcceptOnlyFromAmong(Words.All<Role>());
        var organisation = new Option<string>("--organisation")
        {
            Required = true,
            HelpName = "ORG",
            Description = "Whom they work for.",
        };
        var add = new Command(
            "add",
            "Make a key, and print it last. It cannot be shown again.\n\nExample: soccheck keys add ci --role submitter --organisation Growers"
        )
        {
            name,
            role,
            organisation,
        };
        add.SetAction(parsed => Print(streams, store.Read(parsed), keys =>
            {
                var (key, secret) = keys.Add(
                    parsed.GetRequiredValue(name),
                    parsed.GetRequiredValue(organisation),
                    Words.Parse<Role>(parsed.GetValue(role))!.Value
                );
                streams.Error.WriteLine(
                    Terminal.Harmless($"Made {Describe(key)}. Only its hash is kept, so copy it now:")
                );
                return [secret];
            }));

        var list = new Command("list", "List the keys.\n\nExample: soccheck keys list");
        list.SetAction(parsed =>
            Print(streams, store.Read(parsed), keys => keys.All().Select(Describe).DefaultIfEmpty("There are no keys."))
        );

        var id = new Argument<string>("KEY") { Description = "The key's id, or its name if no other key has that." };
        var revoke = new Command(
            "revoke",
            "Stop a key from working, at once. What was done with it stays.\n\nExample: soccheck keys revoke ci"
        )
        {
            id,
        };
        revoke.SetAction(parsed =>
            Print(streams, store.Read(parsed), keys => [Describe(keys.Revoke(parsed.GetRequiredValue(id)))])
        );
        var rotate = new Command(
            "rotate",
            "Sign the gate's answers with a new key from now on. Earlier signatures stay good.\n\nExample: soccheck keys rotate"
        );
        rotate.SetAction(parsed =>
        {
            using StoreContext data = Databases.Open(store.Read(parsed));
            streams.Error.WriteLine(
                $"Answers are now signed with key {new Signatures(data).Rotate().GetAwaiter().GetResult()}."
            );
        });

        return new Command("keys", "Manage the service's keys.\n\nExample: soccheck keys list")
        {
            store.Data,
            store.Database,
            add,
            list,
            revoke,
            rotate,
        };
    }

    private static string Describe(AccessKey key) =>
        $"{key.Id}  {key.Signature}, {key.Role.Word()}, of {key.At:yyyy-MM-dd}{(key.RevokedAt is { } revoked ? $", revoked {revoked:yyyy-MM-dd}" : "")}";

    private static void Print(Streams streams, StoreOptions options, Func<AccessKeys, IEnumerable<string>> work)
    {
        using StoreContext store = Databases.Open(options);
        using var output = new StreamWriter(streams.Output, leaveOpen: true);
        foreach (string line in work(new AccessKeys(store)))
            output.WriteLine(Terminal.Harmless(line));
    }
}
