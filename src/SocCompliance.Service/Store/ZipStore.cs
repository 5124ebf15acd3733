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
                throw new RequestException(400, "The upload is empty. Send a zip of the submission's folder.");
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

    /// <summary>Keeps a zip that is no upload, and gives the id under which it lies.</summary>
    public async Task<string> Keep(string path)
    {
        string id = Guid.NewGuid().ToString("N");
        await using FileStream file = File.OpenRead(path);
        await store.Insert((await Receive(id, file)).Last);
        return id;
    }

    public async Task<string> CopyTo(string uploadId, string path)
    {
        await using FileStream file = File.Create(path);
        await CopyTo(uploadId, file);
        return path;
    }

    public Task Delete(string id) => store.Chunks.Where(chunk => chunk.UploadId == id).ExecuteDeleteAsync();

    /// <summary>Takes away the chunks of uploads that broke off, were refused, or repeated another.</summary>
    public Task DeleteAbandoned(DateTime idleSince) =>
        store
            .Chunks.Where(chunk =>
                !store.Uploads.Any(upload => upload.Id == chunk.UploadId)
                && !store.Drafts.Any(draft => draft.ZipId == chunk.UploadId)
                && !store.Chunks.Any(other => other.UploadId == chunk.UploadId && other.At > idleSince)
            )
            .ExecuteDeleteAsync();
}
