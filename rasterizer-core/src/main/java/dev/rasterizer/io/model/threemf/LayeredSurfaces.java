package dev.rasterizer.io.model.threemf;

import dev.rasterizer.io.model.threemf.LayerStack.Layer;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Chooses the cheapest true way to draw triangles of one property group and material: a flat
 * colour, colours at the vertices, a texture, or an atlas with a cell for each triangle.
 */
final class LayeredSurfaces {
  /**
   * Vertex colours are interpolated in linear light and 3MF's in sRGB. The difference shows only on
   * large triangles, so gradients are baked if they are no more than this.
   */
  private static final int MOST_BAKED_GRADIENTS = 256;

  private static final int GRADIENT_TEXELS = 32;

  /** The most colours under one texture that each get a copy of it. */
  private static final int MOST_SHEETS = 4;

  private final ObjectMesh mesh;
  private final MeshCutter cutter;
  private final LayerBlender blender;
  private final LayerStack stack;
  private final LayerBaker baker;
  private final List<ObjectSurface> surfaces = new ArrayList<>();

  LayeredSurfaces(ObjectMesh mesh, MeshCutter cutter, LayerBlender blender, LayerBaker baker) {
    this.mesh = mesh;
    this.cutter = cutter;
    this.blender = blender;
    this.stack = blender.stack();
    this.baker = baker;
  }

  List<ObjectSurface> of(int[] triangles) {
    if (blender.ownsFirstLayer() && stack.layers.size() == 1) {
      add(cutter.cut(triangles), blender.material());
    } else if (stack.textures.isEmpty()) {
      addColored(triangles);
    } else {
      addTextured(triangles);
    }
    return surfaces;
  }

  private void addColored(int[] triangles) {
    int[] gradients = Arrays.stream(triangles).filter(triangle -> !isFlat(triangle)).toArray();
    if (gradients.length > 0
        && gradients.length <= MOST_BAKED_GRADIENTS
        && baker.hasRoomForGradients()
        && addAtlas(gradients, GRADIENT_TEXELS)) {
      addCornerColors(Arrays.stream(triangles).filter(this::isFlat).toArray());
    } else {
      addCornerColors(triangles);
    }
  }

  private void addTextured(int[] triangles) {
    List<IntArrayList> sheets = new ArrayList<>();
    IntArrayList rest = new IntArrayList();
    for (int triangle : triangles) {
      IntArrayList sheet = fitsSheet(triangle) ? sheetFor(triangle, sheets) : null;
      (sheet == null ? rest : sheet).add(triangle);
    }
    for (IntArrayList sheet : sheets) {
      if (!addSheet(sheet.toIntArray())) {
        rest.addAll(sheet);
      }
    }
    int[] others = rest.toIntArray();
    Arrays.sort(others);
    if (others.length > 0 && !addAtlas(others, longestSide(others))) {
      baker.warnOfExcess();
      addCornerColors(others);
    }
  }

  private boolean isFlat(int triangle) {
    int first = mesh.entry(triangle, 0);
    return stack.sameColors(first, mesh.entry(triangle, 1))
        && stack.sameColors(first, mesh.entry(triangle, 2));
  }

  private boolean fitsSheet(int triangle) {
    return isFlat(triangle)
        && stack.texturesCoincide(mesh.entry(triangle, 0))
        && stack.texturesCoincide(mesh.entry(triangle, 1))
        && stack.texturesCoincide(mesh.entry(triangle, 2));
  }

  private @Nullable IntArrayList sheetFor(int triangle, List<IntArrayList> sheets) {
    for (int i = 0; i < sheets.size(); i++) {
      if (stack.sameColors(mesh.entry(triangle, 0), mesh.entry(sheets.get(i).getInt(0), 0))) {
        return sheets.get(i);
      }
    }
    if (sheets.size() == MOST_SHEETS) {
      return null;
    }
    sheets.add(new IntArrayList());
    return sheets.get(sheets.size() - 1);
  }

  private boolean addSheet(int[] triangles) {
    MaterialSpec material = baker.sheet(blender, entry(triangles, 0));
    if (material == null) {
      return false;
    }
    Layer layer = stack.textures.get(0);
    MeshCutter.CornerValues uv =
        (corner, table, at) -> {
          table[at] = stack.coordinate(entry(triangles, corner), layer, 0);
          table[at + 1] = stack.coordinate(entry(triangles, corner), layer, 1);
        };
    add(cutter.cut(triangles, corner -> entry(triangles, corner), Attribute.UV0, uv), material);
    return true;
  }

  private boolean addAtlas(int[] triangles, double texels) {
    TriangleAtlas atlas = TriangleAtlas.of(triangles.length, texels);
    int[][] entries = new int[triangles.length][3];
    for (int corner = 0; corner < 3 * triangles.length; corner++) {
      entries[corner / 3][corner % 3] = entry(triangles, corner);
    }
    MaterialSpec material = baker.atlas(blender, atlas, entries);
    if (material == null) {
      return false;
    }
    MeshCutter.CornerValues uv =
        (corner, table, at) -> {
          table[at] = atlas.coordinate(corner, 0);
          table[at + 1] = atlas.coordinate(corner, 1);
        };
    add(cutter.cut(triangles, corner -> corner, Attribute.UV0, uv), material);
    return true;
  }

  /** Returns twice the most texels that any side of a triangle crosses in any texture. */
  private double longestSide(int[] triangles) {
    double longest = GRADIENT_TEXELS;
    for (Layer layer : stack.textures) {
      for (int corner = 0; corner < 3 * triangles.length; corner++) {
        int from = entry(triangles, corner);
        int to = mesh.entry(triangles[corner / 3], (corner + 1) % 3);
        double across = stack.coordinate(to, layer, 0) - stack.coordinate(from, layer, 0);
        double down = stack.coordinate(to, layer, 1) - stack.coordinate(from, layer, 1);
        longest = Math.max(longest, 2 * Math.abs(across) * layer.image().width());
        longest = Math.max(longest, 2 * Math.abs(down) * layer.image().height());
      }
    }
    return longest;
  }

  private void addCornerColors(int[] triangles) {
    if (triangles.length == 0) {
      return;
    }
    SurfacePoint point = new SurfacePoint();
    MaterialSpec.Builder material = blender.material().toBuilder();
    if (isAllOneColor(triangles)) {
      blender.blendCorner(entry(triangles, 0), point);
      if (blender.variesInFinish()) {
        material.metallic(point.metallic).roughness(point.roughness);
      }
      add(cutter.cut(triangles), material.baseColor(point.color()).build());
      return;
    }
    MeshCutter.CornerValues colors =
        (corner, table, at) -> {
          blender.blendCorner(entry(triangles, corner), point);
          table[at] = (float) point.red;
          table[at + 1] = (float) point.green;
          table[at + 2] = (float) point.blue;
          table[at + 3] = (float) point.alpha;
        };
    add(
        cutter.cut(triangles, corner -> entry(triangles, corner), Attribute.COLOR, colors),
        material.baseColor(Color.WHITE).build());
  }

  private boolean isAllOneColor(int[] triangles) {
    boolean same = stack.textures.isEmpty();
    for (int corner = 1; same && corner < 3 * triangles.length; corner++) {
      same = stack.sameColors(entry(triangles, 0), entry(triangles, corner));
    }
    return same;
  }

  private int entry(int[] triangles, int corner) {
    return mesh.entry(triangles[corner / 3], corner % 3);
  }

  private void add(Mesh cut, MaterialSpec material) {
    surfaces.add(new ObjectSurface(cut, mesh.origin(), material, 0));
  }
}
