#!/usr/bin/env python3
"""Has a released soccheck write what its users keep, for the tests in tests/SocCompliance.Tests/Released.

Example: tools/make-released-data.py ~/soccheck-0.1.0/soccheck

It writes a folder named after the version, and never replaces one. All data are synthetic, and the keys open only the
stores beside them. It needs PostgreSQL's server, as .ci/postgres does.
"""

import gzip
import hashlib
import io
import json
import sqlite3
import subprocess
import sys
import tempfile
import time
import urllib.request
import zipfile
from contextlib import closing
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
DATA = CHECKOUT / "tests/SocCompliance.Tests/Released/Data"
LOOPBACK = urllib.request.build_opener(urllib.request.ProxyHandler({}))


def soccheck(*arguments, folder=None):
    command = [EXECUTABLE, *arguments]
    done = subprocess.run(command, cwd=folder, stdin=subprocess.DEVNULL, capture_output=True, text=True)
    if done.returncode > 1:
        sys.exit(done.stderr)
    return done.stdout


def write_json(path, value):
    path.write_text(json.dumps(value, indent=2, ensure_ascii=False) + "\n")


def write_lines(path, lines):
    path.write_text("".join(f"{line}\n" for line in lines))


def compress(path, folder):
    """Moves a large file into the folder, gzipped."""
    (folder / f"{path.name}.gz").write_bytes(gzip.compress(path.read_bytes(), mtime=0))
    path.unlink()


def make_bundles(out, work):
    """`started` is as init left it. `bundle` is the same with a user's further declarations and evidence."""
    rows = ["Sample ID;Round;Role;Unit;Date;Lon;Lat;Top (cm);Bottom (cm);SOC stock (t C/ha);Predicted (t C/ha)"]
    for i in range(14):
        year, role = 2020 if i < 10 else 2024, "calibration" if i < 4 else "validation"
        place = f"{1.9301 + i % 4 * 0.001:.4f};{48.1201 + i // 4 * 0.001:.4f}"
        predicted = "" if i < 4 else 50 + i * 7 % 11 + i % 3 - 1
        rows.append(f"P{i + 1};{year};{role};north;{year}-04-{i + 10};{place};0;30;{50 + i * 7 % 11};{predicted}")
    write_lines(work / "cores.csv", rows)
    ring = [[1.929, 48.119], [1.935, 48.119], [1.935, 48.125], [1.929, 48.125], [1.929, 48.119]]
    field = {"type": "Feature", "properties": {"id": "F1", "unit": "north"}}
    field["geometry"] = {"type": "Polygon", "coordinates": [ring]}
    (work / "fields.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": [field]}) + "\n")
    files = ["--samples", "cores.csv", "--parcels", "fields.geojson", "--depth", "0-30", "--name", "Synthetic farm"]
    for name, standards in [
        ("started", ["gold-standard", "verra-dsm", "gcc-ta002", "socialcarbon", "ecometric"]),
        ("bundle", ["gold-standard"]),
    ]:
        soccheck("init", out / name, *files, *(f"--standard={standard}" for standard in standards), folder=work)

    (out / "bundle/submission.schema.json").unlink()
    (out / "bundle/report.md").write_text("# Report\n\n## Uncertainty\n\nA synthetic account of a bootstrap.\n")
    declared = json.loads((out / "bundle/submission.json").read_text())
    del declared["$schema"]
    declared["project"]["startDate"] = "2020-03-01"
    declared["standards"]["gold-standard"] = {"goal": "model-based", "calculationPeriod": ["2020-07-01", "2024-06-30"]}
    declared["standards"]["gold-standard"]["change"] = {"estimate": 0.5, "halfWidth": 0.4, "confidence": 0.9}
    for entry in declared["rounds"]:
        entry.update(purpose="validation", method="holdout")
    declared["reported"] = {"round:2020/unit:north": {"n": 6}, "round:2024/unit:north": {"n": 5}}
    declared["evidence"] = dict.fromkeys(["gs.uncertainty-method", "gs.residual-trend"], "report.md#uncertainty")
    write_json(out / "bundle/submission.json", declared)


def make_reports(out):
    soccheck("check", "bundle", "--output", "report.json", "--questions", "decisions.json", folder=out)
    decisions = json.loads((out / "decisions.json").read_text())
    for entry in decisions["decisions"]:
        entry.update(decision="accept", by="Example Audits", reason="A synthetic reason.")
    for finding in json.loads((out / "report.json").read_text())["findings"]:
        if finding["status"] == "fail":
            waiver = {"decision": "waive", "by": "Example Registry", "reason": "A synthetic reason."}
            decisions["decisions"].append({"rule": finding["rule"], "subject": finding["subject"], **waiver})
    write_json(out / "decisions.json", decisions)
    soccheck("check", "bundle", "--decisions", "decisions.json", "--output", "decided.json", folder=out)
    for report in ["report.json", "decided.json"]:
        compress(out / report, out)

    report = soccheck("check", "bundle", "--rules", DATA / "pack", "--format", "json", folder=out)
    findings = json.loads(report)["findings"]
    own = [one for one in findings if one["rule"].startswith("acme.") or one["rule"] == "gs.separation"]
    write_lines(out / "pack-statuses.txt", (f"{one['rule']} {one['subject']} {one['status']}" for one in own))


def make_lists(out):
    def inputs(owner, prefix):
        for one in owner.get("inputs", []):
            yield f"{prefix}{one['name']} {one['type']}"
            yield from inputs(one, f"{prefix}{one['name']}.")

    facts = json.loads(soccheck("rules", "facts", "--format", "json"))
    lines = [line for fact in facts for line in inputs(fact, f"{fact['standard']} {fact['fact']} ")]
    write_lines(out / "inputs.txt", lines)
    compress(out / "inputs.txt", out)
    rules = json.loads(soccheck("rules", "list", "--format", "json"))
    write_lines(out / "rules.txt", (f"{rule['standard']} {rule['id']}" for rule in rules))


def zipped(files):
    with zipfile.ZipFile(packed := io.BytesIO(), "w", zipfile.ZIP_DEFLATED) as archive:
        for file in sorted(files):
            archive.write(file, file.name)
    return packed.getvalue()


def use_service(out, store):
    """Uploads, shares and decides. Returns the keys, and what the service then answers."""
    parties = {"submitter": "Growers", "auditor": "Audits", "registry": "Registry"}
    keys = {
        name: soccheck("keys", "add", name, "--role", role, "--organisation", parties[role], *store).strip()
        for name, role in [*zip(parties, parties), ("revoked", "submitter")]
    }
    soccheck("keys", "revoke", "revoked", *store)
    command = [EXECUTABLE, "serve", "--urls", "http://127.0.0.1:0", *store]
    service = subprocess.Popen(command, stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True)
    try:
        url = service.stderr.readline().split()[-1]

        def call(path, body=None, role="submitter"):
            headers = {"Authorization": f"Bearer {keys[role]}", "Content-Type": "application/zip"}
            if isinstance(body, dict):
                body, headers["Content-Type"] = json.dumps(body).encode(), "application/json"
            return LOOPBACK.open(urllib.request.Request(f"{url}/api/v1/submissions/{path}", body, headers)).read()

        def upload(path, files):
            one = json.loads(call(path, zipped(files)))["id"]
            while json.loads(call(one))["state"] in ("queued", "running"):
                time.sleep(0.2)
            return one

        # The first version lacks its samples, so the store also holds a rejection.
        one = upload("", [out / "bundle/submission.json"])
        upload(f"{one}/versions", (out / "bundle").iterdir())
        gate = json.loads(call(f"{one}/gate?standard=gold-standard"))
        for role, status, decision in [("auditor", "review", "accept"), ("registry", "missing", "waive")]:
            call(f"{one}/shares", {"organisation": parties[role]})
            rule = next(finding["rule"] for finding in gate["blocking"] if finding["status"] == status)
            ruling = {"rule": rule, "decision": decision, "reason": "A synthetic reason."}
            call(f"{one}/decisions", {"submissionSha256": gate["submissionSha256"], **ruling}, role)
        parts = ["versions", "shares", "decisions", "gate?standard=gold-standard"]
        files = ["bundle", "bundle?version=1", "report?format=json", "report?format=text"]
        views = ["", one, *(f"{one}/{part}" for part in parts)]
        downloads = [f"{one}/{file}" for file in files]
        return {
            "id": one,
            "keys": keys,
            "answers": {path: json.loads(call(path)) for path in views},
            "sha256": {path: hashlib.sha256(call(path)).hexdigest() for path in downloads},
        }
    finally:
        service.terminate()
        service.wait()


def make_sqlite(out, work):
    write_json(out / "sqlite.json", use_service(out, ["--data", work / "data"]))
    (out / "sqlite").mkdir()
    for name in ["soccheck.db", "jobs.db"]:
        # Closing the last connection folds the write-ahead log into the file.
        with closing(sqlite3.connect(work / "data" / name)) as database:
            database.execute("pragma wal_checkpoint")
        compress(work / "data" / name, out / "sqlite")


def make_postgres(out):
    with tempfile.TemporaryDirectory() as folder:
        connection = subprocess.check_output([CHECKOUT / ".ci/postgres", "start", folder], text=True).strip()
        try:
            write_json(out / "postgres.json", use_service(out, ["--database", connection]))
            flags = ["--host", folder, "--username", "soccheck", "--inserts", "--no-owner", "--no-privileges"]
            dump = subprocess.check_output(["pg_dump", *flags, "postgres"], text=True)
        finally:
            subprocess.check_call([CHECKOUT / ".ci/postgres", "stop", folder])
    # Only psql knows the backslash commands, and the scheduler's check-in names the machine.
    left_out = ("\\", "--", "INSERT INTO public.qrtz_scheduler_state")
    write_lines(out / "postgres.sql", (line for line in dump.splitlines() if line and not line.startswith(left_out)))
    compress(out / "postgres.sql", out)


if __name__ == "__main__":
    if len(sys.argv) != 2 or not Path(sys.argv[1]).is_file():
        sys.exit(__doc__)
    EXECUTABLE = Path(sys.argv[1]).resolve()
    target = DATA / soccheck("--version").strip()
    if target.exists():
        sys.exit(f"{target} exists, and what a release wrote stays as it is.")
    target.mkdir()
    with tempfile.TemporaryDirectory() as scratch:
        make_bundles(target, Path(scratch))
        make_reports(target)
        make_lists(target)
        make_sqlite(target, Path(scratch))
        make_postgres(target)
