using SocCompliance.Formats;
using SocCompliance.Formats.Bundles;
using SocCompliance.Formats.Evidence;
using SocCompliance.Formats.Tables;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Fields;
using SocCompliance.Submissions.FiledReports;
using SocCompliance.Submissions.Maps;
using SocCompliance.Submissions.Merging;
using SocCompliance.Submissions.Observations;
using SocCompliance.Submissions.Parcels;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Submissions;

/// <summary>Everything that a bundle holds, typed. A file that the submission does not name is null.</summary>
internal sealed class Submission
{
    /// <exception cref="BundleException">A named file is absent, unreadable or ambiguous.</exception>
    public Submission(
        Bundle bundle,
        Declaration declaration,
        FurtherColumns? further = null,
        Func<ReportLabels>? labels = null
    )
    {
        Bundle = bundle;
        Declaration = declaration;
        Ids = new DeclaredIds(declaration);
        var files = declaration.Files;

        // Results are taken in a fixed order, so a bundle with two faults always gets the same refusal.
        var parcels = Task.Run(() =>
            files.Parcels is { } entry
                ? ParcelSet.Read(bundle, entry, Ids, [.. Parcel.Columns, .. further?.Parcels ?? []])
                : null
        );
        var samples = Task.Run(() =>
            files.Samples is { } entries
                ? SampleReader.Read(bundle, entries, Ids, declaration.Project, further?.Samples)
                : null
        );
        var evidence = Task.Run(() => ReadEvidence(bundle, declaration));
        Task.WhenAll(parcels, samples, evidence)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing)
            .GetAwaiter()
            .GetResult();
        Parcels = parcels.GetAwaiter().GetResult();
        Exclusions = files.Exclusions is { } exclusions
            ? ParcelSet.Read(bundle, exclusions, Ids, [Column.Label("id"), new Column("geometry")])
            : null;
        Samples = samples.GetAwaiter().GetResult() is { } columns
            ? new SampleSet(columns, declaration, Ids, Parcels)
            : null;
        Observations = files.Observations is { } observations ? new ObservationSet(bundle, observations) : null;
        Evidence = evidence.GetAwaiter().GetResult();
        Maps = declaration.Rounds.ToDictionary(round => round.Id, round => new RoundMaps(bundle, round.Maps));
        FieldMeans = FieldMeanTable.ReadAll(bundle, declaration);
        Reports = new ReportSet(bundle, declaration, labels);
    }

    /// <summary>Its files can be read only while it is open.</summary>
    public Bundle Bundle { get; }

    public Declaration Declaration { get; }

    public DeclaredIds Ids { get; }

    public ParcelSet? Parcels { get; }

    public ParcelSet? Exclusions { get; }

    public SampleSet? Samples { get; }

    public ObservationSet? Observations { get; }

    /// <summary>By round. Their pixels can be read only while the bundle is open.</summary>
    public IReadOnlyDictionary<string, RoundMaps> Maps { get; }

    /// <summary>By round, for the rounds that have them.</summary>
    public IReadOnlyDictionary<string, FieldMeanTable> FieldMeans { get; }

    public ReportSet Reports { get; }

    /// <summary>By the keys of <see cref="Declaration.Evidence"/>.</summary>
    public IReadOnlyDictionary<string, ResolvedEvidence> Evidence { get; }

    /// <summary>One for each table that may be put together from several files.</summary>
    public IEnumerable<MergeLog> MergeLogs =>
        new[] { Samples?.Log, Observations?.Log }
            .OfType<MergeLog>()
            .Concat(FieldMeans.Values.Select(fields => fields.Log));

    /// <summary>Each file's rows, as they were read.</summary>
    public IEnumerable<Table> Tables =>
        MergeLogs.SelectMany(log => log.Sources).Concat(new[] { Parcels?.Table, Exclusions?.Table }.OfType<Table>());

    public IReadOnlyList<InputReading> Readings =>
        [
            .. Tables.Select(table => table.Reading),
            .. Maps.Values.SelectMany(maps => maps.Readings),
            .. Reports.Readings,
        ];

    private static Dictionary<string, ResolvedEvidence> ReadEvidence(Bundle bundle, Declaration declaration)
    {
        var reader = new EvidenceReader(bundle);
        return declaration.Evidence.ToDictionary(entry => entry.Key, entry => reader.Resolve(entry.Key, entry.Value));
    }
}
