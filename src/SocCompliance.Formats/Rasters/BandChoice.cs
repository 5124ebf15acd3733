using SocCompliance.Metrics.Text;

namespace SocCompliance.Formats.Rasters;

/// <summary>Which of an image's bands holds the values, and which is its alpha band. Both count from 0.</summary>
internal sealed record BandChoice(int Values, int? Alpha, int Count)
{
    private const int ExtraSamplesTag = 338;

    public static BandChoice Of(string path, TiffDirectory tags, MapEntry entry)
    {
        int count = TiffImage.BandsIn(tags);

        // The tag describes the last bands, and 1 and 2 are the two kinds of alpha.
        double[] extras = tags.Numbers(ExtraSamplesTag);
        int extra = Array.FindIndex(extras, kind => kind is 1 or 2),
            firstExtra = count - extras.Length;
        int? alpha = extra >= 0 && firstExtra > 0 ? firstExtra + extra : null;

        if (entry.Band is null && count > (alpha is null ? 1 : 2))
        {
            string wayOut = entry.HowToSet("band", "1");
            throw Refuse($"It has {count} bands, and nothing says which holds the {entry.Quantity.Name}. {wayOut}");
        }

        long band = entry.Band ?? 1;
        if (band > count)
        {
            throw Refuse(
                $"It has {Figures.Count(count, "band")}, and {entry.Key}.band asks for band {band}. "
                    + "Name one that it has; bands count from 1."
            );
        }

        if (band - 1 == alpha)
            throw Refuse($"Its band {band} is an alpha band, which marks no data. Name another in {entry.Key}.band.");
        return new BandChoice((int)band - 1, alpha, count);

        BundleException Refuse(string problem) => new(path, null, problem);
    }
}
