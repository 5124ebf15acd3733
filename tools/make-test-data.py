#!/usr/bin/python3
"""Writes the synthetic files in tests/SocCompliance.Tests/Submissions/Data with the libraries that users' own tools are built on.

Needs Debian's python3-gdal, python3-pyproj, python3-openpyxl and python3-xlwt.
"""
import datetime
import json
import shutil
import sqlite3
import tempfile
import zipfile
from pathlib import Path

import numpy
import openpyxl
import pyproj
import xlwt
from osgeo import gdal, ogr, osr

DATA = Path(__file__).resolve().parent.parent / "tests/SocCompliance.Tests/Submissions/Data"

# EPSG code, longitude, latitude.
PLACES = [
    (32631, 4.4, 51.2), (32736, 34.8, -1.3), (32660, -179.6, 65.0), (32701, 179.7, -16.8), (3460, -179.9, -16.8), (27700, -1.5, 52.6), (29903, -7.9, 53.4),
    (31467, 9.2, 48.8), (2193, 175.3, -37.8), (7855, 146.2, -35.1), (31983, -47.1, -22.7), (22185, -60.6, -33.9), (21037, 37.1, -0.4), (4547, 114.3, 30.6),
    (2100, 22.4, 39.6), (2053, 28.9, -26.4), (2236, -81.2, 27.5), (2222, -110.3, 32.2), (5070, -93.6, 42.0), (3577, 117.9, -31.5), (3338, 179.2, 51.5),
    (2154, 1.5, 48.1), (27572, 1.5, 47.1), (31370, 4.7, 50.6), (2276, -97.1, 32.9), (24378, 77.2, 30.1), (3851, -176.5, -43.9), (3035, 21.0, 52.2),
    (6931, 25.0, 67.0), (6932, 166.7, -77.8), (28992, 5.7, 52.0), (3844, 26.1, 44.6), (3857, -58.4, -34.6), (3395, 101.7, 3.1), (3832, -172.1, -13.8),
    (3994, 174.8, -41.2), (6933, -1.6, 6.7), (4326, 36.8, -1.3), (4277, -1.5, 52.6), (4807, 1.5, 47.1), (4283, 146.2, -35.1), (7415, 5.7, 52.0),
    (2056, 9.3, 47.4), (21781, 6.5, 46.6), (23700, 21.3, 47.5), (3375, 102.9, 2.4), (3376, 117.6, 5.3), (29873, 114.9, 4.8), (5514, 16.9, 49.3), (29192, -51.2, -23.3),
]
# Global grids have no EPSG code. Goode's is tried in each lobe, on both sides of its seam.
WORLD_GRIDS = {"ESRI:54008": [(36.8, -1.3), (-93.6, 62.0)], "ESRI:54009": [(146.2, -35.1), (-93.6, 62.0)],
               "ESRI:54052": [(-93.6, 44.0), (-75.0, 5.0), (21.0, 52.2), (77.2, 30.1), (-172.1, -13.8), (-68.0, -45.0), (28.9, -26.4), (172.0, -43.5)],
               "+proj=sinu +R=6371007.181 +type=crs": [(-93.6, 42.0)]}
FORMS = {"wkt1": "WKT1_GDAL", "esri": "WKT1_ESRI", "wkt2": "WKT2_2019"}


def texts(code):
    crs = pyproj.CRS.from_epsg(code)
    return {"epsg": f"EPSG:{code}"} | {form: crs.to_wkt(version) for form, version in FORMS.items()}


def coordinate_systems():
    """PROJ is shown its database alone, so that it shifts datums without grids, as soccheck does."""
    with tempfile.TemporaryDirectory() as folder:
        installed = pyproj.datadir.get_data_dir()
        shutil.copy(Path(installed) / "proj.db", folder)
        pyproj.datadir.set_data_dir(folder)
        cases = {}
        for code, longitude, latitude in PLACES:
            x, y = pyproj.Transformer.from_crs(4326, code, always_xy=True).transform(longitude, latitude)
            cases[code] = {"longitude": longitude, "latitude": latitude, "x": round(x, 9), "y": round(y, 9)} | texts(code)
        for name, places in WORLD_GRIDS.items():
            crs = pyproj.CRS.from_user_input(name)
            for longitude, latitude in places:
                x, y = pyproj.Transformer.from_crs(4326, crs, always_xy=True).transform(longitude, latitude)
                cases[f"{name} at {longitude}"] = {"longitude": longitude, "latitude": latitude, "x": round(x, 9), "y": round(y, 9)} | {
                    form: crs.to_wkt(version) for form, version in FORMS.items()}
        pyproj.datadir.set_data_dir(installed)
    (DATA / "systems.json").write_text(json.dumps(cases, indent=1) + "\n")
    (DATA / "refused-systems.json").write_text(json.dumps({code: texts(code) for code in (5513, 27200, 3031, 4610)}, indent=1) + "\n")


def reference(text):
    system = osr.SpatialReference()
    system.SetFromUserInput(text)
    system.SetAxisMappingStrategy(osr.OAMS_TRADITIONAL_GIS_ORDER)
    return system


def write_map(name, options="", kind=gdal.GDT_Float32, crs="EPSG:32631", blank=-9999, mark="tag", scaled=False, size=(24, 20), driver="GTiff", point=False):
    """The first pixel's outer corner is at 3° E, 50° N; the top left 16 by 16 pixels have no data."""
    rows, columns = numpy.indices(size[::-1])
    stocks, has_data = (columns * columns * 7 + rows * 131 + columns * rows) % 800 / 4 + 10, (columns >= 16) | (rows >= 16)
    source = gdal.GetDriverByName("MEM").Create("", *size, 2 if mark == "alpha" else 1, kind)
    system = reference(crs or "EPSG:32631")
    x, y, _ = osr.CoordinateTransformation(reference("EPSG:4326"), system).TransformPoint(3, 50)
    step = 0.0001 if system.IsGeographic() else 10
    source.SetGeoTransform([x, step, 0, y, 0, -step])
    if crs:
        source.SetSpatialRef(system)
    if point:
        source.SetMetadataItem("AREA_OR_POINT", "Point")
    band = source.GetRasterBand(1)
    band.WriteArray(numpy.where(has_data, (stocks - 10) * 4 if scaled else stocks, blank))
    if scaled:
        band.SetScale(0.25)
        band.SetOffset(10)
    if mark == "tag":
        band.SetNoDataValue(blank)
    elif mark == "alpha":
        source.GetRasterBand(2).SetColorInterpretation(gdal.GCI_AlphaBand)
        source.GetRasterBand(2).WriteArray(has_data * 255)
    elif mark in ("mask", "mask-beside"):
        source.CreateMaskBand(gdal.GMF_PER_DATASET)
        band.GetMaskBand().WriteArray(has_data * 255)
    gdal.SetConfigOption("GDAL_TIFF_INTERNAL_MASK", "NO" if mark == "mask-beside" else "YES")
    gdal.GetDriverByName(driver).CreateCopy(str(DATA / "maps" / f"{name}.tif"), source, options=options.split())


def maps():
    tiles, deflate = "TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=16", "COMPRESS=DEFLATE"
    write_map("strips", "BLOCKYSIZE=7")
    write_map("tiles", tiles)
    write_map("bigtiff", f"BIGTIFF=YES {deflate}")
    write_map("cog", "BLOCKSIZE=128 OVERVIEW_COUNT=1 COMPRESS=DEFLATE PREDICTOR=YES", size=(140, 132), driver="COG")
    write_map("cog-mask", "BLOCKSIZE=128 OVERVIEW_COUNT=1 COMPRESS=ZSTD", size=(140, 20), driver="COG", mark="mask", blank=0)
    write_map("big-endian", "ENDIANNESS=BIG")
    write_map("big-endian-bigtiff-predictor-2", f"ENDIANNESS=BIG BIGTIFF=YES {deflate} PREDICTOR=2", gdal.GDT_Int16, scaled=True)
    write_map("packbits", "COMPRESS=PACKBITS")
    write_map("lzw-long", "COMPRESS=LZW BLOCKYSIZE=90", size=(100, 90))
    for codec in ("LZW", "DEFLATE", "ZSTD"):
        for predictor in (1, 2, 3):
            write_map(f"{codec.lower()}-predictor-{predictor}", f"COMPRESS={codec} PREDICTOR={predictor} {tiles if predictor == 3 else ''}")
    write_map("int16-scaled", "COMPRESS=LZW PREDICTOR=2", gdal.GDT_Int16, scaled=True)
    write_map("uint16-scaled", deflate, gdal.GDT_UInt16, blank=65535, scaled=True)
    write_map("int32-scaled", deflate, gdal.GDT_Int32, blank=-2**31, scaled=True)
    write_map("float64", f"{deflate} PREDICTOR=3", gdal.GDT_Float64, blank=-1.7976931348623157e308)
    write_map("lowest-float", deflate, blank=-3.4028234663852886e38)
    write_map("nan", deflate, blank=numpy.nan, mark=None)
    write_map("infinity", deflate, blank=-numpy.inf)
    write_map("mask", deflate, blank=0, mark="mask")
    write_map("mask-beside", deflate, blank=0, mark="mask-beside")
    write_map("alpha", f"{deflate} ALPHA=YES PREDICTOR=2", gdal.GDT_UInt16, blank=0, mark="alpha", scaled=True)
    write_map("alpha-planar", f"{deflate} ALPHA=YES INTERLEAVE=BAND", blank=0, mark="alpha")
    write_map("sparse", f"SPARSE_OK=YES {tiles} {deflate}")
    write_map("aux-xml", f"PROFILE=BASELINE {deflate}", gdal.GDT_Int16, scaled=True)
    write_map("pixel-is-point", deflate, point=True)
    write_map("geographic", deflate, crs="EPSG:4326")
    write_map("compound", deflate, crs="EPSG:32631+5773")
    write_map("esri-keys", f"{deflate} GEOTIFF_KEYS_FLAVOR=ESRI_PE", crs="EPSG:3857")
    for name, definition in {
        "albers": "+proj=aea +lat_0=30 +lon_0=10 +lat_1=43 +lat_2=62 +x_0=1000 +y_0=2000 +datum=WGS84",
        "conic-feet": "+proj=lcc +lat_0=46 +lon_0=2 +lat_1=44 +lat_2=49 +x_0=700000 +y_0=600000 +datum=WGS84 +units=us-ft",
        "conic-one-parallel": "+proj=lcc +lat_0=47 +lat_1=47 +lon_0=2 +k_0=0.9998 +x_0=600000 +datum=WGS84",
        "azimuthal": "+proj=laea +lat_0=52 +lon_0=10 +x_0=4321000 +y_0=3210000 +ellps=GRS80",
        "shifted": "+proj=tmerc +lon_0=2 +k=0.9999 +x_0=400000 +ellps=intl +towgs84=-87,-98,-121,0.1,0.2,0.8,1.5",
        "paris": "+proj=lcc +lat_0=46.8 +lat_1=46.8 +lon_0=0 +k_0=0.99987742 +x_0=600000 +y_0=2200000 +ellps=clrk80ign +pm=paris +towgs84=-168,-60,320",
        "stereographic": "+proj=sterea +lat_0=52 +lon_0=5 +k=0.9999 +x_0=155000 +y_0=463000 +datum=WGS84",
        "mercator": "+proj=merc +lat_ts=45 +lon_0=1 +datum=WGS84",
        "cylinder": "+proj=cea +lat_ts=30 +lon_0=1 +datum=WGS84",
        "utm": "+proj=utm +zone=31 +ellps=intl +towgs84=-87,-98,-121",
        "web-mercator": "+proj=merc +a=6378137 +b=6378137 +lat_ts=0 +lon_0=0 +x_0=0 +y_0=0 +k=1 +units=m +nadgrids=@null +wktext",
    }.items():
        write_map(f"own-{name}", deflate, crs=definition)
    write_map("refused-lerc", "COMPRESS=LERC")
    write_map("refused-no-crs", deflate, crs=None)


def bands():
    """Five bands. Band n holds 10 n + column + row / 4, and lacks the pixel in column n of the first row."""
    rows, columns = numpy.indices((20, 24))
    packed = "COMPRESS=DEFLATE TILED=YES BLOCKXSIZE=16 BLOCKYSIZE=16"
    for name, options, kind in [
        ("chunky", "INTERLEAVE=PIXEL BLOCKYSIZE=7", gdal.GDT_Float32),
        ("chunky-predictor-3", f"INTERLEAVE=PIXEL {packed} PREDICTOR=3", gdal.GDT_Float64),
        ("chunky-scaled", f"INTERLEAVE=PIXEL {packed} PREDICTOR=2 ENDIANNESS=BIG", gdal.GDT_Int16),
        ("planar", f"INTERLEAVE=BAND {packed}", gdal.GDT_Float32),
        ("planar-aux-xml", "INTERLEAVE=BAND COMPRESS=LZW BLOCKYSIZE=7 PROFILE=BASELINE", gdal.GDT_Int16),
        ("alpha", f"INTERLEAVE=PIXEL {packed}", gdal.GDT_UInt16),
    ]:
        source = gdal.GetDriverByName("MEM").Create("", 24, 20, 6 if name == "alpha" else 5, kind)
        source.SetGeoTransform([500000, 10, 0, 5500000, 0, -10])
        source.SetSpatialRef(reference("EPSG:32631"))
        for n in range(1, 6):
            band, stocks = source.GetRasterBand(n), 10 * n + columns + rows / 4
            if kind in (gdal.GDT_Int16, gdal.GDT_UInt16):
                band.SetScale(2.0 ** -(n + 1))
                band.SetOffset(n)
                stocks = (stocks - n) * 2 ** (n + 1)
            band.WriteArray(numpy.where((rows == 0) & (columns == n), 32000, stocks))
            band.SetNoDataValue(32000)
            band.SetDescription(f"layer {n}")
        source.GetRasterBand(5).SetUnitType("kg/m2")
        if name == "alpha":
            source.GetRasterBand(6).SetColorInterpretation(gdal.GCI_AlphaBand)
            source.GetRasterBand(6).WriteArray((rows < 19) * 255)
        gdal.GetDriverByName("GTiff").CreateCopy(str(DATA / "bands" / f"{name}.tif"), source, options=options.split())


HEADERS = ["id", "date", "observed", "soc_percent", "longitude", "latitude"]
SAMPLES = [["Bélé", datetime.date(2020, 4, 3), 41.5, 1.25, 3.001, 50.001], ["7", datetime.date(2020, 4, 14), 1.234, 2, 3.002, 50.003]]


def workbooks():
    as_text = [[row[0], f"{row[1]:%d.%m.%Y}", *(str(value).replace(".", ",") for value in row[2:])] for row in SAMPLES]
    shares = [[*row[:3], row[3] / 100, *row[4:]] for row in SAMPLES]
    books = {
        "plain": {"Samples": [HEADERS, *SAMPLES]},
        "1904": {"Samples": [HEADERS, *SAMPLES]},
        "text": {"Samples": [HEADERS, *as_text]},
        "percent": {"Samples": [HEADERS, *shares]},
        "titled": {"Notes": [["Synthetic"]], "Results": [["Laboratory results"], [], *([None, *row] for row in [HEADERS, SAMPLES[0], [], SAMPLES[1]])]},
        "two-sheets": {"Draft": [HEADERS, SAMPLES[1]], "Final": [HEADERS, *SAMPLES]},
    }
    for name, sheets in books.items():
        new, old = openpyxl.Workbook(), xlwt.Workbook()
        new.remove(new.active)
        if name == "1904":
            new.epoch, old.dates_1904 = openpyxl.utils.datetime.CALENDAR_MAC_1904, True
        for title, rows in sheets.items():
            new_sheet, old_sheet = new.create_sheet(title), old.add_sheet(title)
            for r, row in enumerate(rows):
                for c, value in enumerate(row):
                    shown = "mm/dd/yy" if isinstance(value, datetime.date) else "0.00%" if name == "percent" and r > 0 and c == 3 else "General"
                    new_sheet.cell(r + 1, c + 1, value).number_format = shown
                    old_sheet.write(r, c, value, xlwt.easyxf(num_format_str=shown))
        new.save(DATA / "samples" / f"{name}.xlsx")
        old.save(DATA / "samples" / f"{name}.xls")


def write_layer(path, driver, crs, kind, fields, rows, options="", raised=False, layer_name=None):
    """Each row is WKT on WGS 84 and its attributes. A GeoPackage that exists gains a layer."""
    target = ogr.Open(str(path), update=1) if path.exists() else ogr.GetDriverByName(driver).CreateDataSource(str(path))
    layer = target.CreateLayer(layer_name or path.stem, reference(crs), ogr.GT_SetZ(kind) if raised else kind, options.split())
    for name, field_type in fields.items():
        layer.CreateField(ogr.FieldDefn(name, field_type))
    for wkt, *values in rows:
        feature, shape = ogr.Feature(layer.GetLayerDefn()), ogr.ForceTo(ogr.CreateGeometryFromWkt(wkt), kind)
        shape.Transform(osr.CoordinateTransformation(reference("EPSG:4326"), reference(crs)))
        shape.Set3D(raised)
        feature.SetGeometry(shape)
        for index, value in enumerate(values, feature.GetFieldCount() - len(values)):
            feature.SetField(index, str(value))
        layer.CreateFeature(feature)


def pack(target, members):
    with zipfile.ZipFile(target, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, path in members.items():
            archive.writestr(zipfile.ZipInfo(name), path.read_bytes(), zipfile.ZIP_DEFLATED)


def box(west, south, east, north):
    return f"({west} {south},{east} {south},{east} {north},{west} {north},{west} {south})"


def vectors():
    parcels = ogr.wkbMultiPolygon, {"id": ogr.OFTString, "farm": ogr.OFTString, "clay_percent": ogr.OFTReal, "crediting_start": ogr.OFTDate, "crediting_end": ogr.OFTDate}, [
        [f"POLYGON({box(3, 50, 3.004, 50.004)},{box(3.001, 50.001, 3.002, 50.002)})", "holed", "Łąka", 12.125, "2020-04-03", "2030-04-02"],
        [f"MULTIPOLYGON(({box(3.01, 50, 3.012, 50.002)}),({box(3.02, 50, 3.021, 50.001)}))", "split", "Łąka", 30, "2021-01-02", "2031-01-01"],
    ]
    points = ogr.wkbPoint, dict(zip(HEADERS, [ogr.OFTString, ogr.OFTDate, ogr.OFTReal, ogr.OFTReal])), [[f"POINT({row[4]} {row[5]})", *row[:4]] for row in SAMPLES]
    for folder, layer in ((DATA / "parcels", parcels), (DATA / "samples", points)):
        write_layer(folder / "degrees.geojson", "GeoJSON", "EPSG:4326", *layer, "RFC7946=YES")
        write_layer(folder / "old-crs.geojson", "GeoJSON", "EPSG:2154", *layer, raised=True)
        write_layer(folder / "utm.shp", "ESRI Shapefile", "EPSG:32631", *layer, "ENCODING=UTF-8")
        write_layer(folder / "heights.shp", "ESRI Shapefile", "EPSG:4326", *layer, "ENCODING=CP1250", raised=True)
        write_layer(folder / "earth.kml", "LIBKML", "EPSG:4326", *layer, raised=True)
        write_layer(folder / "wkt.csv", "CSV", "EPSG:4326", *layer, "GEOMETRY=AS_WKT", raised=True)
        pack(folder / "earth.kmz", {"doc.kml": folder / "earth.kml"})
        pack(folder / "shapefile.zip", {f"export/{path.name}": path for path in sorted(folder.glob("utm.*"))})
        package = folder / "layers.gpkg"
        write_layer(package, "GPKG", "EPSG:3035", *parcels, "SPATIAL_INDEX=NO", raised=folder.name == "parcels", layer_name="fields")
        write_layer(package, "GPKG", "EPSG:32631", *points, "SPATIAL_INDEX=NO", layer_name="cores")
        sqlite3.connect(package).executescript("pragma page_size = 512; vacuum")
    holed = f"CURVEPOLYGON(COMPOUNDCURVE((3 50,3.004 50,3.004 50.004),(3.004 50.004,3 50.004,3 50)),{box(3.001, 50.001, 3.002, 50.002)})"
    rows = [[holed, *parcels[2][0][1:]], parcels[2][1]]
    write_layer(DATA / "parcels/surfaces.gpkg", "GPKG", "EPSG:4326", ogr.wkbMultiSurface, parcels[1], rows, "SPATIAL_INDEX=NO")
    sqlite3.connect(DATA / "parcels/surfaces.gpkg").executescript("pragma page_size = 512; vacuum")

    geod = pyproj.Geod(ellps="WGS84")
    areas = {row[1]: 0 for row in parcels[2]}
    for wkt, name, *_ in parcels[2]:
        shape = ogr.ForceToMultiPolygon(ogr.CreateGeometryFromWkt(wkt))
        for polygon in shape:
            for index, ring in enumerate(polygon):
                areas[name] += (-1 if index else 1) * abs(geod.polygon_area_perimeter(*zip(*ring.GetPoints()))[0]) / 1e4
    (DATA / "hectares.json").write_text(json.dumps(areas) + "\n")


if __name__ == "__main__":
    gdal.UseExceptions()
    for part in ("bands", "maps", "parcels", "samples"):
        shutil.rmtree(DATA / part, ignore_errors=True)
        (DATA / part).mkdir(parents=True)
    coordinate_systems()
    maps()
    bands()
    workbooks()
    vectors()
