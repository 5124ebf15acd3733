using System.Runtime.InteropServices;
using SocCompliance.Checking.Measuring;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Subjects;

/// <summary>What every standard can ask of the project.</summary>
internal abstract class ProjectFact(Study study) : Fact
{
    private readonly Lazy<string?> _commonestMethod = new(() => Commonest(study.Samples, sample => sample.Method));

    [Declared("the project's developer (project.developer)")]
    public string? Developer => Project.Developer;

    [Declared("the project's start (project.startDate)")]
    public DateOnly? ProjectStart => Project.StartDate;

    [Declared("the project's depth (project.depthCm)")]
    public double? ProjectTopCm => Project.TopCm;

    [Declared("the project's depth (project.depthCm)")]
    public double? ProjectBottomCm => Project.BottomCm;

    [Declared("the model's name (model.name)")]
    public string? ModelName => Declaration.Model.Name;

    [Declared("the model's version (model.version)")]
    public string? ModelVersion => Declaration.Model.Version;

    [Declared("whether the model is stochastic (model.stochastic)")]
    public bool? Stochastic => Declaration.Model.Stochastic;

    [Declared("the model's seed (model.seed)")]
    public double? ModelSeed => Declaration.Model.Seed;

    [Declared("the model's prediction unit (model.predictionUnit)")]
    public string? PredictionUnit => Declaration.Model.PredictionUnit;

    [Declared("the sampling design (sampling.design)")]
    public string? Design => Declaration.Sampling.Design;

    [Declared("the sampling unit (sampling.unit)")]
    public string? SamplingUnit => Declaration.Sampling.Unit;

    [Declared("whether the laboratory is accredited (laboratory.accredited)")]
    public bool? LaboratoryAccredited => Declaration.LaboratoryAccredited;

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

        return counts.Count == 0 ? default : (T)counts.Keys.Max(Comparer<object>.Create((a, b) =>
            counts[a] != counts[b] ? counts[a] - counts[b] : b is string text ? string.CompareOrdinal(text, (string)a) : ((IComparable)b).CompareTo(a)))!;
    }

    protected IEnumerable<T>? Rows<T>(Func<Sample, T> row) => study.HasSamples ? study.Samples.Select(row) : null;
}
