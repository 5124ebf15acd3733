using SocCompliance.Checking.Measuring;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Subjects.Groups;

/// <summary>Rows that a pack can group.</summary>
/// <param name="Name">What <c>rows</c> calls them.</param>
/// <param name="Needs">Completes "Needs …" where there is no such table.</param>
/// <param name="RowType">Its inputs are the columns.</param>
/// <param name="Rows">Null where there is no such table.</param>
internal sealed record RowSource(string Name, string Needs, Type RowType, Func<Study, IEnumerable<Row>?> Rows)
{
    public static IReadOnlyList<RowSource> All { get; } =
    [
        OfSamples("samples", _ => true),
        OfSamples("validation", sample => sample.IsValidation),
        OfSamples("calibration", sample => !sample.IsValidation),
        new("parcels", "the parcels (files.parcels)", typeof(GroupedParcel), study =>
            study.Submission.Parcels?.All.Select(parcel => new GroupedParcel(study, parcel))
        ),
    ];

    public bool HasStatistics => RowType == typeof(GroupedSample);

    private static RowSource OfSamples(string name, Func<Sample, bool> belongs) =>
        new(name, "the samples (files.samples)", typeof(GroupedSample), study =>
            study.Submission.Samples?.All.Where(belongs).Select(sample => new GroupedSample(sample))
        );
}
