package dev.rasterizer;

import static java.util.Objects.requireNonNull;

import dev.rasterizer.camera.Camera;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.light.Light;
import dev.rasterizer.math.Color;
import dev.rasterizer.model.scene.EnvironmentSpec;
import dev.rasterizer.model.scene.Framing;
import dev.rasterizer.model.scene.ImageSpec;
import dev.rasterizer.model.scene.Lighting;
import dev.rasterizer.model.scene.ObjectSpec;
import dev.rasterizer.model.scene.OcclusionSpec;
import dev.rasterizer.model.scene.SceneSpec;
import dev.rasterizer.model.scene.Shot;
import dev.rasterizer.model.scene.Stereo;
import dev.rasterizer.render.rig.DefaultRig;
import dev.rasterizer.render.view.Projections;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Everything that decides a picture: objects, lights, a camera and the picture's size. */
public final class Scene {
  private final SceneSpec spec;
  private final Origin origin;
  private final List<SceneObject> objects;

  /** How a scene is brought into the range of a picture. */
  public enum ToneMap {
    /** Light over 1 is cut off. */
    NONE,
    /** Khronos PBR Neutral, which rolls highlights off and leaves other colours alone. */
    NEUTRAL
  }

  /** How the two pictures of a stereo pair share one image. */
  public enum StereoLayout {
    /** The left eye's in the left half. */
    SIDE_BY_SIDE,
    /** Red from the left eye, and green and blue from the right. */
    ANAGLYPH
  }

  /** What loading left behind, besides what is drawn. */
  record Origin(
      @Nullable Path file, @Nullable Path root, @Nullable Json verify, List<String> warnings) {
    static final Origin CODE = new Origin(null, null, null, List.of());
  }

  private Scene(SceneSpec spec, Origin origin, List<SceneObject> objects) {
    this.spec = spec;
    this.origin = origin;
    this.objects = List.copyOf(objects);
  }

  static Scene of(SceneSpec spec, Origin origin) {
    List<SceneObject> objects = new ArrayList<>();
    for (ObjectSpec object : spec.objects()) {
      objects.add(new SceneObject(object));
    }
    return new Scene(spec, origin, objects);
  }

  /** Reads a scene file or a model file, as {@link Loader#scene} does by default. */
  public static Scene load(Path file) {
    return Loader.create().scene(file);
  }

  /**
   * Returns a builder that starts as an empty scene file does: 1280x720 with 4 samples, the objects
   * framed, and the default rig lighting them.
   */
  public static Builder builder() {
    return of(
        new SceneSpec(ImageSpec.DEFAULT, Shot.FRAMED, Lighting.DEFAULT, List.of()), Origin.CODE)
        .toBuilder();
  }

  /** Returns a builder that starts from this scene, and shares its meshes and textures. */
  public Builder toBuilder() {
    return new Builder(this);
  }

  /** Returns the picture's width in pixels. */
  public int width() {
    return spec.image().width();
  }

  /** Returns the picture's height in pixels. */
  public int height() {
    return spec.image().height();
  }

  /** Returns the objects. An object's id is its place here, counted from 1. */
  public List<SceneObject> objects() {
    return objects;
  }

  /**
   * Returns the camera that the picture is taken with. If the objects are framed, it has the pose
   * that framing gives it at this size. For a stereo pair it is the one between the eyes.
   */
  public Camera camera() {
    return Projections.camera(spec);
  }

  /** Returns the lights. The default rig's comes last, placed for this scene's camera. */
  public List<Light> lights() {
    Lighting own = spec.lighting();
    return (own.defaultRig() ? DefaultRig.resolve(own, Projections.of(spec)) : own).lights();
  }

  /** Returns whether the default rig adds its light, and its studio if there is no environment. */
  public boolean usesDefaultRig() {
    return spec.lighting().defaultRig();
  }

  /** Returns the light from all round, unless there is none or it is the default rig's. */
  public Optional<Environment> environment() {
    return Optional.ofNullable(spec.lighting().environment()).map(Environment::new);
  }

  /** Returns the names of the cameras that the scene's file offers, in its order. */
  public List<String> cameraNames() {
    return List.copyOf(spec.namedShots().keySet());
  }

  /** Returns the faults that did not stop its file from being read, such as a missing texture. */
  public List<String> warnings() {
    return origin.warnings();
  }

  SceneSpec spec() {
    return spec;
  }

  /** Returns another scene from the same file. */
  Scene with(SceneSpec other) {
    return of(other, origin);
  }

  @Nullable Path file() {
    return origin.file();
  }

  /** Returns the folder that confined the loading, and so confines the verify block's mask. */
  @Nullable Path root() {
    return origin.root();
  }

  @Nullable Json verify() {
    return origin.verify();
  }

  @Override
  public String toString() {
    return "Scene[" + width() + "x" + height() + ", " + objects.size() + " objects]";
  }

  /** Collects a scene. Each method returns the builder. */
  public static final class Builder {
    private final Scene start;
    private final List<SceneObject> objects;
    private final List<Light> lights;
    private ImageSpec image;
    private Shot shot;
    private UnaryOperator<Shot> pairing = UnaryOperator.identity();
    private boolean defaultRig;
    private Color ambient;
    private @Nullable EnvironmentSpec environment;
    private @Nullable OcclusionSpec occlusion;

    private Builder(Scene start) {
      Lighting lighting = start.spec.lighting();
      this.start = start;
      objects = new ArrayList<>(start.objects);
      lights = new ArrayList<>(lighting.lights());
      image = start.spec.image();
      shot = start.spec.shot();
      defaultRig = lighting.defaultRig();
      ambient = lighting.ambient();
      environment = lighting.environment();
      occlusion = lighting.occlusion();
    }

    /** Sets the picture's size; each side is from 1 to 65,536 pixels. */
    public Builder size(int width, int height) {
      image = image.withSize(width, height);
      return this;
    }

    /** Sets the samples in each pixel: 1, 2, 4, 8 or 16. */
    public Builder samples(int samples) {
      image = image.withSamples(samples);
      return this;
    }

    /** Sets what is behind the objects; it may be {@link Color#TRANSPARENT}. */
    public Builder background(Color color) {
      image = image.withBackground(requireNonNull(color));
      return this;
    }

    /** Sets the tone map; the default is {@link ToneMap#NONE}. */
    public Builder toneMap(ToneMap toneMap) {
      image = image.withTone(ImageSpec.ToneMap.valueOf(toneMap.name()), image.exposure());
      return this;
    }

    /** Sets the factor on light before the tone map; the default is 1. */
    public Builder exposure(double exposure) {
      image = image.withTone(image.toneMap(), exposure);
      return this;
    }

    /** Looks through a camera. */
    public Builder camera(Camera camera) {
      shot = Shot.of(requireNonNull(camera));
      return this;
    }

    /** Looks through one of {@link Scene#cameraNames}. */
    public Builder camera(String name) {
      Shot named = start.spec.namedShots().get(requireNonNull(name));
      if (named == null) {
        throw new IllegalArgumentException(
            "no camera is named \"" + name + "\"; the scene has " + start.cameraNames());
      }
      shot = named;
      return this;
    }

    /**
     * Frames the objects from one side, in place of any camera.
     *
     * @param azimuth degrees about +Y; 0 looks from +Z and 90 from +X
     * @param elevation degrees above the horizon, from -90 to 90
     */
    public Builder framedFrom(double azimuth, double elevation) {
      return framed(azimuth, elevation, false);
    }

    /** Does as {@link #framedFrom} does, without perspective. */
    public Builder orthographicFrom(double azimuth, double elevation) {
      return framed(azimuth, elevation, true);
    }

    private Builder framed(double azimuth, double elevation, boolean orthographic) {
      Arguments.finite("azimuth", azimuth);
      Arguments.within("elevation", elevation, -90, 90);
      shot = new Shot(null, new Framing(azimuth, elevation, orthographic, false), null);
      return this;
    }

    /**
     * Makes a stereo pair of whichever camera this builder ends with, which must keep lines
     * straight. The eyes are placed as the scene's file says, or else for comfortable viewing.
     */
    public Builder stereo(StereoLayout layout) {
      Stereo.Layout own = Stereo.Layout.valueOf(layout.name());
      pairing = each -> each.withLayout(own);
      return this;
    }

    /**
     * Makes a stereo pair with the eyes placed.
     *
     * @param separation world units between the eyes; 0 is a thirtieth of the convergence
     * @param convergence the depth that both eyes see at one place; 0 is that of the target
     */
    public Builder stereo(StereoLayout layout, double separation, double convergence) {
      Arguments.finite("separation", separation);
      Arguments.notNegative("convergence", convergence);
      Stereo stereo = new Stereo(Stereo.Layout.valueOf(layout.name()), separation, convergence);
      pairing = each -> new Shot(each.camera(), each.framing(), stereo);
      return this;
    }

    /** Adds an object. At equal depth, an earlier one hides a later one. */
    public Builder add(SceneObject object) {
      objects.add(requireNonNull(object));
      return this;
    }

    /** Replaces all the objects. */
    public Builder objects(List<SceneObject> newObjects) {
      List<SceneObject> checked = List.copyOf(newObjects);
      objects.clear();
      objects.addAll(checked);
      return this;
    }

    /** Adds a light, and turns the default rig off. */
    public Builder add(Light light) {
      lights.add(requireNonNull(light));
      defaultRig = false;
      return this;
    }

    /** Replaces all the lights, and turns the default rig off, even if the list is empty. */
    public Builder lights(List<? extends Light> newLights) {
      List<Light> checked = List.copyOf(newLights);
      lights.clear();
      lights.addAll(checked);
      defaultRig = false;
      return this;
    }

    /** Sets the light that reaches every surface evenly; the default is black. */
    public Builder ambient(Color color) {
      ambient = requireNonNull(color);
      return this;
    }

    /** Sets the light from all round. It takes the place of the default rig's studio. */
    public Builder environment(Environment around) {
      environment = around.spec();
      return this;
    }

    /**
     * Dims ambient and environment light near other surfaces; by default it is not dimmed.
     *
     * @param radius how far away a surface still counts, in world units; 0 is fitted to the view
     * @param strength from 0 for no effect to 1 for the full one
     */
    public Builder ambientOcclusion(double radius, double strength) {
      Arguments.notNegative("radius", radius);
      Arguments.within("strength", strength, 0, 1);
      occlusion = strength == 0 ? null : new OcclusionSpec(radius, strength);
      return this;
    }

    /** Returns the scene. The builder may be used again. */
    public Scene build() {
      List<ObjectSpec> specs = new ArrayList<>();
      for (SceneObject object : objects) {
        specs.add(object.spec());
      }
      Lighting lighting = new Lighting(defaultRig, lights, ambient, environment, occlusion);
      Map<String, Shot> named = new LinkedHashMap<>();
      for (Map.Entry<String, Shot> each : start.spec.namedShots().entrySet()) {
        named.put(each.getKey(), pairing.apply(each.getValue()));
      }
      SceneSpec spec = new SceneSpec(image, pairing.apply(shot), lighting, specs, named);
      return new Scene(spec, start.origin, objects);
    }
  }
}
