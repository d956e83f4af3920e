package dev.rasterizer.benchmarks;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.rasterizer.math.Vec3;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Locale;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Rolling ground of {@code side} by {@code side} squares, written as exporters write models. */
record Terrain(int side) {
  int triangles() {
    return 2 * side * side;
  }

  /** Writes positions alone, as a scan has them. */
  void writePlainObj(OutputStream out) throws IOException {
    for (int vertex = 0; vertex < vertices(); vertex++) {
      writeLine(out, "v", values(vertex), 0, 3);
    }
    writeObjFaces(out, 1);
  }

  /** Writes positions, texture coordinates and normals, as a modelling program does. */
  void writeFullObj(OutputStream out) throws IOException {
    for (int vertex = 0; vertex < vertices(); vertex++) {
      float[] values = values(vertex);
      writeLine(out, "v", values, 0, 3);
      writeLine(out, "vn", values, 3, 6);
      writeLine(out, "vt", values, 6, 8);
    }
    writeObjFaces(out, 3);
  }

  void writePly(OutputStream out) throws IOException {
    StringBuilder header = new StringBuilder("ply\nformat binary_little_endian 1.0\n");
    header.append("element vertex ").append(vertices()).append('\n');
    for (String name : new String[] {"x", "y", "z", "nx", "ny", "nz", "s", "t"}) {
      header.append("property float ").append(name).append('\n');
    }
    header.append("element face ").append(triangles());
    header.append("\nproperty list uchar int vertex_indices\nend_header\n");
    out.write(header.toString().getBytes(US_ASCII));
    for (int vertex = 0; vertex < vertices(); vertex++) {
      byte[] row = new byte[32];
      view(row).asFloatBuffer().put(values(vertex));
      out.write(row);
    }
    for (int triangle = 0; triangle < triangles(); triangle++) {
      byte[] row = new byte[13];
      view(row).put((byte) 3).asIntBuffer().put(corners(triangle));
      out.write(row);
    }
  }

  void writeStl(OutputStream out) throws IOException {
    byte[] header = new byte[84];
    view(header).putInt(80, triangles());
    out.write(header);
    for (int triangle = 0; triangle < triangles(); triangle++) {
      byte[] row = new byte[50];
      ByteBuffer facet = view(row).position(12);
      for (int vertex : corners(triangle)) {
        float[] values = values(vertex);
        facet.putFloat(values[0]).putFloat(values[1]).putFloat(values[2]);
      }
      out.write(row);
    }
  }

  void writeOff(OutputStream out) throws IOException {
    write(out, "OFF\n" + vertices() + " " + triangles() + " 0\n");
    for (int vertex = 0; vertex < vertices(); vertex++) {
      writeLine(out, "", values(vertex), 0, 3);
    }
    writeTriangles(out, "3 %d %d %d\n");
  }

  void writeCollada(OutputStream out) throws IOException {
    write(
        out,
        """
        <COLLADA version="1.4.1"><library_geometries><geometry id="g"><mesh>
        <source id="s"><float_array id="a" count="%d">
        """
            .formatted(3 * vertices()));
    for (int vertex = 0; vertex < vertices(); vertex++) {
      writeLine(out, "", values(vertex), 0, 3);
    }
    write(
        out,
        """
        </float_array><technique_common><accessor source="#a" count="%d" stride="3">
        <param name="X"/><param name="Y"/><param name="Z"/></accessor></technique_common></source>
        <vertices id="v"><input semantic="POSITION" source="#s"/></vertices>
        <triangles count="%d"><input semantic="VERTEX" source="#v" offset="0"/><p>
        """
            .formatted(vertices(), triangles()));
    writeTriangles(out, "%d %d %d ");
    write(
        out,
        """
        </p></triangles></mesh></geometry></library_geometries><library_visual_scenes>
        <visual_scene id="all"><node><instance_geometry url="#g"/></node></visual_scene>
        </library_visual_scenes><scene><instance_visual_scene url="#all"/></scene></COLLADA>
        """);
  }

  void write3mf(OutputStream file) throws IOException {
    ZipOutputStream zip = new ZipOutputStream(file);
    zip.putNextEntry(new ZipEntry("3D/3dmodel.model"));
    OutputStream out = new BufferedOutputStream(zip);
    write(out, "<model xmlns='http://schemas.microsoft.com/3dmanufacturing/core/2015/02'>");
    write(out, "<resources><object id='1'><mesh><vertices>\n");
    for (int vertex = 0; vertex < vertices(); vertex++) {
      float[] at = values(vertex);
      write(out, "<vertex x='" + at[0] + "' y='" + at[1] + "' z='" + at[2] + "'/>\n");
    }
    write(out, "</vertices><triangles>\n");
    writeTriangles(out, "<triangle v1='%d' v2='%d' v3='%d'/>\n");
    write(
        out, "</triangles></mesh></object></resources><build><item objectid='1'/></build></model>");
    out.flush();
    zip.finish();
  }

  private void writeTriangles(OutputStream out, String format) throws IOException {
    for (int triangle = 0; triangle < triangles(); triangle++) {
      int[] corners = corners(triangle);
      write(out, String.format(Locale.ROOT, format, corners[0], corners[1], corners[2]));
    }
  }

  private static void write(OutputStream out, String text) throws IOException {
    out.write(text.getBytes(US_ASCII));
  }

  private int vertices() {
    return (side + 1) * (side + 1);
  }

  /** Returns a vertex's position, normal and texture coordinate. */
  private float[] values(int vertex) {
    int row = vertex / (side + 1);
    float u = (float) (vertex % (side + 1)) / side;
    float v = (float) row / side;
    float height = (float) (Math.sin(20 * u) + Math.sin(20 * v)) / 20;
    Vec3 normal = new Vec3(-Math.cos(20 * u), 1, -Math.cos(20 * v)).unit();
    return new float[] {
      u, height, v, (float) normal.x(), (float) normal.y(), (float) normal.z(), u, v
    };
  }

  private int[] corners(int triangle) {
    int square = triangle / 2;
    int near = square + square / side;
    int far = near + side + 1;
    return triangle % 2 == 0 ? new int[] {near, far, near + 1} : new int[] {near + 1, far, far + 1};
  }

  private void writeObjFaces(OutputStream out, int indicesPerCorner) throws IOException {
    for (int triangle = 0; triangle < triangles(); triangle++) {
      StringBuilder line = new StringBuilder("f");
      for (int vertex : corners(triangle)) {
        for (int i = 0; i < indicesPerCorner; i++) {
          line.append(i == 0 ? ' ' : '/').append(vertex + 1);
        }
      }
      out.write(line.append('\n').toString().getBytes(US_ASCII));
    }
  }

  /** Writes numbers below one in size to six decimal places. */
  private static void writeLine(OutputStream out, String keyword, float[] values, int from, int to)
      throws IOException {
    StringBuilder line = new StringBuilder(keyword);
    for (int i = from; i < to; i++) {
      int millionths = Math.min(999_999, Math.round(Math.abs(values[i]) * 1e6f));
      line.append(values[i] < 0 ? " -0." : " 0.");
      line.append(Integer.toString(1_000_000 + millionths), 1, 7);
    }
    out.write(line.append('\n').toString().getBytes(US_ASCII));
  }

  private static ByteBuffer view(byte[] bytes) {
    return ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN);
  }
}
