package dev.rasterizer.io.scene.lint;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.camera.Pose;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.ObjectSpec;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Notices angles that were written in radians. */
final class AngleLint {
  private static final double DEGREES_PER_RADIAN = 180 / Math.PI;
  private static final double FULL_TURN = 6.3;

  /** The radians that someone would give a lens or a spot light: about 10 to 115 degrees. */
  private static final double NARROWEST_CONE = 0.17;

  private static final double WIDEST_CONE = 2;

  /** A cone this many times narrower than every object was hardly aimed at one. */
  private static final double TOO_NARROW = 5;

  private static final List<String> CAMERA_TURNS =
      List.of("yaw", "pitch", "roll", "azimuth", "elevation", "angle");

  private final LintWarnings warnings;
  private final List<ObjectSpec> objects;

  AngleLint(LintWarnings warnings, List<ObjectSpec> objects) {
    this.warnings = warnings;
    this.objects = objects;
  }

  /** Checks one angle or a list of them. A small turn is plausible, unless it is a part of π. */
  void checkTurn(@Nullable Json turn) {
    if (turn == null) {
      return;
    }
    boolean turns = false;
    for (double angle : anglesOf(turn)) {
      if (angle != 0 && !isPartOfPi(Math.abs(angle))) {
        return;
      }
      turns |= angle != 0;
    }
    if (turns) {
      warn(turn);
    }
  }

  void checkCamera(JsonObject keys, @Nullable Camera camera) {
    for (String key : CAMERA_TURNS) {
      checkTurn(keys.find(key));
    }
    if (camera instanceof Camera.Perspective lens) {
      checkLens(keys.find("fovY"), lens.pose());
    } else if (camera instanceof Camera.MultiPerspective lens) {
      checkLens(keys.find("fovY"), lens.pose());
    } else {
      for (String key : List.of("fov", "fovX", "fovY")) {
        if (keys.number(key, 360) <= FULL_TURN) {
          warn(keys.get(key));
        }
      }
    }
  }

  /** Checks an angle of a cone, which may be narrow if what it points at is small or far away. */
  void checkCone(@Nullable Json angle, Vec3 apex) {
    double value = angle == null ? 0 : angle.number();
    if (angle != null && value >= NARROWEST_CONE && value < WIDEST_CONE && isDwarfed(value, apex)) {
      warn(angle);
    } else {
      checkTurn(angle);
    }
  }

  private void checkLens(@Nullable Json fovY, Pose pose) {
    if (pose.isFramed()) {
      checkTurn(fovY);
    } else {
      checkCone(fovY, pose.eye());
    }
  }

  /** Returns whether every object that has bounds looks far wider than an angle. */
  private boolean isDwarfed(double degrees, Vec3 eye) {
    boolean any = false;
    for (ObjectSpec object : objects) {
      Bounds bounds = object.model().bounds(object.worldFromObject());
      if (!bounds.isEmpty()) {
        double span = 2 * bounds.radius() / bounds.centre().minus(eye).length();
        if (span * DEGREES_PER_RADIAN < TOO_NARROW * degrees) {
          return false;
        }
        any = true;
      }
    }
    return any;
  }

  /**
   * Returns whether a number is a multiple of 15 degrees in radians, to as many decimals as it has.
   * Two decimals match too easily, so they count only for multiples of 45.
   */
  private static boolean isPartOfPi(double angle) {
    double lastPlace = 1;
    while (lastPlace > 2e-6 && Math.abs(angle / lastPlace - Math.rint(angle / lastPlace)) > 1e-6) {
      lastPlace /= 10;
    }
    double step = lastPlace > 0.005 ? Math.PI / 4 : Math.PI / 12;
    double steps = Math.rint(angle / step);
    return lastPlace < 0.05
        && steps > 0
        && angle <= FULL_TURN
        && Math.abs(angle - steps * step) < lastPlace;
  }

  private void warn(Json json) {
    List<String> degrees = new ArrayList<>();
    for (double angle : anglesOf(json)) {
      degrees.add(String.valueOf(Math.round(angle * DEGREES_PER_RADIAN)));
    }
    String meant = json.isList() ? degrees.toString() : degrees.get(0);
    warnings.add(json, "looks like radians, but angles are degrees; did you mean " + meant + "?");
  }

  private static double[] anglesOf(Json json) {
    return json.isList() ? json.doubles() : new double[] {json.number()};
  }
}
