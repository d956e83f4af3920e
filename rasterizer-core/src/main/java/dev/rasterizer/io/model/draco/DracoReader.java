package dev.rasterizer.io.model.draco;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.codec.draco.DracoAttribute;
import dev.rasterizer.io.codec.draco.DracoAttribute.Kind;
import dev.rasterizer.io.codec.draco.DracoDecoder;
import dev.rasterizer.io.codec.draco.DracoGeometry;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.assembly.Origin;
import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Topology;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Reads a .drc file: its faces, or if it has none, its points. Such files are made from PLY and OBJ
 * files and keep their conventions: sRGB colours, and v upwards.
 */
public final class DracoReader {
  private static final float[] NONE = {};

  private final String file;
  private final long allowedBytes = Runtime.getRuntime().maxMemory() / 2;
  private long spentBytes;

  private DracoReader(String file) {
    this.file = file;
  }

  /** A .drc file names no other files, and decodes on one thread. */
  public static ModelSpec read(Path file, byte[] bytes, Sources sources, Workers workers) {
    DracoReader reader = new DracoReader(file.toString());
    DracoGeometry geometry =
        DracoDecoder.decode(ByteBuffer.wrap(bytes), reader.file, reader::charge);
    Mesh mesh = reader.mesh(geometry);
    MaterialSpec material = PlainMaterials.of(mesh);
    if (DracoColors.isTranslucent(mesh.values(Attribute.COLOR))) {
      material = material.toBuilder().alphaMode(AlphaMode.BLEND).build();
    }
    return ModelSpec.of(Origin.recentred(List.of(Origin.ZERO.place(mesh, material))));
  }

  /** A regular mesh can take under a bit for each face, so the file's size is no guide. */
  private void charge(long bytes) {
    spentBytes += bytes;
    if (spentBytes > allowedBytes) {
      throw new InputException(
          file,
          "decoding it would take at least "
              + (spentBytes >> 20)
              + " MB; the limit in this Java heap is "
              + (allowedBytes >> 20)
              + " MB");
    }
  }

  private Mesh mesh(DracoGeometry geometry) {
    DracoAttribute positions = first(geometry, Kind.POSITION, 3);
    int points = geometry.pointCount();
    if (positions == null || points == 0) {
      throw new InputException(file, "there is nothing to draw: it has no points with x, y and z");
    }
    Topology topology = Topology.TRIANGLES;
    int[] indices = geometry.indices();
    if (indices.length == 0) {
      charge((long) Integer.BYTES * points);
      topology = Topology.POINTS;
      indices = new int[points];
      Arrays.setAll(indices, point -> point);
    }
    return new Mesh(topology, leading(positions, 3), indices)
        .with(Attribute.NORMAL, normals(first(geometry, Kind.NORMAL, 3)))
        .with(Attribute.UV0, uvs(first(geometry, Kind.TEX_COORD, 2)))
        .with(Attribute.COLOR, colors(first(geometry, Kind.COLOR, 1), points));
  }

  private static @Nullable DracoAttribute first(
      DracoGeometry geometry, Kind kind, int leastComponents) {
    for (DracoAttribute attribute : geometry.attributes()) {
      if (attribute.kind() == kind && attribute.components() >= leastComponents) {
        return attribute;
      }
    }
    return null;
  }

  /** Normals that are all zero only hold a place. */
  private float[] normals(@Nullable DracoAttribute attribute) {
    float[] normals = attribute == null ? NONE : leading(attribute, 3);
    for (float value : normals) {
      if (Math.abs(value) > 0) {
        return normals;
      }
    }
    return NONE;
  }

  private float[] uvs(@Nullable DracoAttribute attribute) {
    float[] uvs = attribute == null ? NONE : leading(attribute, 2);
    for (int at = 1; at < uvs.length; at += 2) {
      uvs[at] = 1 - uvs[at];
    }
    return uvs;
  }

  private float[] colors(@Nullable DracoAttribute attribute, int points) {
    if (attribute == null) {
      return NONE;
    }
    charge(4L * Float.BYTES * points);
    return DracoColors.linear(attribute);
  }

  /** Returns the first components of each element, as fractions if they are normalized. */
  private float[] leading(DracoAttribute attribute, int width) {
    float[] stored = attribute.floats();
    double full = attribute.divisor();
    int components = attribute.components();
    if (components == width && full == 1) {
      return stored;
    }
    int length = stored.length / components * width;
    charge((long) Float.BYTES * length);
    float[] kept = new float[length];
    for (int at = 0; at < length; at++) {
      kept[at] = (float) (stored[at / width * components + at % width] / full);
    }
    return kept;
  }
}
