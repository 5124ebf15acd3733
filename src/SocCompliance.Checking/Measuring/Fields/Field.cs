using SocCompliance.Submissions.Fields;
using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Checking.Measuring.Fields;

/// <summary>A field of a round: the first row with its id, and its parcel if the parcels file has it.</summary>
internal sealed record Field(string Id, FieldMean Row, Parcel? Parcel)
{
    /// <summary>Ids that differ only in letter case are one field's.</summary>
    public static StringComparer Ids => StringComparer.OrdinalIgnoreCase;

    public bool IsBaseline => Parcel?.IsBaseline == true;
}
