using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace SocCompliance.Service.Store;

/// <summary>A migration that names no column types, and so serves both databases.</summary>
internal abstract class SchemaStep : Migration
{
    private readonly List<MigrationOperation> _operations = [];

    protected static AddColumnOperation Text(string name) => new() { Name = name, ClrType = typeof(string) };

    protected static AddColumnOperation Whole(string name) => new() { Name = name, ClrType = typeof(int) };

    protected static AddColumnOperation Real(string name) => new() { Name = name, ClrType = typeof(double) };

    protected static AddColumnOperation Flag(string name) => new() { Name = name, ClrType = typeof(bool) };

    protected static AddColumnOperation Day(string name) => new() { Name = name, ClrType = typeof(DateOnly) };

    protected static AddColumnOperation Time(string name) => new() { Name = name, ClrType = typeof(DateTime) };

    protected static AddColumnOperation Bytes(string name) => new() { Name = name, ClrType = typeof(byte[]) };

    protected static AddColumnOperation Optional(AddColumnOperation column)
    {
        column.IsNullable = true;
        return column;
    }

    protected abstract void Describe();

    protected sealed override void Up(MigrationBuilder migrationBuilder)
    {
        Describe();
        migrationBuilder.Operations.AddRange(_operations);
    }

    protected void Unique(string table, params string[] columns) => Index(table, isUnique: true, columns);

    protected void Index(string table, bool isUnique, params string[] columns) =>
        _operations.Add(
            new CreateIndexOperation
            {
                Name = $"IX_{table}_{string.Join('_', columns)}",
                Table = table,
                Columns = columns,
                IsUnique = isUnique,
            }
        );

    protected void AddTo(string table, AddColumnOperation column)
    {
        column.Table = table;
        _operations.Add(Optional(column));
    }

    protected void Table(string name, string[] key, params AddColumnOperation[] columns)
    {
        var table = new CreateTableOperation
        {
            Name = name,
            PrimaryKey = new AddPrimaryKeyOperation
            {
                Name = $"PK_{name}",
                Table = name,
                Columns = key,
            },
        };
        Array.ForEach(columns, column => column.Table = name);
        table.Columns.AddRange(columns);
        _operations.Add(table);
    }
}
