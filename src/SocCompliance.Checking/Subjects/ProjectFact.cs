using System.Runtime.InteropServices;
using SocCompliance.Checking.Measuring;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Subjects;

/// <summary>What every standard can ask of the project.</summary>
internal class ProjectFact(Study study) : Fact
{
    private readonly Lazy<string?> _commonestMethod = new(() => Commonest(study.Samples, sample => sample.Method));

    [Declared("the sampling rounds (rounds)")]
    public int RoundCount => study.Rounds.Count;

    [FromData("whether there is a table of samples")]
    public bool HasSamples => study.HasSamples;

    [FromData("the parcels as polygons (files.parcels)")]
    public double? AreaHa => study.AreaHa;

    [FromData("the parcels (files.parcels)")]
    public IEnumerable<ParcelRow> Parcels => study.Parcels.Select(parcel => new ParcelRow(parcel));

    [FromData("the samples (files.samples)")]
    public IEnumerable<SampleRow> AllSamples => study.SampleRows;

    [FromData("the calibration or tuning samples (files.samples)")]
    public IEnumerable<SampleRow> CalibrationSamples => study.RowsOf(study.Training.Samples);

    [FromData("the samples (files.samples)")]
    public int? CalibrationCount => study.HasSamples ? study.Training.Samples.Count : null;

    [FromData("the samples' laboratory method (method)")]
    public string? CommonestMethod => _commonestMethod.Value;

    protected Study Study => study;

    protected Declaration Declaration => study.Declaration;

    protected ProjectDeclaration Project => Declaration.Project;

    /// <summary>The value that most samples have, against which the others are the odd ones. A tie goes to the least.</summary>
    public static T? Commonest<T>(IEnumerable<Sample> samples, Func<Sample, T?> valueOf)
    {
        var counts = new Dictionary<object, int>();
        foreach (Sample sample in samples)
        {
            if (valueOf(sample) is { } value)
                CollectionsMarshal.GetValueRefOrAddDefault(counts, value, out _)++;
        }

        return counts.Count == 0
            ? default
            : (T)
                counts.Keys.Max(
                    Comparer<object>.Create(
                        (a, b) =>
                            counts[a] != counts[b] ? counts[a] - counts[b]
                            : b is string text ? string.CompareOrdinal(text, (string)a)
                            : ((IComparable)b).CompareTo(a)
                    )
                )!;
    }

    protected IEnumerable<T>? Rows<T>(Func<Sample, T> row) => study.HasSamples ? study.Samples.Select(row) : null;
}
