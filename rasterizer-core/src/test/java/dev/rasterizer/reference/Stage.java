package dev.rasterizer.reference;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.light.Light;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.MaterialSpec.Shading;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Collects a test scene. It starts empty and unlit, at 322×242 with one sample. */
final class Stage {
  static final Pose POSE = new Pose(new Vec3(3.1, 4.3, 7.2), new Vec3(0.1, 0.4, -0.2), Vec3.UP);
  static final MaterialSpec MATTE = matte(Color.linear(0.7, 0.7, 0.7));

  private final List<ObjectSpec> objects = new ArrayList<>();
  private final List<Light> lights = new ArrayList<>();
  private ImageSpec image = ImageSpec.DEFAULT.withSize(322, 242).withSamples(1);
  private Camera camera = new Camera.Perspective(POSE, 45, DepthRange.FITTED);

  static MaterialSpec matte(Color color) {
    return new MaterialSpec.Builder().shading(Shading.LAMBERT).baseColor(color).build();
  }

  /** Returns a double-sided unlit material, blended if the colour is not opaque. */
  static MaterialSpec unlit(Color color) {
    return new MaterialSpec.Builder()
        .shading(Shading.UNLIT)
        .baseColor(color)
        .doubleSided(true)
        .alphaMode(color.alpha() < 1 ? AlphaMode.BLEND : AlphaMode.OPAQUE)
        .build();
  }

  static Mat4 place(Vec3 scale, Vec3 degrees, Vec3 position) {
    return Mat4.translation(position).times(Mat4.rotation(degrees)).times(Mat4.scaling(scale));
  }

  static Mat4 place(double scale, Vec3 position) {
    return place(new Vec3(scale, scale, scale), Vec3.ZERO, position);
  }

  Stage image(UnaryOperator<ImageSpec> change) {
    image = change.apply(image);
    return this;
  }

  Stage size(int width, int height, int samples) {
    return image(spec -> spec.withSize(width, height).withSamples(samples));
  }

  Stage transparent() {
    return image(spec -> spec.withBackground(Color.TRANSPARENT));
  }

  Stage camera(Camera newCamera) {
    camera = newCamera;
    return this;
  }

  Stage look(Vec3 eye, Vec3 target, double fovY) {
    return camera(new Camera.Perspective(new Pose(eye, target, Vec3.UP), fovY, DepthRange.FITTED));
  }

  Stage light(Light light) {
    lights.add(light);
    return this;
  }

  Stage add(ObjectSpec object) {
    objects.add(object);
    return this;
  }

  Stage add(Mesh mesh, MaterialSpec material, Mat4 worldFromObject) {
    return add(
        ObjectSpec.of("object " + (objects.size() + 1), ModelSpec.of(mesh), worldFromObject)
            .withMaterial(material));
  }

  Stage add(Mesh mesh, MaterialSpec material) {
    return add(mesh, material, Mat4.IDENTITY);
  }

  Stage floor(double side) {
    return add(Solids.SQUARE, MATTE, place(side / 2, Vec3.ZERO));
  }

  SceneSpec scene() {
    return new SceneSpec(
        image, Shot.of(camera), Lighting.of(lights, Color.linear(0.06, 0.07, 0.08)), objects);
  }
}
