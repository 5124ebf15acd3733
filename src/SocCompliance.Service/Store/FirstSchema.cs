using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

namespace SocCompliance.Service.Store;

/// <summary>
/// The first migration. It names no column types, so it serves both databases. Never edit a released migration.
/// </summary>
[DbContext(typeof(StoreContext))]
[Migration("20261221000000_FirstSchema")]
internal sealed class FirstSchema : Migration
{
    protected override void Up(MigrationBuilder migrationBuilder)
    {
        Table(
            "Keys",
            ["Id"],
            Text("Id"),
            Text("Name"),
            Text("Organisation"),
            Text("Role"),
            Text("Sha256"),
            Time("At"),
            Optional(Time("RevokedAt"))
        );
        Table(
            "Uploads",
            ["Id"],
            Text("Id"),
            Text("SubmissionId"),
            Whole("Number"),
            Text("Organisation"),
            Text("ZipSha256"),
            Optional(Text("IdempotencyKey")),
            Text("By"),
            Time("At")
        );
        Table("Chunks", ["UploadId", "Number"], Text("UploadId"), Whole("Number"), Time("At"), Bytes("Bytes"));
        Table("Attempts", ["UploadId", "Number"], Text("UploadId"), Whole("Number"), Time("At"));
        Table(
            "Outcomes",
            ["UploadId"],
            Text("UploadId"),
            Optional(Text("Name")),
            Optional(Text("Verdict")),
            Optional(Text("Cause")),
            Time("At"),
            Optional(Bytes("Summary"))
        );
        Table(
            "Reports",
            ["UploadId", "Format", "Decisions"],
            Text("UploadId"),
            Text("Format"),
            Whole("Decisions"),
            Bytes("Bytes")
        );
        Table(
            "Decisions",
            ["UploadId", "Number"],
            Text("UploadId"),
            Whole("Number"),
            Text("Rule"),
            Text("Subject"),
            Text("Ruling"),
            Text("Reason"),
            Text("By"),
            Text("Organisation"),
            Text("VerdictAfter"),
            Time("At")
        );
        Table(
            "Shares",
            ["SubmissionId", "Organisation"],
            Text("SubmissionId"),
            Text("Organisation"),
            Text("By"),
            Time("At")
        );

        AddColumnOperation counter = Whole("Id");
        counter["Npgsql:ValueGenerationStrategy"] = NpgsqlValueGenerationStrategy.IdentityByDefaultColumn;
        Table("DataProtectionKeys", ["Id"], counter, Optional(Text("FriendlyName")), Optional(Text("Xml")));

        Unique("Keys", "Sha256");
        Unique("Uploads", "SubmissionId", "Number");
        Unique("Uploads", "Organisation", "IdempotencyKey");

        void Unique(string table, params string[] columns) =>
            migrationBuilder.CreateIndex($"IX_{table}_{string.Join('_', columns)}", table, columns, unique: true);

        void Table(string name, string[] key, params AddColumnOperation[] columns)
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
            migrationBuilder.Operations.Add(table);
        }
    }

    private static AddColumnOperation Text(string name) => new() { Name = name, ClrType = typeof(string) };

    private static AddColumnOperation Whole(string name) => new() { Name = name, ClrType = typeof(int) };

    private static AddColumnOperation Time(string name) => new() { Name = name, ClrType = typeof(DateTime) };

    private static AddColumnOperation Bytes(string name) => new() { Name = name, ClrType = typeof(byte[]) };

    private static AddColumnOperation Optional(AddColumnOperation column)
    {
        column.IsNullable = true;
        return column;
    }
}
