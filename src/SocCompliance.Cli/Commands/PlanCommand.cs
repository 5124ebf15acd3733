using System.CommandLine;
using SocCompliance.Authoring.Planning;
using SocCompliance.Checking;
using SocCompliance.Checking.Packs;
using SocCompliance.Formats.Bundles;
using SocCompliance.Reports.Exports;
using SocCompliance.Reports.Formats;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Guessing;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Cli.Commands;

/// <summary><c>soccheck plan</c>.</summary>
internal static class PlanCommand
{
    private const string Gold = "gold-standard",
        Verra = "verra-dsm",
        Vm0042 = "vm0042";

    public static Command Create(Streams streams) =>
        new(
            "plan",
            "Get the design right before the field work.\n\nExample: soccheck plan samples --margin-of-error 2 --sd 12"
        )
        {
            Folds(streams),
            Samples(streams),
        };

    private static Command Folds(Streams streams)
    {
        var samples = new Argument<string>("SAMPLES") { Description = "A table of samples with their coordinates." };
        var folds = new Option<int>("--folds")
        {
            Required = true,
            HelpName = "K",
            Description = "How many folds.",
        };
        var output = new Option<string>("--output")
        {
            Required = true,
            HelpName = "FILE",
            Description = "The CSV file to write: your table, with a fold column.",
        };
        var seed = new Option<int>("--seed")
        {
            HelpName = "N",
            Description = "The same seed gives the same folds.",
            DefaultValueFactory = _ => 1,
        };
        var round = new Option<string>("--round") { HelpName = "ID", Description = "Split only this round." };
        var (file, rules) = (new FileFlags(), new RulesFlag());
        var command = new Command(
            "folds",
            "Add a fold column that meets Gold Standard's Annex B. Exits with 1, and says why, where none does.\n\nExample: soccheck plan folds samples.csv --folds 10 --output folded.csv"
        )
        {
            samples,
            folds,
            output,
            seed,
            round,
            file.Sheet,
            file.Crs,
            rules,
        };
        command.SetAction(parsed =>
        {
            string path = parsed.GetRequiredValue(samples),
                target = parsed.GetRequiredValue(output);
            using Bundle source = Bundle.OfFile(path);
            if (
                Path.GetExtension(target).ToLowerInvariant() is not (".csv" or ".tsv" or ".txt")
                || Path.GetFullPath(target) == Path.GetFullPath(path)
            )
                throw new UsageException(
                    $"{target}: Name a .csv file other than the samples themselves, which stay as they are."
                );
            streams.Error.WriteLine(Terminal.Harmless($"The samples, from {path}:"));
            var guess = new FileGuesser(source, file.Read(parsed, path), new TerminalGuide(streams, streams.Error));
            SampleColumns table = guess.Table is null
                ? throw new UsageException($"{path}: It cannot be read without that.")
                : SampleReader.Read(source, [guess.Entry], DeclaredIds.None, project: null);
            var plan = new FoldPlan(
                table,
                parsed.GetValue(round),
                rules.Read(parsed).Find(Gold).Rules,
                parsed.GetValue(folds),
                parsed.GetValue(seed)
            );
            if (plan.Obstacle is { } obstacle)
            {
                streams.WriteError($"There is no such split. {obstacle}");
                return ExitCodes.Blocked;
            }

            char separator = guess.Table.Reading.Separator switch
            {
                "semicolon" => ';',
                "tab" => '\t',
                _ => ',',
            };
            OutputFile.Write(target, streams, bytes =>
                Csv.Write(bytes, TableCopy.With(source, guess.Entry, table, "fold", plan.FoldOfRow), separator)
            );
            streams.WriteText(streams.Output, terminal =>
            {
                terminal.Line(
                    $"Points within {plan.BeyondM} m of each other share a fold, which makes {plan.Groups} groups. The seed is {parsed.GetValue(seed)}."
                );
                plan.Sizes.ForEach(sizes =>
                    terminal.Line(
                        $"Points in each fold{(sizes.Round is null ? "" : $" of round {sizes.Round}")}: {string.Join(", ", sizes.Points)}."
                    )
                );
                terminal.Line(
                    $"Wrote {target}. A row with a fold is a validation sample: predict it from the other folds, and set its round's method to k-fold."
                );
            });
            return ExitCodes.Fine;
        });
        return command;
    }

    private static Command Samples(Streams streams)
    {
        var standard = new Option<string>("--standard")
        {
            Description = "By default it follows from the figures that you give.",
        }.AcceptOnlyFromAmong(Gold, Verra, Vm0042);
        var margin = new NumberFlag("--margin-of-error", "--margin")
        {
            HelpName = "T",
            Description = "Gold Standard: the wanted margin of error of the change, in t C/ha.",
        };
        var paired = new Option<bool>("--paired")
        {
            Description = "Gold Standard: the same sites are sampled again, and the spread is that of their changes.",
        };
        var effect = new NumberFlag("--effect", "--expected-effect")
        {
            HelpName = "T",
            Description =
                "Verra: the expected effect in t C/ha, which is the bias to detect. VM0042: the least change to detect.",
        };
        var sd = new NumberFlag("--sd")
        {
            HelpName = "T",
            Description =
                "The standard deviation in t C/ha: of the stocks for Gold Standard, of the model's errors for Verra, of the points' changes for VM0042.",
        };
        var variance = new NumberFlag("--variance") { HelpName = "T2", Description = "Its square, instead." };
        var rules = new RulesFlag();
        var command = new Command(
            "samples",
            "Give the number of samples that Gold Standard's Equations 6 and 7, Verra's Equation 8 or VM0042's Equation 2 ask for.\n\nExample: soccheck plan samples --margin-of-error 2 --sd 12 --paired\nExample: soccheck plan samples --effect 1.5 --sd 8"
        )
        {
            standard,
            margin,
            paired,
            effect,
            sd,
            variance,
            rules,
        };
        command.SetAction(parsed =>
        {
            string id = parsed.GetValue(standard) ?? (parsed.GetValue(effect) is null ? Gold : Verra);
            Option<double?> wanted = id == Gold ? margin : effect;
            double squared = (parsed.GetValue(sd), parsed.GetValue(variance)) switch
            {
                (> 0 and var root, null) => root * root,
                (null, { } given) => given,
                _ => 0,
            };
            if (
                parsed.GetValue(wanted) is not (> 1e-6 and < 1e6 and var size)
                || squared is not (> 0 and < 1e12)
                || parsed.GetValue(id == Gold ? effect : margin) is not null
                || (id != Gold && parsed.GetValue(paired))
            )
                throw new UsageException(
                    $"For {id}, give {wanted.Name} and either --sd or --variance, each above 0, and no flag of the other standard.\nSee: soccheck plan samples --help"
                );
            Pack pack = rules.Read(parsed).Find(id);
            string plan =
                id == Gold ? SamplePlan.ForMarginOfError(pack, size, squared, parsed.GetValue(paired))
                : id == Verra ? SamplePlan.ForBiasTest(pack, size, squared)
                : SamplePlan.ForDetectableChange(pack, size, squared);
            streams.WriteText(streams.Output, terminal => terminal.Line(plan));
        });
        return command;
    }
}
