#!/usr/bin/env python3
"""Shows how a change moves the findings and figures on every fixture.

Examples:
  tools/compare-findings.py main
  tools/compare-findings.py ~/bin/soccheck ~/bundles --standard ecometric

Exits with 0 if nothing moved, 1 if something did, and 2 if it could not compare.
"""

import argparse
import json
import subprocess
import sys
import tempfile
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parent.parent
FIXTURES = CHECKOUT / "fixtures"
MOST_LINES = 20


def parse_arguments():
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("old", metavar="OLD", help="a git revision, or a soccheck executable")
    parser.add_argument("folders", metavar="FOLDER", nargs="*", type=Path, help="a further bundle, or a folder of them")
    parser.add_argument("--new", help="a revision or an executable, in place of a build of the working tree")
    parser.add_argument("--standard", help="check a FOLDER that holds no submission.json as a filing for this standard")
    parser.add_argument("--all", action="store_true", help=f"show more than {MOST_LINES} changes for a bundle")
    return parser.parse_args()


def stop(message):
    print(message, file=sys.stderr)
    sys.exit(2)


def run(*command):
    """Returns the command's output, and stops if it fails."""
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    if done.returncode != 0:
        stop(f"{' '.join(map(str, command))} failed:\n{done.stdout}{done.stderr}")
    return done.stdout


def build(source, output):
    run("dotnet", "build", source / "src" / "SocCompliance.Cli", "--output", output)
    return output / "soccheck"


def executable(version, work):
    """`version` is an executable, a git revision, or None for the working tree."""
    if version and Path(version).is_file():
        return Path(version).resolve()
    print(f"Building {version or 'the working tree'}", file=sys.stderr)
    if version is None:
        return build(CHECKOUT, work / "bin")
    commit = run("git", "-C", CHECKOUT, "rev-parse", "--verify", f"{version}^{{commit}}").strip()
    run("git", "clone", "--quiet", "--shared", "--no-checkout", CHECKOUT, work / "source")
    run("git", "-C", work / "source", "checkout", "--quiet", "--detach", commit)
    return build(work / "source", work / "bin")


def bundles_in(folder, standard=None):
    """Returns each bundle with the options that its check needs."""
    if declarations := sorted(folder.rglob("submission.json")):
        return [(declaration.parent, []) for declaration in declarations]
    if not folder.exists():
        stop(f"{folder}: There is no such folder.")
    if standard is None:
        stop(f"{folder}: It holds no submission.json. Give --standard to check it as a filing.")
    return [(folder, ["--standard", standard])]


def check(soccheck, bundle, options, report):
    """Writes the report, and returns the exit code and, if there is no report, the reason."""
    report.unlink(missing_ok=True)
    command = [soccheck, "check", bundle, *options, "--output", report]
    done = subprocess.run(command, capture_output=True, encoding="utf-8")
    return done.returncode, None if report.exists() else done.stderr.strip()


def moved_findings_and_figures(soccheck, old_report, new_report):
    diff = json.loads(run(soccheck, "diff", old_report, new_report, "--format", "json"))
    if diff["oldVerdict"] != diff["newVerdict"]:
        yield f"verdict: {diff['oldVerdict']} -> {diff['newVerdict']}"
    for section in ("opened", "closed", "changed", "figures"):
        for change in diff[section]:
            sides = f"{change.get('old', '(none)')} -> {change.get('new', '(none)')}"
            yield f"{section}: {change['name']} on {change.get('subject')}: {sides}. {change.get('message', '')}"


def findings_of(report):
    findings = json.loads(report.read_text(encoding="utf-8"))["findings"]
    return {f"{finding['rule']} on {finding.get('subject')}": finding for finding in findings}


def moved_details(old_report, new_report):
    """What `soccheck diff` leaves out: passes that come or go, and the rows and wording of a finding."""
    old, new = findings_of(old_report), findings_of(new_report)
    for name in sorted(old.keys() | new.keys()):
        before, after = old.get(name), new.get(name)
        if before is None or after is None:
            if (status := (before or after)["status"]) in ("pass", "not-applicable"):
                yield f"{'added' if after else 'removed'}: {name}: {status}"
        elif before != after and before["status"] == after["status"]:
            fields = sorted(key for key in before.keys() | after.keys() if before.get(key) != after.get(key))
            yield f"details: {name}: {', '.join(fields)}"


def changes_in(bundle, options, old, new, work):
    old_report, new_report = work / "old.json", work / "new.json"
    old_code, old_error = check(old, bundle, options, old_report)
    new_code, new_error = check(new, bundle, options, new_report)
    if old_code != new_code:
        yield f"exit code: {old_code} -> {new_code}"
    if old_error != new_error:
        yield f"error: {old_error or '(none)'} -> {new_error or '(none)'}"
    elif new_error is not None:
        print(f"{bundle}: Neither build writes a report. {new_error}", file=sys.stderr)
    else:
        yield from moved_findings_and_figures(new, old_report, new_report)
        yield from moved_details(old_report, new_report)


def main():
    arguments = parse_arguments()
    bundles = bundles_in(FIXTURES) + bundles_in(FIXTURES / "filing", "ecometric")
    for folder in arguments.folders:
        bundles += bundles_in(folder, arguments.standard)

    moved = 0
    with tempfile.TemporaryDirectory() as temporary:
        work = Path(temporary)
        old, new = executable(arguments.old, work / "old"), executable(arguments.new, work / "new")
        for bundle, options in bundles:
            if changes := list(changes_in(bundle, options, old, new, work)):
                moved += 1
                shown = changes if arguments.all else changes[:MOST_LINES]
                print(bundle.relative_to(CHECKOUT) if bundle.is_relative_to(CHECKOUT) else bundle)
                print("\n".join(f"  {line.rstrip()}" for line in shown))
                if len(shown) < len(changes):
                    print(f"  and {len(changes) - len(shown)} more; see --all")
    print(f"{moved} of {len(bundles)} bundles moved.")
    return 1 if moved else 0


if __name__ == "__main__":
    try:
        sys.exit(main())
    except OSError as error:
        stop(str(error))
