package dev.rasterizer.render.shade;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.light.Light;
import dev.rasterizer.math.Color;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.EnvironmentSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.render.environment.EnvironmentLight;
import dev.rasterizer.render.environment.EnvironmentSampler;
import dev.rasterizer.render.occlusion.OcclusionMap;
import dev.rasterizer.render.shadow.ShadowMaps;
import dev.rasterizer.render.shadow.Viewer;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A scene's lights, prepared for one camera. Immutable, and shared by threads. */
public final class Illumination {
  /**
   * An area light with more samples than this gets coarser shadow maps, since each sample's shadow
   * is faint.
   */
  private static final int FULL_RESOLUTION_SAMPLES = 16;

  private static final float ENDLESS = Float.POSITIVE_INFINITY;

  final Vec3 origin;
  final List<PunctualLight> lamps = new ArrayList<>();
  final Color ambient;
  final @Nullable EnvironmentLight environment;
  final @Nullable OcclusionMap occlusion;
  private final boolean showsEnvironment;

  /** No light at all, for a shader that is between frames. */
  static final Illumination NONE = new Illumination();

  private Illumination() {
    origin = Vec3.ZERO;
    ambient = Color.BLACK;
    environment = null;
    occlusion = null;
    showsEnvironment = false;
  }

  /** Prepares lighting whose default rig has been resolved. */
  public Illumination(
      Lighting lighting,
      ShadowMaps maps,
      Viewer viewer,
      @Nullable OcclusionMap occlusion,
      Workers workers) {
    EnvironmentSpec surroundings = lighting.environment();
    this.origin = viewer.origin();
    this.ambient = lighting.ambient();
    this.environment = surroundings == null ? null : EnvironmentLight.of(surroundings, workers);
    this.showsEnvironment = surroundings != null && surroundings.background();
    this.occlusion = occlusion;
    for (Light light : lighting.lights()) {
      add(light, maps, viewer);
    }
  }

  /** Returns a new sampler of the environment if that is seen behind the objects. */
  public @Nullable EnvironmentSampler newBackgroundSampler() {
    return environment != null && showsEnvironment ? environment.newSampler() : null;
  }

  private void add(Light light, ShadowMaps maps, Viewer viewer) {
    Color color = light.color();
    Vec3 power =
        new Vec3(color.red(), color.green(), color.blue()).times(light.intensity() / Math.PI);
    if (light instanceof Light.Directional sun) {
      lamps.add(
          new PunctualLight(
              true,
              sun.direction().unit().times(-1),
              power,
              ENDLESS,
              null,
              maps.of(sun, sun.shadow(), viewer)));
    } else if (light instanceof Light.Spot spot) {
      lamps.add(
          new PunctualLight(
              false,
              spot.position().minus(origin),
              power,
              (float) spot.range(),
              PunctualLight.Cone.of(spot),
              maps.of(spot, spot.shadow(), viewer)));
    } else if (light instanceof Light.Point point) {
      lamps.add(
          new PunctualLight(
              false,
              point.position().minus(origin),
              power,
              (float) point.range(),
              null,
              maps.of(point, point.shadow(), viewer)));
    } else if (light instanceof Light.Area area) {
      Viewer coarse =
          viewer.coarsened(
              Math.min(1, Math.sqrt((double) FULL_RESOLUTION_SAMPLES / area.samples())));
      for (Vec3 position : cellCentres(area)) {
        lamps.add(
            new PunctualLight(
                false,
                position.minus(origin),
                power.times(1.0 / area.samples()),
                ENDLESS,
                null,
                maps.point(position, area.shadow(), coarse)));
      }
    }
  }

  private static List<Vec3> cellCentres(Light.Area area) {
    int side = (int) Math.sqrt(area.samples());
    List<Vec3> centres = new ArrayList<>();
    for (int row = 0; row < side; row++) {
      for (int column = 0; column < side; column++) {
        centres.add(
            area.position()
                .plus(area.edgeU().times((column + 0.5) / side - 0.5))
                .plus(area.edgeV().times((row + 0.5) / side - 0.5)));
      }
    }
    return centres;
  }
}
