using Microsoft.AspNetCore.DataProtection.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Storage.ValueConversion;

namespace SocCompliance.Service.Store;

/// <summary>The tables. A change here needs a migration beside <see cref="FirstSchema"/>.</summary>
internal sealed class StoreContext(DbContextOptions<StoreContext> options)
    : DbContext(options),
        IDataProtectionKeyContext
{
    public DbSet<AccessKey> Keys => Set<AccessKey>();

    public DbSet<Upload> Uploads => Set<Upload>();

    public DbSet<Chunk> Chunks => Set<Chunk>();

    public DbSet<Attempt> Attempts => Set<Attempt>();

    public DbSet<Outcome> Outcomes => Set<Outcome>();

    public DbSet<ReportFile> Reports => Set<ReportFile>();

    public DbSet<DecisionEntry> Decisions => Set<DecisionEntry>();

    public DbSet<Share> Shares => Set<Share>();

    public DbSet<DataProtectionKey> DataProtectionKeys => Set<DataProtectionKey>();

    public IQueryable<Upload> Unfinished =>
        Uploads.Where(upload => !Outcomes.Any(outcome => outcome.UploadId == upload.Id));

    /// <summary>Adds all the records or none. False if another request took one of their keys first.</summary>
    public async Task<bool> TryAdd(params object[] records)
    {
        AddRange(records);
        try
        {
            await SaveChangesAsync();
            return true;
        }
        catch (DbUpdateException error) when (Databases.IsDuplicate(error.InnerException))
        {
            return false;
        }
        finally
        {
            ChangeTracker.Clear();
        }
    }

    protected override void ConfigureConventions(ModelConfigurationBuilder configurationBuilder)
    {
        configurationBuilder.Properties<DateTime>().HaveConversion<AsUtc>();
        configurationBuilder.Properties<Enum>().HaveConversion<string>();
    }

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        modelBuilder.Entity<Chunk>().HasKey(chunk => new { chunk.UploadId, chunk.Number });
        modelBuilder.Entity<Attempt>().HasKey(attempt => new { attempt.UploadId, attempt.Number });
        modelBuilder.Entity<Outcome>().HasKey(outcome => outcome.UploadId);
        modelBuilder
            .Entity<ReportFile>()
            .HasKey(file => new
            {
                file.UploadId,
                file.Format,
                file.Decisions,
            });
        modelBuilder.Entity<DecisionEntry>().HasKey(entry => new { entry.UploadId, entry.Number });
        modelBuilder.Entity<Share>().HasKey(share => new { share.SubmissionId, share.Organisation });
    }

    private sealed class AsUtc()
        : ValueConverter<DateTime, DateTime>(time => time, time => DateTime.SpecifyKind(time, DateTimeKind.Utc));
}
