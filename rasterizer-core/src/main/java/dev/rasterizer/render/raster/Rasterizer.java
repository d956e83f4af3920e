package dev.rasterizer.render.raster;

import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Topology;
import dev.rasterizer.render.geometry.Bvh;
import dev.rasterizer.render.geometry.Instance;
import dev.rasterizer.render.geometry.InstanceBvh;
import java.util.Arrays;

/**
 * Draws instances into a visibility buffer. It walks the BVH of instances and then each mesh's BVH
 * of clusters, nearest child first, and skips nodes that are outside the window or occluded. So a
 * window costs only what shows in it, and threads share nothing but the geometry. One thread owns
 * it.
 */
public final class Rasterizer {
  /**
   * The depth bias of points and lines, in their own widths. It keeps them visible on the surface
   * that they lie in.
   */
  private static final double PULL_WIDTHS = 2;

  /** A blended surface blocks light where it is at least this opaque. */
  private static final double SHADOW_CUTOFF = 0.5;

  private final VisibilityBuffer buffer;
  private final Purpose purpose;
  private final PrimitiveAssembler assembler;
  private final AlphaTest alphaTest = new AlphaTest();
  private final ScreenBox worldBox = new ScreenBox();
  private final ScreenBox meshBox = new ScreenBox();
  private final ClipMatrix clipFromMesh = new ClipMatrix();
  private boolean drew;

  /** What the buffer is drawn for, which decides what is left out. */
  public enum Purpose {
    /** Back faces are culled, and masks applied. */
    PICTURE,
    /** As a picture, but without the surfaces that are invisible. */
    DATA,
    /** As a picture, but without the surfaces that light passes through. */
    OCCLUSION,
    /** Both faces count, and blended surfaces count where they are mostly opaque. */
    SHADOW
  }

  public Rasterizer(VisibilityBuffer buffer, Purpose purpose) {
    this.buffer = buffer;
    this.purpose = purpose;
    this.assembler = new PrimitiveAssembler(buffer);
  }

  /** Draws instances, and returns false only if the buffer is sure to be unchanged. */
  public boolean draw(InstanceBvh instances, Viewport viewport) {
    drew = false;
    if (!instances.bounded.isEmpty()) {
      worldBox.setSpace(
          viewport.rows,
          instances.pixelWidth * viewport.pixelScale,
          pull(instances.pixelWidth, viewport));
      visitInstances(instances, 0, viewport);
    }
    for (Instance plane : instances.endless) {
      if (begin(plane, viewport)) {
        assembler.endlessPlane(plane, viewport);
        drew = true;
      }
    }
    return drew;
  }

  private static double pull(double pixelWidth, Viewport viewport) {
    return PULL_WIDTHS * pixelWidth * viewport.pullPerPixel;
  }

  private void visitInstances(InstanceBvh instances, int node, Viewport viewport) {
    if (!worldBox.shows(instances.bvh, node, buffer)) {
      return;
    }
    int child = instances.bvh.firstChildren[node];
    if (child != 0) {
      int nearer = nearerChild(worldBox, instances.bvh, child);
      visitInstances(instances, nearer, viewport);
      visitInstances(instances, 2 * child + 1 - nearer, viewport);
    } else if (begin(instances.at(node), viewport)) {
      Instance instance = instances.at(node);
      clipFromMesh.setProduct(viewport.rows, instance.placement);
      meshBox.setSpace(
          clipFromMesh,
          instance.pixelWidth() * viewport.pixelScale,
          pull(instance.pixelWidth(), viewport));
      visitClusters(instance, 0, viewport);
    }
  }

  private static int nearerChild(ScreenBox box, Bvh bvh, int first) {
    return box.rangeOf(bvh, first) <= box.rangeOf(bvh, first + 1) ? first : first + 1;
  }

  /** Sets the buffer's culling and alpha test for an instance, and returns whether to draw it. */
  private boolean begin(Instance instance, Viewport viewport) {
    MaterialSpec material = instance.appearance.material;
    boolean twoSided =
        purpose == Purpose.SHADOW
            || material.doubleSided()
            || instance.mesh.topology().corners() < 3;
    buffer.culledSign = twoSided ? 0 : -viewport.frontSign(instance);
    buffer.alphaTest = null;
    double cutoff = cutoffOf(material);
    boolean catcher = material.shading() == MaterialSpec.Shading.SHADOW_CATCHER;
    if (catcher
        ? purpose == Purpose.DATA
        : purpose == Purpose.OCCLUSION && instance.appearance.isBlended()) {
      return false;
    }
    if (cutoff <= 0) {
      return true;
    }
    if (instance.appearance.vertexColors
        || instance.appearance.texture(MaterialSpec.Slot.BASE_COLOR) != null) {
      alphaTest.place(viewport, instance, cutoff);
      buffer.alphaTest = alphaTest;
    }
    return material.baseColor().alpha() >= cutoff;
  }

  private double cutoffOf(MaterialSpec material) {
    return switch (material.alphaMode()) {
      case OPAQUE -> 0;
      case MASK -> material.alphaCutoff();
      case BLEND -> purpose == Purpose.SHADOW ? SHADOW_CUTOFF : Double.MIN_NORMAL;
    };
  }

  private void visitClusters(Instance instance, int node, Viewport viewport) {
    Bvh bvh = instance.clusters.bvh;
    if (!meshBox.shows(bvh, node, buffer)) {
      return;
    }
    int child = bvh.firstChildren[node];
    if (child == 0) {
      drawCluster(instance, node, viewport);
      return;
    }
    int nearer = nearerChild(meshBox, bvh, child);
    visitClusters(instance, nearer, viewport);
    visitClusters(instance, 2 * child + 1 - nearer, viewport);
  }

  /**
   * Returns whether a cluster's back faces can be left out of a shadow map. Directional light
   * reaches a solid's front first, so its back adds nothing. This is done only for tiny triangles,
   * because the slope bias can push a large, steep front face behind the back.
   */
  private boolean hidesItsBack(Instance instance, int triangles, Viewport viewport) {
    return viewport.parallel
        && buffer.alphaTest == null
        && meshBox.inside
        && 2 * meshBox.side <= triangles
        && instance.clusters.isSolid();
  }

  private void drawCluster(Instance instance, int leaf, Viewport viewport) {
    float[] positions = instance.clusters.positions[leaf];
    int[] corners = instance.clusters.corners[leaf];
    drew = true;
    if (purpose == Purpose.SHADOW) {
      buffer.culledSign =
          hidesItsBack(instance, corners.length / 2, viewport) ? -viewport.frontSign(instance) : 0;
    }
    boolean unclipped = meshBox.inside && instance.mesh.topology() == Topology.TRIANGLES;
    if (unclipped) {
      buffer.vertices.project(positions, clipFromMesh);
    } else {
      buffer.vertices.transform(positions, clipFromMesh);
    }
    int firstTwin = instance.clusters.firstTwin(leaf);
    if (firstTwin == corners.length || buffer.culledSign != 0 || purpose == Purpose.SHADOW) {
      drawPrimitives(corners, unclipped, instance, viewport);
      return;
    }
    drawPrimitives(Arrays.copyOf(corners, firstTwin), unclipped, instance, viewport);
    buffer.culledSign = -viewport.frontSign(instance);
    drawPrimitives(
        Arrays.copyOfRange(corners, firstTwin, corners.length), unclipped, instance, viewport);
    buffer.culledSign = 0;
  }

  private void drawPrimitives(
      int[] corners, boolean unclipped, Instance instance, Viewport viewport) {
    if (unclipped) {
      buffer.triangles(corners, instance.firstTag(), meshBox);
    } else {
      assembler.cluster(
          corners,
          instance,
          instance.pixelWidth() * viewport.pixelScale,
          pull(instance.pixelWidth(), viewport));
    }
  }
}
