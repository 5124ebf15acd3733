using NetTopologySuite.Geometries;
using SocCompliance.Formats.Tables;

namespace SocCompliance.Formats.Vectors;

/// <summary>Reads GeoJSON's nested lists of numbers from the start on. Anything else is a <see cref="FormatException"/>.</summary>
internal sealed class CoordinateList(ReadOnlyMemory<byte> utf8)
{
    private const int LongestNumber = 128;

    private int _at;

    public bool IsEmpty => utf8.Length >= 2 && utf8.Span[1..].TrimStart(" \t\r\n"u8) is [(byte)']'];

    /// <summary>Of the list that the text starts with.</summary>
    public static int LengthOf(ReadOnlySpan<byte> text)
    {
        for (int at = 0, depth = 0; text[at..].IndexOfAny((byte)'[', (byte)']') is >= 0 and var skipped; at++)
        {
            at += skipped;
            if ((depth += text[at] == '[' ? 1 : -1) <= 0)
                return depth == 0 ? at + 1 : throw new FormatException();
        }

        throw new FormatException();
    }

    public T[] Items<T>(Func<T> read)
    {
        var items = new List<T>();
        ReadOnlySpan<byte> text = utf8.Span;
        Expect(text, '[');
        if (Takes(text, ']'))
            return [];
        do items.Add(read());
        while (Takes(text, ','));
        Expect(text, ']');
        return [.. items];
    }

    public Coordinate[] Positions() => Items(Position);

    /// <summary>A list of positions as x, y, x, y.</summary>
    public double[] Ring()
    {
        ReadOnlySpan<byte> text = utf8.Span;
        double[] flat = new double[2 * (text.Slice(_at, LengthOf(text[_at..])).Count((byte)'[') - 1)];
        Span<char> digits = stackalloc char[LongestNumber];
        Expect(text, '[');
        for (int i = 0; i < flat.Length; i += 2)
        {
            if (i > 0)
                Expect(text, ',');
            (flat[i], flat[i + 1]) = Position(text, digits);
        }

        Expect(text, ']');
        return flat;
    }

    public Coordinate Position()
    {
        var (x, y) = Position(utf8.Span, stackalloc char[LongestNumber]);
        return new Coordinate(x, y);
    }

    private (double X, double Y) Position(ReadOnlySpan<byte> text, Span<char> digits)
    {
        Expect(text, '[');
        double x = NumberText.Plain(Word(text, digits)) ?? throw new FormatException();
        Expect(text, ',');
        double y = NumberText.Plain(Word(text, digits)) ?? throw new FormatException();
        while (Takes(text, ','))
            Word(text, digits);
        Expect(text, ']');
        return (x, y);
    }

    private ReadOnlySpan<char> Word(ReadOnlySpan<byte> text, Span<char> letters)
    {
        int at = SkipSpaces(text),
            length = 0;
        while (at < text.Length && length < letters.Length && text[at] is > (byte)' ' and not ((byte)',' or (byte)']'))
            letters[length++] = (char)text[at++];
        _at = at;
        return letters[..length];
    }

    private void Expect(ReadOnlySpan<byte> text, char mark)
    {
        if (!Takes(text, mark))
            throw new FormatException();
    }

    private bool Takes(ReadOnlySpan<byte> text, char mark)
    {
        int at = SkipSpaces(text);
        bool isThere = at < text.Length && text[at] == mark;
        _at = isThere ? at + 1 : at;
        return isThere;
    }

    private int SkipSpaces(ReadOnlySpan<byte> text)
    {
        int at = _at;
        while (at < text.Length && text[at] <= ' ')
            at++;
        return at;
    }
}
