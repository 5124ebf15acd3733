namespace SocCompliance.Service;

/// <summary>What a writer gives, whole, to store or to send.</summary>
internal static class Written
{
    public static byte[] By(Action<Stream> write)
    {
        using var bytes = new MemoryStream();
        write(bytes);
        return bytes.ToArray();
    }
}
