using System.Xml;
using System.Xml.Linq;

namespace SocCompliance.Formats.Bundles;

/// <summary>Reads XML with no entities, nothing from outside, and a bound on its nesting.</summary>
internal static class XmlFile
{
    public static XElement Read(BundleFile file, long mostBytes, string? encoding = null)
    {
        var text = new TextFile(file, mostBytes, encoding);
        using TextReader reader = text.OpenReader();
        return Parse(reader, file.Path);
    }

    public static XElement Parse(TextReader text, string path)
    {
        // Google Earth writes prefixes that it never declares, so names are taken as they are and without their prefix.
        while (char.IsWhiteSpace((char)text.Peek()))
            text.Read();
        using var reader = new XmlTextReader(text)
        {
            DtdProcessing = DtdProcessing.Prohibit,
            XmlResolver = null,
            Namespaces = false,
            WhitespaceHandling = WhitespaceHandling.None,
        };
        var open = new Stack<XElement>([new XElement("document")]);
        try
        {
            while (reader.Read())
            {
                if (reader.NodeType is XmlNodeType.Text or XmlNodeType.CDATA)
                    open.Peek().Add(new XText(reader.Value));
                else if (reader.NodeType == XmlNodeType.EndElement)
                    open.Pop();
                else if (reader.NodeType == XmlNodeType.Element)
                    Open(reader, open, path);
            }

            return open.Peek().Elements().First();
        }
        catch (Exception error) when (error is XmlException or ArgumentException)
        {
            throw new BundleException(
                path,
                reader.LineNumber > 0 ? $"line {reader.LineNumber}" : null,
                "It is not well-formed XML, or it has a DOCTYPE with entities, which soccheck does not expand. Export the file again."
            );
        }
    }

    private static void Open(XmlTextReader reader, Stack<XElement> open, string path)
    {
        if (open.Count > Limits.Nesting)
            throw new BundleException(
                path,
                $"line {reader.LineNumber}",
                $"Its elements are nested over {Limits.Nesting} deep. Export the file again with fewer levels of folders."
            );
        var element = new XElement(reader.Name.Split(':')[^1]);
        open.Peek().Add(element);
        if (!reader.IsEmptyElement)
            open.Push(element);
        while (reader.MoveToNextAttribute())
        {
            if (!reader.Name.Contains(':', StringComparison.Ordinal) && reader.Name != "xmlns")
                element.SetAttributeValue(reader.Name, reader.Value);
        }
    }
}
