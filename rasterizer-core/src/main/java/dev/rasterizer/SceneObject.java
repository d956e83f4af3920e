package dev.rasterizer;

import static java.util.Objects.requireNonNull;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.shape.Floors;
import java.util.ArrayList;
import java.util.List;

/** A model placed in the world. Moves apply in the order in which they are called. */
public final class SceneObject {
  private final ObjectSpec spec;

  SceneObject(ObjectSpec spec) {
    this.spec = spec;
  }

  /**
   * Returns a model at the origin, in its own materials, that casts and receives shadows.
   *
   * @param name what picks and reports call it; it need not be unique
   */
  public static SceneObject of(String name, Model model) {
    return new SceneObject(ObjectSpec.of(requireNonNull(name), model.spec(), Mat4.IDENTITY));
  }

  /**
   * Returns an endless, invisible floor that shows the shadow of some objects, at the height of
   * their lowest vertex.
   */
  public static SceneObject floorUnder(List<SceneObject> objects) {
    List<ObjectSpec> specs = new ArrayList<>();
    for (SceneObject object : objects) {
      specs.add(object.spec);
    }
    return new SceneObject(Floors.under(specs));
  }

  /** Returns the name. */
  public String name() {
    return spec.name();
  }

  /** Returns all the object's moves as one transform. */
  public Mat4 worldFromObject() {
    return spec.worldFromObject();
  }

  /** Returns this object with one material in place of its model's own. */
  public SceneObject withMaterial(Material material) {
    return new SceneObject(spec.withMaterial(material.spec()));
  }

  /** Returns this object with lines along its edges. A material given later paints them too. */
  public SceneObject withEdges(Edges edges) {
    return new SceneObject(edges.overlay().apply(spec));
  }

  /** Returns this object with its part in shadows changed. */
  public SceneObject withShadows(boolean casts, boolean receives) {
    return with(worldFromObject(), casts, receives);
  }

  /** Returns this object scaled about the world's origin. */
  public SceneObject scaled(double factor) {
    return transformed(Mat4.scaling(new Vec3(factor, factor, factor)));
  }

  /** Returns this object turned about the world's X axis, then Y, then Z, by degrees. */
  public SceneObject rotated(double x, double y, double z) {
    return transformed(Mat4.rotation(new Vec3(x, y, z)));
  }

  /** Returns this object moved by an offset. */
  public SceneObject translated(double x, double y, double z) {
    return transformed(Mat4.translation(new Vec3(x, y, z)));
  }

  /** Returns this object after a transform, which is finite and has the last row 0, 0, 0, 1. */
  public SceneObject transformed(Mat4 transform) {
    double[] rows = transform.toRows();
    Mat4 moved = transform.times(worldFromObject());
    for (double element : moved.toRows()) {
      Arguments.finite("a transform", element);
    }
    if (rows[12] != 0 || rows[13] != 0 || rows[14] != 0 || rows[15] != 1) {
      throw new IllegalArgumentException(
          "a transform's last row must be 0, 0, 0, 1; a translation goes in the last column");
    }
    return with(moved, spec.castShadow(), spec.receiveShadow());
  }

  ObjectSpec spec() {
    return spec;
  }

  @Override
  public String toString() {
    return "SceneObject[" + name() + "]";
  }

  private SceneObject with(Mat4 worldFromObject, boolean casts, boolean receives) {
    return new SceneObject(
        new ObjectSpec(name(), spec.model(), spec.material(), worldFromObject, casts, receives));
  }
}
