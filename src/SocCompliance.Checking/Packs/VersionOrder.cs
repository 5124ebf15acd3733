using System.Text.RegularExpressions;

namespace SocCompliance.Checking.Packs;

/// <summary>Puts versions oldest first: 1.9 before 1.10, and 2.0-draft before 2.0.</summary>
internal sealed partial class VersionOrder : IComparer<string>
{
    private const int WidestNumber = 20;

    public static VersionOrder Instance { get; } = new();

    public int Compare(string? x, string? y) => string.CompareOrdinal(SortKey(x!), SortKey(y!));

    /// <summary>A dash sorts before the closing mark, and that before a dot and a digit.</summary>
    private static string SortKey(string version) =>
        Digits().Replace(version, number => number.Value.PadLeft(WidestNumber, '0')) + ".";

    [GeneratedRegex("[0-9]+")]
    private static partial Regex Digits();
}
