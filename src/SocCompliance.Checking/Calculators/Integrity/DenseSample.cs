using SocCompliance.Checking.Subjects;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Declarations;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.Integrity;

/// <summary>A sample, with the carbon that each centimetre of it is said to hold.</summary>
internal sealed class DenseSample(Sample sample, ProjectDeclaration project) : SampleRow(sample)
{
    [FromData(
        "stocks and depths, for the most carbon in a centimetre of any layer or of the prediction",
        Unit = "t C/ha per cm"
    )]
    public double? CarbonPerCm
    {
        get
        {
            double? depth = Sample.BottomCm - Sample.TopCm ?? project.BottomCm - project.TopCm;
            double? most = Sample.Predicted / depth;
            foreach (SoilLayer layer in Sample.Layers)
            {
                if (layer.Stock / (layer.ThicknessCm ?? depth) is { } own && !(own <= most))
                    most = own;
            }

            return most;
        }
    }
}
