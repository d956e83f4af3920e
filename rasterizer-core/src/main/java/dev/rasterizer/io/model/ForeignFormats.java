package dev.rasterizer.io.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The model formats that are not read, known by their endings so that users can be told. */
public final class ForeignFormats {
  /** Each format's name, then its endings. */
  private static final String[] FORMATS = {
    "STEP .step .stp .stpz",
    "IGES .iges .igs",
    "USD .usd .usda .usdc .usdz",
    "DXF .dxf",
    "DWG .dwg",
    "IFC .ifc .ifczip",
    "3DS .3ds",
    "3ds_Max .max",
    "Alembic .abc",
    "AMF .amf",
    "Blender .blend",
    "BREP .brep",
    "CATIA .catpart .catproduct",
    "Cinema_4D .c4d",
    "E57 .e57",
    "FreeCAD .fcstd",
    "Fusion .f3d .f3z",
    "Gaussian_splat .splat .ksplat .spz",
    "Inventor .ipt .iam",
    "JT .jt",
    "LAS .las .laz",
    "LightWave .lwo .lws",
    "MagicaVoxel .vox",
    "Maya .ma .mb",
    "MMD .pmx .pmd",
    "OpenSCAD .scad",
    "Parasolid .x_t .x_b",
    "PCD .pcd",
    "Quake .md2 .md3 .md5mesh",
    "Revit .rvt .rfa",
    "Rhino .3dm",
    "SketchUp .skp",
    "SolidWorks .sldprt .sldasm",
    "VRML .wrl .vrml .wrz",
    "VTK .vtk .vtp .vtu",
    "X3D .x3d .x3db .x3dv .x3dz",
    "ZBrush .ztl .zpr",
  };

  private ForeignFormats() {}

  /** Returns the name of the format that a file name's ending promises, or null. */
  public static @Nullable String of(String fileName) {
    String ending = ModelFormat.endingOf(fileName);
    for (String format : FORMATS) {
      if (!ending.isEmpty() && (format + " ").contains(" " + ending + " ")) {
        return format.substring(0, format.indexOf(' ')).replace('_', ' ');
      }
    }
    return null;
  }

  /** Returns a phrase such as "3 model files (2 STEP, 1 USD)", or null if no name is of one. */
  public static @Nullable String tally(Collection<String> fileNames) {
    Map<String, Integer> counts = new TreeMap<>();
    int total = 0;
    for (String name : fileNames) {
      String format = of(name);
      if (format != null) {
        counts.merge(format, 1, Integer::sum);
        total++;
      }
    }
    List<String> each = new ArrayList<>();
    counts.forEach((format, count) -> each.add(count + " " + format));
    String files = total == 1 ? " model file (" : " model files (";
    return total == 0 ? null : total + files + String.join(", ", each) + ")";
  }
}
