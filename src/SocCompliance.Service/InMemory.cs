namespace SocCompliance.Service;

/// <summary>Collects what is written to a stream, so that it can be stored or sent whole.</summary>
internal static class InMemory
{
    public static byte[] Write(Action<Stream> write)
    {
        using var bytes = new MemoryStream();
        write(bytes);
        return bytes.ToArray();
    }
}
