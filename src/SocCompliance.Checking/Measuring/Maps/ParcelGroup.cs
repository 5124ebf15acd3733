using SocCompliance.Submissions.Parcels;

namespace SocCompliance.Checking.Measuring.Maps;

/// <summary>Some of the parcels that have a shape, in the file's order. Groups with the same members are equal.</summary>
internal sealed class ParcelGroup(IEnumerable<Parcel> parcels) : IEquatable<ParcelGroup>
{
    public IReadOnlyList<Parcel> Members { get; } = [.. parcels.Where(parcel => parcel.Shape is not null)];

    public bool IsEmpty => Members.Count == 0;

    public ParcelGroup Where(Func<Parcel, bool> test) => new(Members.Where(test));

    public bool Equals(ParcelGroup? other) => other is not null && Members.SequenceEqual(other.Members);

    public override bool Equals(object? obj) => Equals(obj as ParcelGroup);

    public override int GetHashCode() => Members.Count;
}
