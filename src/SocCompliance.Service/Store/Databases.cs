using System.Data.Common;
using Microsoft.Data.Sqlite;
using Npgsql;
using SocCompliance.Checking;

namespace SocCompliance.Service.Store;

/// <summary>All that differs between SQLite and PostgreSQL.</summary>
internal static class Databases
{
    // Four copies stay within the 100 connections that PostgreSQL allows by default.
    private const int MostConnections = 20;

    public static void Configure(DbContextOptionsBuilder builder, StoreOptions store) =>
        (
            store.Connection is null
                ? builder.UseSqlite(Sqlite(store, "soccheck.db"))
                : builder.UseNpgsql(WithSmallPool(store.Connection))
        ).UseQueryTrackingBehavior(QueryTrackingBehavior.NoTracking);

    /// <summary>Opens the store, making it or bringing its schema up to date.</summary>
    public static StoreContext Open(StoreOptions store)
    {
        try
        {
            if (store.Connection is null)
                _ = OperatingSystem.IsWindows()
                    ? Directory.CreateDirectory(store.Folder)
                    : Directory.CreateDirectory(
                        store.Folder,
                        UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute
                    );
            var builder = new DbContextOptionsBuilder<StoreContext>();
            Configure(builder, store);
            var context = new StoreContext(builder.Options);
            if (context.Database.GetAppliedMigrations().Except(context.Database.GetMigrations()).Any())
                throw new UsageException(
                    "The data were written by a later soccheck. Run that version, or restore a backup."
                );
            if (context.Database.GetPendingMigrations().Any())
                context.Database.Migrate();
            return context;
        }
        catch (Exception error)
            when (error
                    is DbException
                        or IOException
                        or UnauthorizedAccessException
                        or ArgumentException
                        or InvalidOperationException { InnerException: DbException }
            )
        {
            throw new UsageException(
                store.Connection is null
                    ? $"{store.Folder}: The data folder cannot be used ({error.Message}). Name another with --data."
                    : $"--database: It cannot be opened ({error.GetBaseException().Message}). It takes the form Host=…;Database=…;Username=…;Password=…."
            );
        }
    }

    /// <summary>Keeps a second service off a SQLite folder, whose leases it would take for its own.</summary>
    public static IDisposable? LockFolder(StoreOptions store)
    {
        try
        {
            return store.Connection is null
                ? File.Open(
                    Path.Combine(store.Folder, "serving"),
                    FileMode.OpenOrCreate,
                    FileAccess.Write,
                    FileShare.None
                )
                : null;
        }
        catch (IOException)
        {
            throw new UsageException(
                $"{store.Folder}: Another soccheck serves this folder. To run several copies, give them one --database."
            );
        }
    }

    public static bool IsDuplicate(Exception? error) =>
        error
            is PostgresException { SqlState: PostgresErrorCodes.UniqueViolation }
                or SqliteException
                {
                    SqliteExtendedErrorCode: SQLitePCL.raw.SQLITE_CONSTRAINT_PRIMARYKEY
                        or SQLitePCL.raw.SQLITE_CONSTRAINT_UNIQUE
                };

    /// <summary>Whether the database or a disk is absent, full or busy, which a later try may not find.</summary>
    public static bool IsUnavailable(Exception? error) =>
        error switch
        {
            null => false,
            // Connections, resources and the operator's intervention.
            PostgresException server => server.SqlState[..2] is "08" or "53" or "57" or "58"
                || server.SqlState == PostgresErrorCodes.InvalidCatalogName,
            NpgsqlException => true,
            SqliteException file => file.SqliteErrorCode
                is SQLitePCL.raw.SQLITE_BUSY
                    or SQLitePCL.raw.SQLITE_READONLY
                    or SQLitePCL.raw.SQLITE_IOERR
                    or SQLitePCL.raw.SQLITE_FULL
                    or SQLitePCL.raw.SQLITE_CANTOPEN,
            _ => IsUnavailable(error.InnerException),
        };

    private static string WithSmallPool(string connection)
    {
        var settings = new NpgsqlConnectionStringBuilder(connection);
        if (!settings.ShouldSerialize("Maximum Pool Size"))
            settings.MaxPoolSize = MostConnections;
        return settings.ConnectionString;
    }

    private static string Sqlite(StoreOptions store, string file) =>
        new SqliteConnectionStringBuilder
        {
            DataSource = Path.GetFullPath(Path.Combine(store.Folder, file)),
        }.ToString();
}
