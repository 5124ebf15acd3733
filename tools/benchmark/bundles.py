"""The benchmark's bundles: a sound fixture's declarations around a grid of invented fields, in degrees."""
import array
import json
import math
import random
import shutil
import struct
import zlib
from pathlib import Path

FIXTURES = Path(__file__).resolve().parents[2] / "fixtures"
WEST, NORTH, PIXEL, TILE = 2.0, 48.0, 0.0001, 128
CELL = PIXEL * TILE


def start(fixture, folder, side, units):
    """Each field is an octagon of 32 vertices in a cell of its own, which is also one tile of the maps."""
    shutil.copytree(FIXTURES / fixture, folder, ignore=shutil.ignore_patterns("*.tif", "*.csv", "*.geojson"))
    declared = json.loads((folder / "submission.json").read_text())
    attributes = json.loads((FIXTURES / fixture / "parcels.geojson").read_text())["features"][0]["properties"]
    corners = [(0.5 + 0.49 * math.cos(k * math.pi / 4), 0.5 + 0.49 * math.sin(k * math.pi / 4)) for k in range(9)]
    ring = [(x + (u - x) * step / 4, y + (v - y) * step / 4) for (x, y), (u, v) in zip(corners, corners[1:]) for step in range(4)]
    fields = [{"type": "Feature", "properties": attributes | {"id": f"F{k}"} | ({"unit": units[k % len(units)]} if units else {}),
               "geometry": {"type": "Polygon", "coordinates": [[place(k, side, *at) for at in ring + ring[:1]]]}} for k in range(side * side)]
    (folder / "parcels.geojson").write_text(json.dumps({"type": "FeatureCollection", "features": fields}))
    return {key: value for key, value in declared.items() if key != "reported"} | {"files": {"parcels": "parcels.geojson", "samples": "samples.csv"}}


def place(field, side, across, down):
    return [round(WEST + (field % side + across) * CELL, 7), round(NORTH - (field // side + down) * CELL, 7)]


def finish(folder, declared, side, count, calibration_share):
    draw = random.Random(1)
    with open(folder / "samples.csv", "w") as table:
        table.write("id,round,role,date,longitude,latitude,top_cm,bottom_cm,observed,predicted,lower,upper,sd\n")
        for one in declared["rounds"]:
            for i in range(count):
                longitude, latitude = place(draw.randrange(side * side), side, draw.uniform(0.2, 0.8), draw.uniform(0.2, 0.8))
                predicted, calibrates = draw.gauss(60, 8), draw.random() < calibration_share
                model = ",,," if calibrates else f"{predicted:.2f},{predicted - 6.6:.2f},{predicted + 6.6:.2f},4"
                table.write(f"{one['id']}-{i},{one['id']},{'calibration' if calibrates else 'validation'},{one['targetDate']},{longitude},{latitude},0,30,{draw.gauss(predicted, 4):.2f},{model}\n")
    (folder / "submission.json").write_text(json.dumps(declared))


def geotiff(path, side, mean, spread):
    """Float32 in Deflate tiles, on WGS 84. A few random tiles repeat, which costs the reader the same."""
    draw = random.Random(2)
    inside = [math.hypot(x + 0.5 - TILE / 2, y + 0.5 - TILE / 2) < 0.44 * TILE for y in range(TILE) for x in range(TILE)]
    kinds = [zlib.compress(array.array("f", (round(draw.gauss(mean, spread), 2) if valid else math.nan for valid in inside)).tobytes(), 1) for _ in range(8)]
    tiles = [draw.choice(kinds) for _ in range(side * side)]
    offsets = [8]
    for tile in tiles:
        offsets.append(offsets[-1] + len(tile))
    tags = {256: ("I", [side * TILE]), 257: ("I", [side * TILE]), 258: ("H", [32]), 259: ("H", [8]), 322: ("H", [TILE]), 323: ("H", [TILE]),
            324: ("I", offsets[:-1]), 325: ("I", [len(tile) for tile in tiles]), 339: ("H", [3]), 33550: ("d", [PIXEL, PIXEL, 0]),
            33922: ("d", [0, 0, 0, WEST, NORTH, 0]), 34735: ("H", [1, 1, 0, 2, 1024, 0, 1, 2, 2048, 0, 1, 4326])}
    directory, extras = struct.pack("<H", len(tags)), b""
    for tag, (kind, values) in tags.items():
        value = struct.pack(f"<{len(values)}{kind}", *values)
        if len(value) > 4:
            value, extras = struct.pack("<I", offsets[-1] + len(extras)), extras + value
        directory += struct.pack("<HHI", tag, {"H": 3, "I": 4, "d": 12}[kind], len(values)) + value.ljust(4, b"\0")
    with open(path, "wb") as file:
        file.writelines([b"II*\0", struct.pack("<I", offsets[-1] + len(extras)), *tiles, extras, directory, bytes(4)])


def farm(folder, _):
    shutil.copytree(FIXTURES / "gold-standard/sound", folder)


def portfolio(folder, scale):
    side, units = round(70 * math.sqrt(scale)), [f"U{k}" for k in range(20)]
    declared = start("gold-standard/sound", folder, side, units)
    declared |= {"units": [declared["units"][0] | {"id": unit} for unit in units], "rounds": declared["rounds"][:1]}
    finish(folder, declared, side, 100_000 * scale, 0.75)


def variogram(folder, scale):
    declared = start("verra-dsm/sound", folder, 40, None)
    first = {key: value for key, value in declared["rounds"][0].items() if key != "maps"}
    first["variogram"]["binEdgesM"] = list(range(0, 40_001, 2000))
    finish(folder, declared | {"rounds": [first]}, 40, round(20_000 * math.sqrt(scale)), 0)


def maps(folder, scale):
    side = round(40 * math.sqrt(scale))
    declared = start("verra-dsm/sound", folder, side, None)
    for gain, one in enumerate(declared["rounds"]):
        geotiff(folder / one["maps"]["prediction"], side, 60 + 2 * gain, 8)
        geotiff(folder / one["maps"]["sd"], side, 4, 0.4)
    finish(folder, declared, side, 2000, 0)


def join(folder, scale):
    """A laboratory's table of 25,000 rows at scale 1, joined to a plan and to predictions in other orders."""
    side, count, draw = 40, 25_000 * scale, random.Random(3)
    declared = start("gold-standard/sound", folder, side, ["U0"])
    first = declared["rounds"][0]
    declared |= {"units": [declared["units"][0] | {"id": "U0"}], "rounds": [first]}
    lab, plan, predictions = [], [], []
    for i in range(count):
        at = place(draw.randrange(side * side), side, draw.uniform(0.2, 0.8), draw.uniform(0.2, 0.8))
        stock, density, is_tested = draw.gauss(60, 8), draw.uniform(1.1, 1.4), i % 4 == 0
        lab.append(f"S{i},{draw.gauss(stock, 4) / density / 30:.3f},{density:.2f}\n")
        plan.append(f"S{i},{'validation' if is_tested else 'calibration'},{first['targetDate']},{at[0]},{at[1]}\n")
        if is_tested:
            predictions.append(f"S{i},{stock:.2f},{stock - 6.6:.2f},{stock + 6.6:.2f},4\n")
    for name, header, rows in [("lab", "id,soc_percent,bulk_density", lab),
                               ("plan", "Label,role,date,longitude,latitude", plan),
                               ("predictions", "Label,predicted,lower,upper,sd", predictions)]:
        draw.shuffle(rows)
        (folder / f"{name}.csv").write_text(header + "\n" + "".join(rows))
    declared["files"]["samples"] = {
        "path": "lab.csv", "set": {"round": first["id"], "top_cm": 0, "bottom_cm": 30},
        "join": [{"path": "plan.csv", "on": {"id": "Label"}},
                 {"path": "predictions.csv", "on": {"id": "Label"}, "partial": True}]}
    (folder / "submission.json").write_text(json.dumps(declared))


def report(folder, scale):
    """The sound ecometric fixture with a filed report of 300 full pages."""
    shutil.copytree(FIXTURES / "ecometric/sound", folder)
    draw, pages = random.Random(0), 300 * scale
    words = "the soil of each field was sampled and its organic carbon stock measured in the laboratory during this monitoring round".split()
    objects = ["<< /Type /Catalog /Pages 2 0 R >>",
               f"<< /Type /Pages /Count {pages} /Kids [{' '.join(f'{4 + 2 * page} 0 R' for page in range(pages))}] >>",
               "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica >>"]
    for page in range(pages):
        lines = [" ".join(draw.choices(words, k=14)) + f" {draw.uniform(40, 80):.1f} t." for _ in range(50)] + ["Project area: 21.67 ha"]
        text = "BT /F 10 Tf 14 TL 50 800 Td " + " ".join(f"({line}) '" for line in lines) + " ET"
        objects += [f"<< /Type /Page /Parent 2 0 R /MediaBox [0 0 595 842] /Resources << /Font << /F 3 0 R >> >> /Contents {5 + 2 * page} 0 R >>",
                    f"<< /Length {len(text)} >>\nstream\n{text}\nendstream"]
    pdf, places = "%PDF-1.4\n", ""
    for number, body in enumerate(objects, 1):
        places += f"{len(pdf):010} 00000 n \n"
        pdf += f"{number} 0 obj\n{body}\nendobj\n"
    size = len(objects) + 1
    (folder / "filed.pdf").write_text(f"{pdf}xref\n0 {size}\n0000000000 65535 f \n{places}trailer\n<< /Size {size} /Root 1 0 R >>\nstartxref\n{len(pdf)}\n%%EOF\n")
    declared = json.loads((folder / "submission.json").read_text())
    declared["rounds"][1]["report"] = "filed.pdf"
    (folder / "submission.json").write_text(json.dumps(declared))


WORKLOADS = {make.__name__: make for make in (farm, portfolio, variogram, maps, join, report)}
