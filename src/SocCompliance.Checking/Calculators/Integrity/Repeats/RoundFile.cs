using SocCompliance.Checking.Measuring;
using SocCompliance.Formats.Bundles;
using SocCompliance.Rules.Facts;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Checking.Calculators.Integrity.Repeats;

/// <summary>A file that holds a round's results, beside an earlier round's file with the same bytes.</summary>
internal sealed class RoundFile(BundleFile file, string roundId, BundleFile? twin, string? twinRoundId) : Row
{
    private static readonly string[] Results = ["observed", "soc_percent", "predicted"];

    public override Location Location => new(file.Path, null, roundId);

    [FromData("the file's path")]
    public string File => file.Path;

    [FromData("an earlier round's file with the same bytes")]
    public string? IdenticalFile => twin?.Path;

    [FromData("the round of that file")]
    public string? EarlierRound => twinRoundId;

    public static IEnumerable<RoundFile> All(Bundle bundle, RoundStudy round)
    {
        var earlier = round
            .Earlier.SelectMany(each => FilesOf(bundle, each).Select(file => (each.Id, File: file)))
            .ToList();
        foreach (BundleFile file in earlier.Count == 0 ? [] : FilesOf(bundle, round))
        {
            // One file may rightly hold several rounds, in its rows, sheets or bands.
            var (twinRoundId, twin) = earlier.Find(other =>
                other.File.Path != file.Path && HaveSameBytes(other.File, file)
            );
            yield return new RoundFile(file, round.Id, twin, twinRoundId);
        }
    }

    /// <summary>Files that only train the model are left out, since a later round may train on them again.</summary>
    private static IEnumerable<BundleFile> FilesOf(Bundle bundle, RoundStudy round) =>
        RepeatedSamples
            .Tested(round)
            .SelectMany(FilesOf)
            .Concat(round.Fields?.Table.Rows.Select(field => field.File) ?? [])
            .Append(round.Map?.File.Path)
            .OfType<string>()
            .Distinct()
            .Select(path => bundle.Find(path, "rounds"))
            .OfType<BundleFile>();

    /// <summary>A plan of places is left out too, since sites are revisited.</summary>
    private static IEnumerable<string> FilesOf(Sample sample) => Results.Select(column => sample.OriginOf(column).File);

    /// <summary>Files that differ mostly do so early, so this reads far less than a digest would.</summary>
    private static bool HaveSameBytes(BundleFile first, BundleFile second)
    {
        if (first.Length != second.Length)
            return false;
        using Stream one = first.Open(),
            other = second.Open();
        byte[] ones = new byte[1 << 16],
            others = new byte[ones.Length];
        while (one.ReadAtLeast(ones, ones.Length, throwOnEndOfStream: false) is > 0 and var count)
        {
            int otherCount = other.ReadAtLeast(others, others.Length, throwOnEndOfStream: false);
            if (!ones.AsSpan(0, count).SequenceEqual(others.AsSpan(0, otherCount)))
                return false;
        }

        return true;
    }
}
