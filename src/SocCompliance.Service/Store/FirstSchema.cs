using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;
using Npgsql.EntityFrameworkCore.PostgreSQL.Metadata;

namespace SocCompliance.Service.Store;

/// <summary>
/// The first migration. Never edit a released migration.
/// </summary>
[DbContext(typeof(StoreContext))]
[Migration("20261221000000_FirstSchema")]
internal sealed class FirstSchema : SchemaStep
{
    protected override void Describe()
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
    }
}
