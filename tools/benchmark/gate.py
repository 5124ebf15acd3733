#!/usr/bin/env python3
"""Times the gate's answer with a million parcels in the ledger, on SQLite and loopback.

usage: gate.py SOCCHECK

The issued land is written straight into the database: 10,000 projects of 100 parcels, as dense as farmland, around the fixture's fields.
A project's parcels that share a cell of the index make one row, as the service stores them.
"""
import http.client
import json
import math
import random
import shutil
import sqlite3
import struct
import subprocess
import sys
import tempfile
import time
from collections import defaultdict
from pathlib import Path

from bundles import FIXTURES

PROJECTS_ACROSS, PARCELS_ACROSS, PARCEL_DEGREES, REQUESTS = 100, 10, 0.003, 1000
CENTRE = (1.929, 48.12)


def square(west, south):
    east, north = west + 0.9 * PARCEL_DEGREES, south + 0.9 * PARCEL_DEGREES
    return struct.pack("<BIII10d", 1, 3, 1, 5, west, south, east, south, east, north, west, north, west, south)


def fill(database):
    side = PROJECTS_ACROSS * PARCELS_ACROSS
    # Projects interleave within districts of 5 by 5, so that their bounds overlap as real farms' do.
    district = 5 * PARCELS_ACROSS
    draw, pieces = random.Random(0), defaultdict(list)
    for row in range(side):
        for column in range(side):
            west, south = (centre + (at - side / 2) * PARCEL_DEGREES for centre, at in zip(CENTRE, (column, row)))
            cell = (math.floor(south * 10) + 900) * 3600 + math.floor(west * 10) + 1800
            pieces[f"{row // district}-{column // district}-{draw.randrange(25)}", cell].append((west, south))
    with sqlite3.connect(database) as store:
        for (project, cell), corners in pieces.items():
            wests, souths = zip(*corners)
            shape = struct.pack("<BII", 1, 6, len(corners)) + b"".join(square(*corner) for corner in corners)
            store.execute("INSERT INTO Land (UploadId, Cell, West, South, East, North, Shape) VALUES (?, ?, ?, ?, ?, ?, ?)",
                          (project, cell, min(wests), min(souths), max(wests) + PARCEL_DEGREES, max(souths) + PARCEL_DEGREES, shape))
        store.executemany(
            'INSERT INTO Issuances (Id, SubmissionId, UploadId, Version, Standard, Owner, Registry, "By", At, TCO2e, "From", "To", AreaHa)'
            " VALUES (?, ?, ?, 1, 'ecometric', 'Others', 'Registry', '', '2025-01-01 00:00:00', 100, '2023-10-01', '2024-10-01', 600)",
            [(project,) * 3 for project in {project for project, _ in pieces}])
    return side * side


def measure(address, key, bundle):
    connection = http.client.HTTPConnection(address)

    def call(path, body=None):
        connection.request("POST" if body else "GET", "/api/v1/submissions" + path, body, {"Authorization": "Bearer " + key})
        return json.load(connection.getresponse())

    one = "/" + call("", bundle)["id"]
    while call(one)["state"] != "done":
        time.sleep(0.1)
    waits = []
    for _ in range(REQUESTS):
        asked = time.perf_counter()
        gate = call(one + "/gate?standard=ecometric")
        waits.append(time.perf_counter() - asked)
    assert any("were issued" in blocker["message"] for blocker in gate["blocking"]), gate
    waits.sort()
    return f"median {1000 * waits[REQUESTS // 2]:.0f} ms, 99th percentile {1000 * waits[int(0.99 * REQUESTS)]:.0f} ms"


def main(soccheck):
    with tempfile.TemporaryDirectory() as work:
        store = ["--data", work + "/data"]
        bundle = Path(shutil.make_archive(work + "/bundle", "zip", FIXTURES / "ecometric/sound")).read_bytes()
        key = subprocess.run([soccheck, "keys", "add", "benchmark", "--role", "submitter", "--organisation", "Benchmark", *store], capture_output=True, text=True, check=True).stdout.split()[-1]
        parcels = fill(work + "/data/soccheck.db")
        with subprocess.Popen([soccheck, "serve", "--urls", "http://127.0.0.1:0", *store], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as service:
            try:
                print(f"{parcels} parcels issued; the gate's answer: {measure(service.stderr.readline().split('//')[1].strip(), key, bundle)}")
            finally:
                service.terminate()


if __name__ == "__main__":
    main(sys.argv[1]) if len(sys.argv) == 2 else sys.exit(__doc__)
