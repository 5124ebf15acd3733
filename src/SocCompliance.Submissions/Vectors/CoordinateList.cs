using NetTopologySuite.Geometries;
using SocCompliance.Submissions.Tables;

namespace SocCompliance.Submissions.Vectors;

/// <summary>Reads GeoJSON's nested lists of numbers from the start on. Anything else is a <see cref="FormatException"/>.</summary>
internal sealed class CoordinateList(ReadOnlyMemory<byte> utf8)
{
    private const int LongestNumber = 128;

    private int _at;

    public bool IsEmpty => utf8.Length >= 2 && utf8.Span[1..].TrimStart(" \t\r\n"u8) is [(byte)']'];

    /// <summary>Of the list that the text starts with.</summary>
    public static int LengthOf(ReadOnlySpan<byte> text)
    {
        for (int at = 0, depth = 0; at < text.Length; at++)
        {
            if (text[at] == '[')
                depth++;
            else if (text[at] == ']' && --depth == 0)
                return at + 1;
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
        do
            items.Add(read());
        while (Takes(text, ','));
        Expect(text, ']');
        return [.. items];
    }

    public Coordinate[] Positions() => Items(Position);

    public Coordinate Position()
    {
        ReadOnlySpan<byte> text = utf8.Span;
        Span<char> digits = stackalloc char[LongestNumber];
        Expect(text, '[');
        double x = NumberText.Plain(Word(text, digits)) ?? throw new FormatException();
        Expect(text, ',');
        double y = NumberText.Plain(Word(text, digits)) ?? throw new FormatException();
        while (Takes(text, ','))
            Word(text, digits);
        Expect(text, ']');
        return new Coordinate(x, y);
    }

    private ReadOnlySpan<char> Word(ReadOnlySpan<byte> text, Span<char> letters)
    {
        int at = SkipSpaces(text), length = 0;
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
