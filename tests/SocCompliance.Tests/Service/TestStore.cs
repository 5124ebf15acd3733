using Microsoft.Data.Sqlite;
using Npgsql;
using SocCompliance.Service;
using SocCompliance.Service.Store;
using SocCompliance.Tests.Support;

namespace SocCompliance.Tests.Service;

internal sealed class PostgresFactAttribute : FactAttribute
{
    public PostgresFactAttribute() =>
        Skip = TestStore.Postgres is null ? "SOCCHECK_TEST_POSTGRES does not name a PostgreSQL server." : null;
}

/// <summary>An empty data folder, or a new database on the test server.</summary>
internal sealed class TestStore : IDisposable
{
    private readonly DirectoryInfo _folder = Directory.CreateTempSubdirectory("soccheck-test-");
    private readonly string _database = $"soccheck_{Guid.NewGuid():N}";
    private readonly StoreOptions _options;

    public TestStore(bool onPostgres = false)
    {
        _options = new StoreOptions(
            Path.Combine(_folder.FullName, "data"),
            onPostgres ? $"{Postgres};Database={_database}" : null
        );
        if (onPostgres)
            OnServer($"CREATE DATABASE {_database}");
    }

    public static string? Postgres { get; } = Environment.GetEnvironmentVariable("SOCCHECK_TEST_POSTGRES");

    public string Scratch => _folder.FullName;

    public string[] Flags =>
        _options.Connection is null ? ["--data", _options.Folder] : ["--database", _options.Connection];

    public StoreContext Open() => Databases.Open(_options);

    public string Key(string role, string organisation, string? name = null) =>
        Command
            .Run(["keys", "add", name ?? role, "--role", role, "--organisation", organisation, .. Flags])
            .Output.Trim();

    public void DropDatabase() => OnServer($"DROP DATABASE IF EXISTS {_database} WITH (FORCE)");

    public void Dispose()
    {
        if (_options.Connection is not null)
            DropDatabase();
        if (OperatingSystem.IsWindows())
            SqliteConnection.ClearAllPools();
        _folder.Delete(recursive: true);
    }

    private static void OnServer(string statement)
    {
        using var server = NpgsqlDataSource.Create(Postgres!);
        server.CreateCommand(statement).ExecuteNonQuery();
    }
}
