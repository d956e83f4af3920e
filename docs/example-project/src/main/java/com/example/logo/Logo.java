package com.example.logo;

import dev.rasterizer.Material;
import dev.rasterizer.Model;
import dev.rasterizer.Renderer;
import dev.rasterizer.Scene;
import dev.rasterizer.SceneObject;
import dev.rasterizer.camera.Camera;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import java.nio.file.Path;

/** A ring round a pyramid, built in code. */
public final class Logo {
  private Logo() {}

  /** Writes the logo, lit, to the file given. */
  public static void main(String[] args) {
    Renderer.create().write(scene(Material.Shading.PBR), Path.of(args[0]));
  }

  static Scene scene(Material.Shading shading) {
    Material.Builder paint = Material.builder().shading(shading);
    Material orange = paint.baseColor(Color.hex("#f28c28")).build();
    Material blue = paint.baseColor(Color.hex("#2f6fde")).build();
    return Scene.builder()
        .size(160, 120)
        .background(Color.WHITE)
        .camera(Camera.perspective(new Vec3(1, 1.2, 3), Vec3.ZERO, 30))
        .add(SceneObject.of("pyramid", Model.pyramid()).scaled(0.9).withMaterial(orange))
        .add(SceneObject.of("ring", Model.torus()).scaled(1.8).rotated(55, 0, 0).withMaterial(blue))
        .build();
  }
}
