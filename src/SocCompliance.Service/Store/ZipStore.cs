using System.Security.Cryptography;

namespace SocCompliance.Service.Store;

/// <summary>
/// Stores uploads in chunks, so that none is whole in memory. Chunks with no upload record are deleted later.
/// </summary>
internal sealed class ZipStore(StoreContext store, ServiceOptions options)
{
    private const int ChunkBytes = 4 << 20;

    /// <returns>The zip's digest, and its last chunk, which the caller stores together with the upload.</returns>
    public async Task<(string Sha256, Chunk Last)> Receive(string uploadId, Stream body)
    {
        using var digest = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        using var buffer = System.Buffers.MemoryPool<byte>.Shared.Rent(ChunkBytes);
        for (int number = 0; ; number++)
        {
            int length = await body.ReadAtLeastAsync(
                buffer.Memory[..ChunkBytes],
                ChunkBytes,
                throwOnEndOfStream: false
            );
            if ((long)number * ChunkBytes + length > options.MostUploadBytes)
                throw new RequestException(
                    413,
                    $"The upload is over this service's limit of {options.MostUploadMiB} MiB."
                );
            if (number == 0 && length == 0)
                throw new RequestException(
                    400,
                    "The upload is empty. Send a zip of the folder that holds submission.json."
                );
            var chunk = new Chunk(uploadId, number, buffer.Memory[..length].ToArray(), DateTime.UtcNow);
            digest.AppendData(chunk.Bytes);
            if (length < ChunkBytes)
                return (Convert.ToHexStringLower(digest.GetHashAndReset()), chunk);
            await store.TryAdd(chunk);
        }
    }

    public async Task CopyTo(string uploadId, Stream target)
    {
        for (int number = 0; ; number++)
        {
            byte[] bytes = await store
                .Chunks.Where(chunk => chunk.UploadId == uploadId && chunk.Number == number)
                .Select(chunk => chunk.Bytes)
                .SingleAsync();
            await target.WriteAsync(bytes);
            if (bytes.Length < ChunkBytes)
                return;
        }
    }

    /// <summary>Takes away the chunks of uploads that broke off, were refused, or repeated another.</summary>
    public Task DeleteAbandoned(DateTime idleSince) =>
        store
            .Chunks.Where(chunk =>
                !store.Uploads.Any(upload => upload.Id == chunk.UploadId)
                && !store.Chunks.Any(other => other.UploadId == chunk.UploadId && other.At > idleSince)
            )
            .ExecuteDeleteAsync();
}
