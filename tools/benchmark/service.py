#!/usr/bin/env python3
"""Measures the service on loopback: checks a second, and how long a status request takes meanwhile.

usage: service.py SOCCHECK BUNDLE_FOLDER [--database CONNECTION]
"""
import http.client
import json
import shutil
import subprocess
import sys
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

WARM_UP, UPLOADS, SENDERS = 200, 400, 4


def measure(address, key, bundle):
    local = threading.local()

    def call(path, body=None):
        if not hasattr(local, "connection"):
            local.connection = http.client.HTTPConnection(address)
        local.connection.request("POST" if body else "GET", "/api/v1/submissions" + path, body, {"Authorization": "Bearer " + key})
        response = local.connection.getresponse()
        answer = json.load(response)
        assert response.status in (200, 202), answer
        return answer

    def check(count):
        with ThreadPoolExecutor(SENDERS) as senders:
            ids = list(senders.map(lambda _: call("", bundle)["id"], range(count)))
        for one in ids:
            while (state := call("/" + one)["state"]) != "done":
                assert state != "rejected"
                time.sleep(0.05)
        return ids[0]

    first = check(WARM_UP)
    waits = []
    with ThreadPoolExecutor(1) as load:
        start = time.perf_counter()
        checks = load.submit(check, UPLOADS)
        while not checks.done():
            asked = time.perf_counter()
            call("/" + first)
            waits.append(time.perf_counter() - asked)
            time.sleep(0.02)
        checks.result()
        seconds = time.perf_counter() - start
    waits.sort()
    print(f"{UPLOADS / seconds:.1f} checks a second; {len(waits)} status requests: "
          f"median {1000 * waits[len(waits) // 2]:.0f} ms, 99th percentile {1000 * waits[int(0.99 * len(waits))]:.0f} ms")


def main(soccheck, folder, *flags):
    with tempfile.TemporaryDirectory() as work:
        store = ["--data", work + "/data", *flags]
        bundle = Path(shutil.make_archive(work + "/bundle", "zip", folder)).read_bytes()
        key = subprocess.run([soccheck, "keys", "add", "benchmark", "--role", "submitter", "--organisation", "Benchmark", *store], capture_output=True, text=True, check=True).stdout.split()[-1]
        with subprocess.Popen([soccheck, "serve", "--urls", "http://127.0.0.1:0", *store], stdout=subprocess.DEVNULL, stderr=subprocess.PIPE, text=True) as service:
            try:
                measure(service.stderr.readline().split("//")[1].strip(), key, bundle)
            finally:
                service.terminate()


if __name__ == "__main__":
    main(*sys.argv[1:]) if len(sys.argv) > 2 else sys.exit(__doc__)
