#!/usr/bin/env python3
"""Times whole runs of `soccheck check` on synthetic bundles that it makes itself. Needs only Python, on Linux.

usage: check.py SOCCHECK [SCALE [WORKLOAD ...]]
"""
import json
import multiprocessing
import os
import statistics
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from bundles import WORKLOADS

RUNS = 5


def run(soccheck, bundle, report):
    start = time.perf_counter()
    with open(report, "wb") as output:
        _, status, usage = os.wait4(subprocess.Popen([soccheck, "check", bundle, "--format", "json"], stdout=output).pid, 0)
    if os.waitstatus_to_exitcode(status) not in (0, 1):
        sys.exit(f"{bundle.name} was refused")
    return time.perf_counter() - start, usage.ru_maxrss / 1024


def main(soccheck, scale="1", *names):
    for name in names or WORKLOADS:
        with tempfile.TemporaryDirectory() as work:
            bundle, report = Path(work, name), Path(work, "report.json")
            # In this process, the generator's memory would count towards the child's peak.
            maker = multiprocessing.Process(target=WORKLOADS[name], args=(bundle, int(scale)))
            maker.start()
            maker.join()
            seconds, mebibytes = zip(*(run(soccheck, bundle, report) for _ in range(RUNS)))
            findings = len(json.loads(report.read_text())["findings"])
        print(f"{name:10} {statistics.median(seconds):6.2f} s {max(mebibytes):6.0f} MiB {findings:6} findings")


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) > 1 else sys.exit(__doc__)
