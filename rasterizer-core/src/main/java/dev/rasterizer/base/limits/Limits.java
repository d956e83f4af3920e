package dev.rasterizer.base.limits;

/**
 * Bounds on input, set above real use, so that a lying file is refused before it costs anything.
 */
public final class Limits {
  /** Pixels along one side of a rendered image. */
  public static final int IMAGE_SIDE = 65_536;

  /** Texels along one side of a texture. */
  public static final int TEXTURE_SIDE = 16_384;

  /** Triangles in one mesh. */
  public static final int MESH_TRIANGLES = 200_000_000;

  /** Triangles in a scene, counting each instance: they are numbered with an {@code int}. */
  public static final int SCENE_TRIANGLES = 2_000_000_000;

  /** Placed meshes in a scene. */
  public static final int INSTANCES = 1_000_000;

  /**
   * Entries in a JSON list, such as a scene's objects or a glTF's nodes, unless all are numbers.
   */
  public static final int LIST_ENTRIES = INSTANCES;

  /** Depth of JSON values and of node trees. */
  public static final int NESTING = 256;

  /** Lights in a scene. */
  public static final int LIGHTS = 1_024;

  /** Samples of one area light. */
  public static final int AREA_SAMPLES = 4_096;

  /** Texels along one side of a shadow map of given size. */
  public static final int SHADOW_SIDE = 32_768;

  /** Pixels across a point or a line. */
  public static final int PIXEL_WIDTH = 256;

  /** Steps round a shape, or along the side of a patch. */
  public static final int SHAPE_SEGMENTS = 1024;

  /** A few lines of text can ask for any number of triangles, so this is far below a mesh's. */
  public static final int PATCH_TRIANGLES = 4_000_000;

  private Limits() {}
}
