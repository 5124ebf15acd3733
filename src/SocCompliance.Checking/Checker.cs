using System.Globalization;
using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Documents;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Packs;
using SocCompliance.Checking.Results;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Metrics;
using SocCompliance.Rules.Findings;
using SocCompliance.Submissions;
using SocCompliance.Submissions.FiledReports;

namespace SocCompliance.Checking;

/// <summary>Says which stage a check is at, and the share of that stage that is done if it is known.</summary>
internal delegate void ProgressReport(string stage, double? done);

/// <summary>The way through: read the bundle, measure it, and run the rules on the facts.</summary>
internal static class Checker
{
    /// <param name="path">A folder or a zip. If it has no <c>submission.json</c>, one is guessed for the standards that are named.</param>
    /// <param name="standards">Each an id or <c>ID@VERSION</c>. If there are none, those that the bundle declares.</param>
    /// <param name="catalogue">The rules; the built-in ones by default.</param>
    /// <param name="progress">Told what is being done.</param>
    /// <exception cref="BundleException">The bundle cannot be read.</exception>
    /// <exception cref="UsageException">A standard is not known.</exception>
    public static Assessment Check(
        string path,
        IReadOnlyCollection<string>? standards = null,
        Catalogue? catalogue = null,
        ProgressReport? progress = null
    )
    {
        // The same bundle gives the same bytes, whatever the host's locale.
        CultureInfo hostCulture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            catalogue ??= Catalogue.BuiltIn;
            standards ??= [];
            LoadAhead([catalogue.Data, .. standards.Select(name => catalogue.Find(name))]);
            using Bundle bundle = Bundle.Open(path, mayBeFiling: standards.Count > 0);
            return Check(
                bundle,
                CheckScope.Of(bundle, Filing.NameOf(path), standards, catalogue),
                catalogue,
                progress ?? ((_, _) => { })
            );
        }
        finally
        {
            CultureInfo.CurrentCulture = hostCulture;
        }
    }

    /// <summary>Starts loading what every check needs, for a caller that has something else to do first.</summary>
    public static void Prepare() => Cores.Ahead(() => Catalogue.BuiltIn.Data.Rules);

    /// <summary>The rules load while the bundle is read. Whatever goes wrong there is thrown again where they are used.</summary>
    private static void LoadAhead(IEnumerable<Pack> packs)
    {
        foreach (Pack pack in packs)
            Cores.Ahead(() => pack.Rules.Compiled());
    }

    public static Assessment Check(Bundle bundle, CheckScope scope, Catalogue catalogue, ProgressReport progress)
    {
        LoadAhead(scope.Checked);
        var digests = Task.Run(bundle.Digests);
        var submission = new Submission(bundle, scope.Declaration, scope.Columns, () =>
            LabelsOf(scope.Checked, catalogue)
        );
        var study = new Study(
            submission,
            DataChecks.ThresholdsOf(catalogue.Data.ArgumentsOf(DataChecks.Name)),
            FiledFigures.Merge(submission, scope.Checked),
            progress
        );
        var measured = new Measurement(study, scope.Checked, catalogue);

        progress("Running the rules", null);
        EvidenceLookup evidence = (rule, subject) =>
            FindEvidence(submission, $"{rule}@{subject}") ?? FindEvidence(submission, rule);
        PackFindings[] findings = Cores.Map(measured.Facts, each => new PackFindings(
            each.Pack.Id,
            each.Pack.Rules,
            each.Pack.Rules.Run(each.Facts, evidence)
        )
        {
            ClaimsChange = each.Pack.Settings.Claim.Count > 0,
        });
        findings = EvidenceSuggestions.AddTo(findings, submission);
        return new Assessment(study, digests.GetAwaiter().GetResult(), findings[0], findings[1..], measured.Recomputed)
        {
            Tables =
            [
                .. SharedFigures.Tables(study),
                .. measured.Recomputed.Calculations.SelectMany(calculation => calculation.Tables),
                .. FiledFigures.Tables(submission.Reports),
                .. EvidenceSuggestions.Tables(findings),
            ],
            Claims = measured.Claims,
            FileUses = FileUse.Of(bundle, submission),
            IsGuessed = !bundle.HasDeclaration,
            Sections = scope.Sections,
        };
    }

    private static ReportLabels LabelsOf(IEnumerable<Pack> standards, Catalogue catalogue) =>
        new(standards.SelectMany(pack => catalogue.WordsOf([pack]).Files.Select(file => (pack.Id, file))));

    private static Evidence? FindEvidence(Submission submission, string key) =>
        submission.Evidence.TryGetValue(key, out var resolved)
            ? new Evidence(submission.Declaration.Evidence[key], resolved.Problem, resolved.Text)
            : null;
}
