<PAMDataset>
  <SRS dataAxisToSRSAxisMapping="1,2">PROJCS["WGS 84 / UTM zone 31N",GEOGCS["WGS 84",DATUM["WGS_1984",SPHEROID["WGS 84",6378137,298.257223563,AUTHORITY["EPSG","7030"]],AUTHORITY["EPSG","6326"]],PRIMEM["Greenwich",0,AUTHORITY["EPSG","8901"]],UNIT["degree",0.0174532925199433,AUTHORITY["EPSG","9122"]],AUTHORITY["EPSG","4326"]],PROJECTION["Transverse_Mercator"],PARAMETER["latitude_of_origin",0],PARAMETER["central_meridian",3],PARAMETER["scale_factor",0.9996],PARAMETER["false_easting",500000],PARAMETER["false_northing",0],UNIT["metre",1,AUTHORITY["EPSG","9001"]],AXIS["Easting",EAST],AXIS["Northing",NORTH],AUTHORITY["EPSG","32631"]]</SRS>
  <GeoTransform>  5.0000000000000000e+05,  1.0000000000000000e+01,  0.0000000000000000e+00,  5.5000000000000000e+06,  0.0000000000000000e+00, -1.0000000000000000e+01</GeoTransform>
  <PAMRasterBand band="1">
    <NoDataValue>3.20000000000000E+04</NoDataValue>
    <Offset>1</Offset>
    <Scale>0.25</Scale>
  </PAMRasterBand>
  <PAMRasterBand band="2">
    <NoDataValue>3.20000000000000E+04</NoDataValue>
    <Offset>2</Offset>
    <Scale>0.125</Scale>
  </PAMRasterBand>
  <PAMRasterBand band="3">
    <NoDataValue>3.20000000000000E+04</NoDataValue>
    <Offset>3</Offset>
    <Scale>0.0625</Scale>
  </PAMRasterBand>
  <PAMRasterBand band="4">
    <NoDataValue>3.20000000000000E+04</NoDataValue>
    <Offset>4</Offset>
    <Scale>0.03125</Scale>
  </PAMRasterBand>
  <PAMRasterBand band="5">
    <NoDataValue>3.20000000000000E+04</NoDataValue>
    <UnitType>kg/m2</UnitType>
    <Offset>5</Offset>
    <Scale>0.015625</Scale>
  </PAMRasterBand>
</PAMDataset>
