#!/usr/bin/python3
"""Writes src/SocCompliance.Formats/Coordinates/epsg.tsv from the EPSG dataset in PROJ's database.

Needs Debian's python3-pyproj and proj-data. Angles are in degrees, lengths in metres, and columns are tab-separated:

  G code  name  semi-major axis  inverse flattening  prime meridian  degrees per unit  datum code  datum names  shifts
  P code  name  G code  method  metres per unit  parameters  area of use
  A code  the code of the horizontal CRS within this three-dimensional or compound one
  U code  metres in this unit of length

A shift is "west south east north accuracy" and seven Helmert parameters, best first. A method that soccheck cannot
compute is written as "?" and its name, so that the refusal can name it.
"""
import math
import re
import sqlite3
import warnings
from pathlib import Path

import pyproj
from pyproj.database import get_codes
from pyproj.transformer import TransformerGroup

TARGET = Path(__file__).resolve().parent.parent / "src/SocCompliance.Formats/Coordinates/epsg.tsv"
METHODS = {"9807": "tmerc", "9808": "tmerc-south", "9822": "aea", "9801": "lcc1", "9802": "lcc2", "9820": "laea",
           "9809": "sterea", "1024": "webmerc", "9804": "merc", "9805": "merc", "9835": "cea",
           "9812": "omerc", "9815": "omerc-centre", "1041": "krovak"}
PARAMETERS = [("8801", "8821", "8811"), ("8802", "8822", "8812", "8833"), ("8805", "8815", "8819"), ("8823", "8818"), ("8824",),
              ("8806", "8826", "8816"), ("8807", "8827", "8817")]
OBLIQUE_PARAMETERS = [("8813", "1036"), ("8814",)]
HARMLESS_STEPS = {"pipeline", "axisswap", "unitconvert", "push", "pop", "cart", "helmert", "noop", "longlat"}
DATABASE = sqlite3.connect(Path(pyproj.datadir.get_data_dir()) / "proj.db")


def number(value):
    return f"{value + 0.0:.13g}"


def helmert(pipeline):
    """The pipeline's one Helmert step as position-vector parameters, or None if it does anything else."""
    steps = [step for step in pipeline.split("+step") if "+proj=helmert" in step]
    if not set(re.findall(r"\+proj=(\w+)", pipeline)) <= HARMLESS_STEPS or len(steps) > 1 or "t_epoch" in pipeline:
        return None
    step = steps[0] if steps else ""
    values = dict(re.findall(r"\+(\w+)=(\S+)", step))
    sign = -1 if "+inv" in step else 1
    turn = -sign if values.get("convention") == "coordinate_frame" else sign
    return [float(values.get(key, 0)) * (turn if key[0] == "r" else sign) for key in ("x", "y", "z", "rx", "ry", "rz", "s")]


def transformers(code, crs):
    try:
        return TransformerGroup(crs, 4326).transformers
    except pyproj.exceptions.ProjError:  # One of PROJ's routes needs a file that is absent: take the direct ones.
        direct = DATABASE.execute("select code from helmert_transformation where auth_name = 'EPSG' and not deprecated"
                                  " and source_crs_code = ? and target_crs_code = 4326", (code,))
        return [pyproj.Transformer.from_pipeline(f"urn:ogc:def:coordinateOperation:EPSG::{operation}") for (operation,) in direct]


def shifts(code, crs):
    found = []
    for transformer in transformers(code, crs):
        parameters = helmert(transformer.to_proj4() or "+proj=unknown")
        if parameters is not None and "Ballpark" not in transformer.description and transformer.area_of_use:
            accuracy = transformer.accuracy if transformer.accuracy >= 0 else 999
            found.append((accuracy, " ".join(map(number, [*transformer.area_of_use.bounds, accuracy, *parameters]))))
    return "|".join(text for _, text in sorted(found, key=lambda shift: shift[0]))


def geographic(code, crs):
    (datum,) = DATABASE.execute("select datum_code from geodetic_crs where auth_name = 'EPSG' and code = ?", (code,)).fetchone()
    names = DATABASE.execute("select name from geodetic_datum where auth_name = 'EPSG' and code = ?1 union all select alt_name from alias_name"
                             " where table_name = 'geodetic_datum' and auth_name = 'EPSG' and code = ?1 and source = 'ESRI'", (datum,))
    meridian = math.degrees(crs.prime_meridian.longitude * crs.prime_meridian.unit_conversion_factor)
    figures = crs.ellipsoid.semi_major_metre, crs.ellipsoid.inverse_flattening, meridian, math.degrees(crs.axis_info[0].unit_conversion_factor)
    return ["G" + code, crs.name, *map(number, figures), str(datum), "|".join(name for (name,) in names), shifts(code, crs)]


def horizontal(code):
    """The two-dimensional geographic CRS on the same datum."""
    rows = DATABASE.execute("select flat.code from geodetic_crs own join geodetic_crs flat using (datum_auth_name, datum_code)"
                            " where own.auth_name = 'EPSG' and own.code = ? and flat.auth_name = 'EPSG' and flat.type = 'geographic 2D'"
                            " order by flat.code != own.code, flat.deprecated, flat.code", (code,))
    return str(next(rows, [""])[0])


def projected(code, crs):
    (base,) = DATABASE.execute("select geodetic_crs_code from projected_crs where auth_name = 'EPSG' and code = ?", (code,)).fetchone()
    operation = crs.coordinate_operation
    given = {p.code: p.value * p.unit_conversion_factor * (180 / math.pi if p.unit_category == "angular" else 1) for p in operation.params}
    method, directions = METHODS.get(operation.method_code), {axis.direction for axis in crs.axis_info[:2]}
    wanted = PARAMETERS + (OBLIQUE_PARAMETERS if method in ("omerc", "omerc-centre", "krovak") else [])
    values = [next((given[c] for c in codes if c in given), 1 if "8805" in codes else 0) for codes in wanted]
    usual = directions == ({"west", "south"} if method == "tmerc-south" else {"east", "north"}) or (method == "laea" and abs(values[0]) == 90)
    area = " ".join(map(number, crs.area_of_use.bounds if crs.area_of_use else (-180, -90, 180, 90)))
    return ["P" + code, crs.name, horizontal(base), method if method and usual else "?" + operation.method_name,
            number(crs.axis_info[0].unit_conversion_factor), " ".join(map(number, values)), area]


def rows():
    for kind in ("GEOGRAPHIC_2D_CRS", "PROJECTED_CRS", "GEOGRAPHIC_3D_CRS", "COMPOUND_CRS"):
        for code in sorted(get_codes("EPSG", kind, allow_deprecated=True), key=int):
            crs = pyproj.CRS.from_epsg(code)
            if kind == "GEOGRAPHIC_2D_CRS":
                yield geographic(code, crs)
            elif kind == "PROJECTED_CRS":
                yield projected(code, crs)
            elif flat := crs.sub_crs_list[0].to_epsg() if crs.sub_crs_list else horizontal(code):
                yield ["A" + code, str(flat)]
    for code, metres in DATABASE.execute("select code, conv_factor from unit_of_measure where auth_name = 'EPSG' and type = 'length'"
                                         " and conv_factor is not null order by code"):
        yield [f"U{code}", number(metres)]


warnings.simplefilter("ignore")  # PROJ warns of each grid that is not installed; only Helmert shifts are kept.
version = pyproj.database.get_database_metadata("EPSG.VERSION")
credit = f"# Derived from the EPSG Geodetic Parameter Dataset {version}, owned by IOGP (https://epsg.org/terms-of-use.html). Made by tools/make-epsg-table.py."
TARGET.write_text("\n".join([credit, *("\t".join(row) for row in rows())]) + "\n", encoding="utf-8")
