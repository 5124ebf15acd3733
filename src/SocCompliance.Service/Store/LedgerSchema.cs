using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace SocCompliance.Service.Store;

/// <summary>The second migration: the queue, the ledger, the audit's record, drafts and sign-ins. It only adds.</summary>
[DbContext(typeof(StoreContext))]
[Migration("20261225000000_LedgerSchema")]
internal sealed class LedgerSchema : SchemaStep
{
    protected override void Describe()
    {
        AddTo("Uploads", Text("Standard"));
        AddTo("Decisions", Text("KeyId"));
        AddTo("Decisions", Text("Standard"));
        Table("Organisations", ["Name"], Text("Name"), Time("At"));
        Table(
            "Sessions",
            ["Id"],
            Text("Id"),
            Text("KeyId"),
            Text("Name"),
            Text("Organisation"),
            Text("Role"),
            Time("At")
        );
        Table("SigningKeys", ["Id"], Text("Id"), Bytes("Pkcs8"), Time("At"));
        Table(
            "Drafts",
            ["Id"],
            Text("Id"),
            Text("OwnerId"),
            Optional(Text("SubmissionId")),
            Time("At"),
            Text("ZipId"),
            Text("Name"),
            Optional(Text("Standard")),
            Optional(Text("Declaration")),
            Optional(Bytes("Preview"))
        );
        Table(
            "Checks",
            ["Id"],
            Text("Id"),
            Text("UploadId"),
            Whole("Number"),
            Text("Organisation"),
            Time("At"),
            Optional(Time("LeasedUntil")),
            Flag("IsFinished"),
            Flag("IsCurrent"),
            Optional(Text("Rules")),
            Optional(Text("Verdict")),
            Text("Standards"),
            Text("SearchName"),
            Optional(Real("ClaimedChange")),
            Optional(Real("MeasuredChange")),
            Real("Doubt")
        );
        Table(
            "Audit",
            ["SubmissionId", "Number"],
            Text("SubmissionId"),
            Whole("Number"),
            Whole("Version"),
            Whole("CheckNumber"),
            Text("Step"),
            Text("Text"),
            Text("By"),
            Text("Organisation"),
            Text("KeyId"),
            Time("At"),
            Optional(Text("Standard")),
            Optional(Text("Rule")),
            Optional(Text("Subject")),
            Optional(Text("Status")),
            Optional(Text("Successor"))
        );
        Table(
            "Issuances",
            ["Id"],
            Text("Id"),
            Text("SubmissionId"),
            Text("UploadId"),
            Whole("Version"),
            Text("Standard"),
            Text("Owner"),
            Text("Registry"),
            Text("By"),
            Time("At"),
            Real("TCO2e"),
            Day("From"),
            Day("To"),
            Real("AreaHa"),
            Optional(Real("StartStock")),
            Optional(Real("EndStock")),
            Optional(Text("IdempotencyKey")),
            Optional(Time("CancelledAt")),
            Optional(Text("CancelledBy")),
            Optional(Text("CancelReason"))
        );
        Table(
            "Land",
            ["UploadId", "Cell"],
            Text("UploadId"),
            Whole("Cell"),
            Real("West"),
            Real("South"),
            Real("East"),
            Real("North"),
            Bytes("Shape")
        );
        Table("Cores", ["UploadId"], Text("UploadId"), Bytes("Marks"));
        Unique("Checks", "UploadId", "Number");
        Index("Checks", isUnique: false, "IsFinished", "At");
        Index("Land", isUnique: false, "Cell");
        Index("Issuances", isUnique: false, "UploadId");
        Index("Issuances", isUnique: false, "SubmissionId");
    }
}
