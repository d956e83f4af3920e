package dev.rasterizer.tool.reconstruct;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.DepthRange;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.light.Light;
import dev.rasterizer.light.Shadow;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.Shading;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.shape.Shapes;
import dev.rasterizer.render.pipeline.Engine;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** Takes the pictures for a job with the renderer. Its fields may be changed first. */
final class Studio {
  static final MaterialSpec PAPER = matte(0.8);
  static final List<Vec3> LAMPS =
      List.of(
          new Vec3(3, 3.4, 0.6),
          new Vec3(-3, 3.4, -0.6),
          new Vec3(0.6, 3, -3),
          new Vec3(-0.6, 3, 3),
          new Vec3(-2.4, 2.6, 2),
          new Vec3(2.2, 2.8, -2.4));
  static final Grid GRID =
      Grid.over(new Bounds(new Vec3(-1.2, 0, -1.2), new Vec3(1.2, 1.8, 1.2)), 36);

  Camera camera =
      new Camera.Perspective(
          new Pose(new Vec3(0.4, 7, 2), Vec3.ZERO, Vec3.UP), 45, DepthRange.FITTED);
  Color ambient = Color.linear(0.04, 0.04, 0.04);
  MaterialSpec floorMaterial = PAPER;
  double floorSide = 10;
  List<ObjectSpec> furniture = List.of();
  List<Light> lights = LAMPS.stream().map(Studio::bulb).toList();

  static MaterialSpec matte(double grey) {
    return new MaterialSpec.Builder()
        .shading(Shading.LAMBERT)
        .baseColor(Color.linear(grey, grey, grey))
        .build();
  }

  static Light bulb(Vec3 position) {
    return new Light.Point(position, Color.WHITE, 35, Shadow.AUTO);
  }

  /** Returns a shape of size one, stretched and stood on the floor's middle. */
  static ObjectSpec standing(Mesh shape, double width, double height, MaterialSpec material) {
    Mat4 placement =
        Mat4.translation(new Vec3(0, height / 2, 0))
            .times(Mat4.scaling(new Vec3(width, height, width)));
    return ObjectSpec.of("object", ModelSpec.of(shape), placement).withMaterial(material);
  }

  CarvingJob photograph(ObjectSpec object) {
    List<ObjectSpec> empty = new ArrayList<>(furniture);
    Mat4 floorSize = Mat4.scaling(new Vec3(floorSide, 1, floorSide));
    empty.add(
        ObjectSpec.of("floor", ModelSpec.of(Shapes.plane()), floorSize)
            .withMaterial(floorMaterial));
    List<ObjectSpec> full = Stream.concat(empty.stream(), Stream.of(object)).toList();
    List<CarvingJob.Exposure> exposures =
        lights.stream()
            .map(
                light ->
                    new CarvingJob.Exposure(
                        new Lamp(light), picture(light, full), picture(light, empty)))
            .toList();
    Floor floor =
        Floor.facing(Vec3.UP, Vec3.ZERO, new Vec3(floorSide, 0, 0), new Vec3(0, 0, floorSide));
    return new CarvingJob(camera, floor, ambient, GRID, 3, exposures);
  }

  private Image picture(Light light, List<ObjectSpec> objects) {
    ImageSpec image =
        ImageSpec.DEFAULT.withSize(260, 240).withSamples(2).withBackground(Color.hex("#808080"));
    SceneSpec scene =
        new SceneSpec(image, Shot.of(camera), Lighting.of(List.of(light), ambient), objects);
    return new Engine(Workers.SERIAL).frame(scene).render();
  }
}
