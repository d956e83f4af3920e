package dev.rasterizer.model.mesh;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Part;
import it.unimi.dsi.fastutil.longs.Long2ObjectMap;
import it.unimi.dsi.fastutil.longs.Long2ObjectOpenHashMap;
import it.unimi.dsi.fastutil.longs.LongSet;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * Finds faces that lie back to back and look different, as SketchUp and ShapeNet write the two
 * sides of a sheet. Drawn two-sided, whichever came first would hide the other.
 */
final class TwinFaces {
  private final List<Part> parts;
  private final List<BitSet> twins = new ArrayList<>();
  private final Map<Long, Boolean> sameMaterials = new HashMap<>();

  private record Face(int part, int from, int to) {}

  private TwinFaces(List<Part> parts) {
    this.parts = parts;
    for (int i = 0; i < parts.size(); i++) {
      twins.add(new BitSet());
    }
  }

  /** Returns the twinned triangles of each of some meshes of triangles, which share a space. */
  static List<BitSet> find(List<Part> parts, Workers workers) {
    TwinFaces finder = new TwinFaces(parts);
    if (!finder.allLookAlike()) {
      finder.search(workers);
    }
    return finder.twins;
  }

  /**
   * Sides that look different have vertices of their own, at the same positions. Few triangles of a
   * large scan have three such corners, so the rest are passed over. Blended sides count even if
   * they share their vertices.
   */
  private void search(Workers workers) {
    long triangles = 0;
    for (Part part : parts) {
      triangles += part.mesh().primitiveCount();
    }
    boolean large = triangles > Outlines.STRETCH;
    boolean[][] repeated = large ? RepeatedPositions.of(parts, workers) : null;
    List<Outlines.Stretch> stretches = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      boolean[] wanted = repeated == null || isBlended(parts.get(i)) ? null : repeated[i];
      stretches.addAll(Outlines.stretchesOf(i, parts.get(i).mesh(), wanted));
    }
    LongSet opposite = OppositeOutlines.in(stretches, large ? workers : Workers.SERIAL);
    if (!opposite.isEmpty()) {
      pairUp(facesWith(opposite, stretches));
    }
  }

  @SuppressWarnings("ReferenceEquality") // Comparing two records would slow every start.
  private boolean allLookAlike() {
    for (Part part : parts) {
      Mesh mesh = part.mesh();
      boolean varies = mesh.has(Attribute.NORMAL) || mesh.has(Attribute.COLOR) || isTextured(part);
      if (varies || isBlended(part) || part.material() != parts.get(0).material()) {
        return false;
      }
    }
    return true;
  }

  /** Returns, by their hashes, the faces that have one of some outlines, either way round. */
  private static Long2ObjectMap<List<Face>> facesWith(
      LongSet outlines, List<Outlines.Stretch> stretches) {
    Long2ObjectMap<List<Face>> faces = new Long2ObjectOpenHashMap<>();
    for (Outlines.Stretch stretch : stretches) {
      Outlines.visit(
          stretch,
          (from, to, hash) -> {
            if (outlines.contains(Math.abs(hash))) {
              faces
                  .computeIfAbsent(hash, (long unused) -> new ArrayList<>(1))
                  .add(new Face(stretch.part(), from, to));
            }
          });
    }
    return faces;
  }

  private void pairUp(Long2ObjectMap<List<Face>> candidates) {
    for (Long2ObjectMap.Entry<List<Face>> entry : candidates.long2ObjectEntrySet()) {
      List<Face> fronts = entry.getValue();
      List<Face> backs = entry.getLongKey() > 0 ? candidates.get(-entry.getLongKey()) : null;
      if (backs != null && !lookAlike(fronts.get(0), backs.get(0))) {
        fronts.forEach(this::mark);
        backs.forEach(this::mark);
      }
    }
  }

  private void mark(Face face) {
    twins.get(face.part).set(face.from, face.to);
  }

  private boolean lookAlike(Face front, Face back) {
    return sameMaterials.computeIfAbsent(
            (long) front.part << 32 | back.part,
            unused -> sameMaterial(parts.get(front.part), parts.get(back.part)))
        && appearance(front) == -appearance(back);
  }

  /** Blended faces never count as the same, since both would be seen. */
  private static boolean sameMaterial(Part first, Part second) {
    return !isBlended(first) && unnamed(first).equals(unnamed(second));
  }

  private static MaterialSpec unnamed(Part part) {
    return part.material().toBuilder().name("").build();
  }

  private static boolean isBlended(Part part) {
    return part.material().alphaMode() == MaterialSpec.AlphaMode.BLEND;
  }

  private static boolean isTextured(Part part) {
    return !part.material().textures().isEmpty();
  }

  /** Returns the hash of a face's outline, with all that its corners carry mixed in. */
  private long appearance(Face face) {
    Part part = parts.get(face.part);
    int[] indices = part.mesh().indices();
    long hash = 0;
    for (int at = 3 * face.from; at < 3 * face.to; at += 3) {
      hash +=
          Outlines.ofTriangle(
              corner(part, indices[at]),
              corner(part, indices[at + 1]),
              corner(part, indices[at + 2]));
    }
    return hash;
  }

  /** A normal's sign is left out, since each side is lit with the one that points its way. */
  private static long corner(Part part, int vertex) {
    Mesh mesh = part.mesh();
    long hash = Outlines.ofPosition(mesh.positions(), vertex);
    for (Attribute attribute : Attribute.values()) {
      boolean normal = attribute == Attribute.NORMAL;
      if (mesh.has(attribute) && (normal || attribute == Attribute.COLOR || isTextured(part))) {
        for (int i = 0; i < attribute.width(); i++) {
          float value = mesh.values(attribute)[attribute.width() * vertex + i];
          hash = Outlines.mix(hash, normal ? Math.abs(value) : value);
        }
      }
    }
    return hash;
  }
}
