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

    public DbSet<KnownOrganisation> Organisations => Set<KnownOrganisation>();

    public DbSet<Session> Sessions => Set<Session>();

    public DbSet<SigningKey> SigningKeys => Set<SigningKey>();

    public DbSet<Draft> Drafts => Set<Draft>();

    public DbSet<CheckRun> Checks => Set<CheckRun>();

    public DbSet<AuditEntry> Audit => Set<AuditEntry>();

    public DbSet<Issuance> Issuances => Set<Issuance>();

    public DbSet<LandPiece> Land => Set<LandPiece>();

    public DbSet<CoreMarks> Cores => Set<CoreMarks>();

    /// <summary>The latest version of each submission.</summary>
    public IQueryable<Upload> Latest =>
        Uploads.Where(upload =>
            !Uploads.Any(later => later.SubmissionId == upload.SubmissionId && later.Number > upload.Number)
        );

    /// <summary>Runs the work in a transaction that no other copy's work under the same lock overlaps.</summary>
    public async Task<T> Exclusively<T>(string lockName, Func<Task<T>> work)
    {
        // SQLite's transactions take its one lock for writing at once.
        await using var transaction = await Database.BeginTransactionAsync();
        if (Database.IsNpgsql())
            await Database.ExecuteSqlAsync($"SELECT pg_advisory_xact_lock(hashtext({lockName}))");
        T result = await work();
        await transaction.CommitAsync();
        return result;
    }

    public async Task Insert(params IEnumerable<object> records)
    {
        AddRange(records);
        await SaveChangesAsync();
        ChangeTracker.Clear();
    }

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
        modelBuilder.Entity<Attempt>().HasKey(attempt => new { attempt.CheckId, attempt.Number });
        modelBuilder.Entity<Outcome>().HasKey(outcome => outcome.CheckId);
        modelBuilder
            .Entity<ReportFile>()
            .HasKey(file => new
            {
                file.CheckId,
                file.Format,
                file.Decisions,
            });
        modelBuilder.Entity<DecisionEntry>().HasKey(entry => new { entry.CheckId, entry.Number });
        modelBuilder.Entity<Share>().HasKey(share => new { share.SubmissionId, share.Organisation });
        modelBuilder.Entity<KnownOrganisation>().HasKey(organisation => organisation.Name);
        modelBuilder.Entity<AuditEntry>().HasKey(entry => new { entry.SubmissionId, entry.Number });
        modelBuilder.Entity<LandPiece>().HasKey(piece => new { piece.UploadId, piece.Cell });
        modelBuilder.Entity<CoreMarks>().HasKey(marks => marks.UploadId);
    }

    private sealed class AsUtc()
        : ValueConverter<DateTime, DateTime>(time => time, time => DateTime.SpecifyKind(time, DateTimeKind.Utc));
}
