using System.Globalization;
using SocCompliance.Checking.Calculators.Integrity;
using SocCompliance.Checking.Exhibits;
using SocCompliance.Checking.Measuring;
using SocCompliance.Checking.Packs;
using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Metrics;
using SocCompliance.Rules.Findings;
using SocCompliance.Submissions;
using SocCompliance.Submissions.Declarations;

namespace SocCompliance.Checking;

/// <summary>Says which stage a check is at, and the share of that stage that is done if it is known.</summary>
internal delegate void ProgressReport(string stage, double? done);

/// <summary>The way through: read the bundle, measure it, and run the rules on the facts.</summary>
internal static class Checker
{
    /// <param name="path">A folder or a zip. If it has no <c>submission.json</c>, one is guessed for the standards that are named.</param>
    /// <param name="standardIds">The standards to check against; if there are none, those that the bundle declares.</param>
    /// <param name="catalogue">The rules; the built-in ones by default.</param>
    /// <param name="progress">Told what is being done.</param>
    /// <exception cref="BundleException">The bundle cannot be read.</exception>
    /// <exception cref="UsageException">A standard is not known.</exception>
    public static Assessment Check(string path, IReadOnlyCollection<string>? standardIds = null, Catalogue? catalogue = null, ProgressReport? progress = null)
    {
        // The same bundle gives the same bytes, whatever the host's locale.
        CultureInfo hostCulture = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        try
        {
            var asked = standardIds?.Select(Catalogue.Find).ToList() ?? [];
            using Bundle bundle = Bundle.Open(path, mayBeFiling: asked.Count > 0);
            return Check(bundle, Filing.NameOf(path), asked, catalogue ?? Catalogue.BuiltIn, progress ?? ((_, _) => { }));
        }
        finally
        {
            CultureInfo.CurrentCulture = hostCulture;
        }
    }

    /// <summary>Starts loading what every check needs, for a caller that has something else to do first.</summary>
    public static void Prepare() => Cores.Ahead(() => Catalogue.BuiltIn.DataPack);

    private static Assessment Check(Bundle bundle, string name, List<Standard> asked, Catalogue catalogue, ProgressReport progress)
    {
        // The rules load while the bundle is read. Whatever goes wrong there is thrown again where they are used.
        Cores.Ahead(() => catalogue.DataPack.Compiled());
        asked.ForEach(standard => Cores.Ahead(() => catalogue.Pack(standard).Compiled()));
        Declaration declaration = bundle.HasDeclaration ? Declaration.Read(bundle) : Filing.Guess(bundle, name, asked, catalogue);
        var standards = Catalogue.Standards.Where(standard => asked.Count > 0 ? asked.Contains(standard) : declaration.Standards.ContainsKey(standard.Id)).ToList();
        standards.ForEach(standard => Cores.Ahead(() => catalogue.Pack(standard).Compiled()));
        var digests = Task.Run(bundle.Digests);

        var submission = new Submission(bundle, declaration);
        var study = new Study(submission, catalogue.DataPack, progress);
        EvidenceLookup evidence = (rule, subject) => FindEvidence(submission, $"{rule}@{subject}") ?? FindEvidence(submission, rule);
        var measured = standards.ConvertAll(standard => (standard.Id, Pack: catalogue.Pack(standard), Facts: standard.Measure(study, catalogue.Pack(standard))));

        // The data's facts come last, since they compare the reported figures with every standard's.
        progress("Running the rules", null);
        measured.Insert(0, (DataChecks.Id, catalogue.DataPack, DataChecks.Facts(study, standards, catalogue)));
        PackFindings[] findings = Cores.Map(measured, pack => new PackFindings(pack.Id, pack.Pack, pack.Pack.Run(pack.Facts, evidence)));
        return new Assessment(declaration.Project.Name, digests.GetAwaiter().GetResult(), findings[0], findings[1..], study.Metrics, submission.Readings)
        {
            Tables = study.Tables,
            FileUses = FileUse.Of(bundle, submission),
            Joins = [.. submission.MergeLogs.SelectMany(log => log.Joins)],
            IsGuessed = !bundle.HasDeclaration,
            Reported = declaration.Reported,
            Plots = SharedPlots.Of(study).Concat(study.Plots.SelectMany(plots => plots())),
            Map = SiteMap.Of(submission),
            Samples = SampleTable.Rows(study),
        };
    }

    private static Evidence? FindEvidence(Submission submission, string key) =>
        submission.Evidence.TryGetValue(key, out var resolved) ? new Evidence(submission.Declaration.Evidence[key], resolved.Problem, resolved.Text) : null;
}
