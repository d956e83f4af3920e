package dev.rasterizer.io.model.collada;

import dev.rasterizer.io.model.assembly.VertexColors;
import dev.rasterizer.model.scene.Attribute;

/** One attribute of a primitive: a table in the terms of {@link Attribute}, and corners' rows. */
final class ColladaLayer {
  final float[] table;

  /** For each corner its row, or {@link PolygonMesh#ABSENT}. */
  final int[] rows;

  /** The number by which materials name a set of texture coordinates. */
  final int set;

  ColladaLayer(float[] table, int[] rows, int set) {
    this.table = table;
    this.rows = rows;
    this.set = set;
  }

  /** Converts a source of normals, texture coordinates or colours. */
  static float[] table(ColladaSource source, Attribute attribute, ColladaExporter exporter) {
    int width = attribute.width();
    float[] table = new float[source.rows() * width];
    for (int row = 0, at = 0; at < table.length; row++) {
      for (int column = 0; column < width; column++) {
        table[at++] = (float) source.get(row, column);
      }
    }
    if (attribute == Attribute.UV0) {
      for (int at = 0; at < table.length; at++) {
        float value = Float.isFinite(table[at]) ? table[at] : 0;
        table[at] = at % 2 == 0 ? value : 1 - value;
      }
    } else if (attribute == Attribute.COLOR) {
      convertColors(table, exporter.hasLinearVertexColors());
    }
    return table;
  }

  /** Returns whether a table of colours is all black, as one is that was never painted. */
  static boolean isBlack(float[] colors) {
    for (int at = 0; at < colors.length; at++) {
      if (at % 4 != 3 && colors[at] > 0) {
        return false;
      }
    }
    return true;
  }

  /** Alpha that is zero throughout is missing or unused. */
  private static void convertColors(float[] table, boolean linear) {
    float brightest = 0;
    float mostOpaque = 0;
    for (int at = 0; at < table.length; at++) {
      table[at] = table[at] > 0 ? table[at] : 0;
      if (at % 4 == 3) {
        mostOpaque = Math.max(mostOpaque, table[at]);
      } else {
        brightest = Math.max(brightest, table[at]);
      }
    }
    double colorScale = linear ? 1 : VertexColors.fullScale(brightest);
    double alphaScale = VertexColors.fullScale(mostOpaque);
    for (int at = 0; at < table.length; at++) {
      if (at % 4 == 3) {
        table[at] = mostOpaque == 0 ? 1 : (float) Math.min(1, table[at] / alphaScale);
      } else {
        table[at] = linear ? Math.min(1, table[at]) : VertexColors.linear(table[at] / colorScale);
      }
    }
  }
}
