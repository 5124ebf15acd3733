namespace SocCompliance.Tests.Support;

/// <summary>One plain strip of floats in EPSG:4326. Its corner and its pixels' size are in degrees.</summary>
internal sealed record PlainGeoTiff(int Width, int Height, double West = 0, double North = 0.001, double Step = 0.0001)
{
    /// <param name="value">At a column and a row, from the north-west corner.</param>
    public byte[] Of(Func<int, int, float> value)
    {
        const int Scale = 8,
            Tie = Scale + 24,
            Keys = Tie + 48,
            Pixels = Keys + 32;
        int length = 4 * Width * Height;
        (ushort Tag, ushort Type, int Count, int Value)[] tags =
        [
            (256, 3, 1, Width),
            (257, 3, 1, Height),
            (258, 3, 1, 32),
            (259, 3, 1, 1),
            (262, 3, 1, 1),
            (273, 4, 1, Pixels),
            (277, 3, 1, 1),
            (278, 3, 1, Height),
            (279, 4, 1, length),
            (339, 3, 1, 3),
            (33550, 12, 3, Scale),
            (33922, 12, 6, Tie),
            (34735, 3, 16, Keys),
        ];
        using var bytes = new MemoryStream();
        using var writer = new BinaryWriter(bytes);
        Array.ForEach([0x002A4949, Pixels + length], writer.Write);
        Array.ForEach([Step, Step, 0, 0, 0, 0, West, North, 0], writer.Write);
        Array.ForEach<ushort>([1, 1, 0, 3, 1024, 0, 1, 2, 1025, 0, 1, 1, 2048, 0, 1, 4326], writer.Write);
        for (int i = 0; i < Width * Height; i++)
            writer.Write(value(i % Width, i / Width));
        writer.Write((ushort)tags.Length);
        foreach (var (tag, type, count, content) in tags)
        {
            Array.ForEach([tag, type], writer.Write);
            Array.ForEach([count, content], writer.Write);
        }

        writer.Write(0);
        return bytes.ToArray();
    }
}
