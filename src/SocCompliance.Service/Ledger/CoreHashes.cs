using System.Runtime.InteropServices;
using System.Security.Cryptography;
using System.Text;
using SocCompliance.Submissions.Samples;

namespace SocCompliance.Service.Ledger;

/// <summary>Marks by which one upload's cores are known in another. They give neither a place nor a value away.</summary>
internal static class CoreHashes
{
    // The least hashes of two large sets still meet where the sets do.
    private const int MostMarks = 20_000;

    // So many stocks in a row are alike only in a copy, wherever it is said to be from.
    private const int RunLength = 5;

    public static byte[] Of(IReadOnlyList<Sample> samples)
    {
        List<Sample> measured = [.. samples.Where(sample => sample.Observed is not null)];
        string[] stocks = [.. measured.Select(sample => $"{sample.Observed:0.0}")];
        long[] marks =
        [
            .. measured
                .Select((sample, at) => (MarkOfPlace(sample, stocks[at]), MarkOfRun(stocks, at)))
                .SelectMany(pair => new[] { pair.Item1, pair.Item2 })
                .OfType<long>()
                .Distinct()
                .Order()
                .Take(MostMarks),
        ];
        return MemoryMarshal.AsBytes(marks.AsSpan()).ToArray();
    }

    /// <summary>How many cores the two have in common, at least.</summary>
    public static int Shared(byte[] first, byte[] second)
    {
        List<long> both = [.. Read(first).Intersect(Read(second))];
        int runs = both.Count(long.IsOddInteger);
        return Math.Max(both.Count - runs, runs == 0 ? 0 : runs + RunLength - 1);
    }

    private static long[] Read(byte[] marks) => MemoryMarshal.Cast<byte, long>(marks).ToArray();

    private static long? MarkOfPlace(Sample sample, string stock) =>
        sample.Place is { } place ? Hash($"{place.Longitude:0.00000} {place.Latitude:0.00000} {stock}") & ~1L : null;

    private static long? MarkOfRun(string[] stocks, int at) =>
        at + RunLength <= stocks.Length
        && stocks[at..(at + RunLength)] is var run
        && run.Distinct().Count() == RunLength
            ? Hash(string.Join(' ', run)) | 1
            : null;

    private static long Hash(string text) => BitConverter.ToInt64(SHA256.HashData(Encoding.UTF8.GetBytes(text)));
}
