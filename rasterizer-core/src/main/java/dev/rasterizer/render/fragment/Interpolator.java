package dev.rasterizer.render.fragment;

import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.render.geometry.Appearance;
import dev.rasterizer.render.geometry.Instance;
import dev.rasterizer.render.raster.Barycentrics;
import dev.rasterizer.render.texture.TexCoords;

/**
 * Fills a batch with the vertex attributes that its material reads. {@link Barycentrics} supplies
 * the weights and planes, and the two subclasses are two loops over them.
 *
 * <p>{@link GatherInterpolator} is the general one. {@link PlaneInterpolator} is a fast path for
 * large triangles, where setting up a plane for each attribute pays for itself. They round
 * differently, so merging them would change pixels. {@code FastPathsTest} checks that they agree.
 */
abstract sealed class Interpolator permits GatherInterpolator, PlaneInterpolator {
  final FragmentBatch out;
  final Barycentrics weights;

  Interpolator(FragmentBatch out, Barycentrics weights) {
    this.out = out;
    this.weights = weights;
  }

  /** Fills a range of the batch, whose fragments all belong to one instance. */
  final void fillAttributes(int from, int to, Instance instance) {
    Appearance appearance = instance.appearance;
    if (appearance.uses(Attribute.NORMAL)) {
      fillNormals(from, to, instance);
    }
    if (appearance.uses(Attribute.UV0)) {
      fillUvSet(from, to, instance, Attribute.UV0);
    }
    if (appearance.uses(Attribute.UV1)) {
      fillUvSet(from, to, instance, Attribute.UV1);
    }
    if (appearance.uses(Attribute.COLOR)) {
      fillColors(from, to, instance.mesh.values(Attribute.COLOR));
    }
    if (appearance.uses(Attribute.TANGENT)) {
      fillTangents(from, to, instance);
    }
  }

  private void fillUvSet(int from, int to, Instance instance, Attribute set) {
    float[] uvs = instance.mesh.values(set);
    if (uvs.length == 0) {
      out.uv(set).clear(from, to);
    } else {
      fillCoordinates(from, to, uvs, out.uv(set));
    }
  }

  /** Writes world-space normals, which are flat if the mesh has none. */
  abstract void fillNormals(int from, int to, Instance instance);

  /** Writes texture coordinates and their screen-space derivatives. */
  abstract void fillCoordinates(int from, int to, float[] uvs, TexCoords uv);

  abstract void fillColors(int from, int to, float[] colors);

  /** Writes world-space tangents, each with the handedness of its triangle's first corner. */
  abstract void fillTangents(int from, int to, Instance instance);
}
