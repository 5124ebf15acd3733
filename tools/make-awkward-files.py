#!/usr/bin/python3
"""Writes the synthetic files in tests/SocCompliance.Tests/Submissions/Data/awkward: ordinary files that are easily misread.

Needs Debian's python3-gdal and python3-openpyxl, and pyarrow. Each map has 4 by 4 pixels, and corners.json says where
GDAL and PROJ put its first corner.
"""
import json
import shutil
from pathlib import Path

import numpy
import openpyxl
import pyarrow
import pyarrow.parquet
from osgeo import gdal, ogr, osr

DATA = Path(__file__).resolve().parent.parent / "tests/SocCompliance.Tests/Submissions/Data/awkward"
SQUARE = "POLYGON ((0 0, 0.01 0, 0.01 0.01, 0 0.01, 0 0))"
GRIDS = {"swiss": ("EPSG:2056", 8, 47), "borneo": ("EPSG:3376", 117, 5), "krovak": ("EPSG:5514", 16, 49), "gold-coast-feet": ("EPSG:2136", -1, 7),
         "homolosine": ("ESRI:54052", -93, 44), "mollweide": ("ESRI:54009", 20, -20), "modis": ("+proj=sinu +R=6371007.181", 30, 10),
         "own-hotine": ("+proj=omerc +lat_0=46 +lonc=7 +alpha=60 +gamma=50 +k=0.9999 +x_0=1000 +y_0=2000 +datum=WGS84", 8, 47)}


def reference(text):
    system = osr.SpatialReference()
    system.SetFromUserInput(text)
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


def write_map(name, crs="EPSG:32631", longitude=3, latitude=50, first=50, blank=None, unit=None, options=()):
    system = reference(crs)
    x, y, _ = osr.CoordinateTransformation(reference("EPSG:4326"), system).TransformPoint(longitude, latitude)
    image = gdal.GetDriverByName("GTiff").Create(str(DATA / f"{name}.tif"), 4, 4, 1, gdal.GDT_Float32, list(options))
    image.SetSpatialRef(system)
    image.SetGeoTransform([x, 30, 0, y, 0, -30])
    values = numpy.full((4, 4), 50, numpy.float32)
    values[0, 0] = first
    band = image.GetRasterBand(1)
    band.WriteArray(values)
    if blank:
        band.SetNoDataValue(blank)
    if unit:
        band.SetUnitType(unit)
    return [longitude, latitude]


def maps():
    corners = {name: write_map(name, *grid) for name, grid in GRIDS.items()}
    corners["world-file"] = write_map("world-file", options=["PROFILE=BASELINE", "TFW=YES"])
    (DATA / "corners.json").write_text(json.dumps(corners, indent=1) + "\n")
    write_map("rounded-no-data", first=numpy.finfo(numpy.float32).min, blank=-3.40282e38)
    write_map("concentration", unit="dg/kg")
    write_map("polar", "EPSG:3031", 166, -77)


def edited_shapefile():
    """The first field grows a corner, so that its new record does not fit in the old one's place."""
    source = ogr.GetDriverByName("ESRI Shapefile").CreateDataSource(str(DATA / "edited.shp"))
    layer = source.CreateLayer("edited", reference("EPSG:4326"), ogr.wkbPolygon, ["AUTO_REPACK=NO"])
    layer.CreateField(ogr.FieldDefn("id"))
    for name, wkt in (("a", "POLYGON ((0 0, 0.01 0, 0 0.01, 0 0))"), ("b", "POLYGON ((1 0, 1.01 0, 1.01 0.01, 1 0.01, 1 0))")):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature["id"] = name
        feature.SetGeometry(ogr.CreateGeometryFromWkt(wkt))
        layer.CreateFeature(feature)
    feature = layer.GetFeature(0)
    feature.SetGeometry(ogr.CreateGeometryFromWkt(SQUARE))
    layer.SetFeature(feature)


def parquet():
    geo = {"version": "1.1.0", "primary_column": "geometry", "columns": {"geometry": {"encoding": "WKB", "geometry_types": ["Polygon"]}}}
    table = pyarrow.table({"id": ["a"], "enrolment_year": [2021], "clay_percent": [12.5], "bbox": [{"xmin": 0.0}], "crops": [["oats"]],
                           "geometry": [bytes(ogr.CreateGeometryFromWkt(SQUARE).ExportToIsoWkb())]})
    pyarrow.parquet.write_table(table.replace_schema_metadata({"geo": json.dumps(geo)}), DATA / "fields.parquet", compression="zstd")


def merged_cells():
    book = openpyxl.Workbook()
    for row in (["id", "top_cm", "bottom_cm", "observed"], ["A", 0, 10, 20], [None, 10, 30, 30], ["B", 0, 10, 60], [None, 10, 30, None]):
        book.active.append(row)
    for cells in ("A2:A3", "A4:A5", "D4:D5"):
        book.active.merge_cells(cells)
    book.save(DATA / "merged.xlsx")


if __name__ == "__main__":
    gdal.UseExceptions()
    shutil.rmtree(DATA, ignore_errors=True)
    DATA.mkdir()
    maps()
    edited_shapefile()
    parquet()
    merged_cells()
