package dev.rasterizer.io.model.gltf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import de.javagl.jgltf.model.AccessorByteData;
import de.javagl.jgltf.model.AccessorData;
import de.javagl.jgltf.model.AccessorFloatData;
import de.javagl.jgltf.model.AccessorIntData;
import de.javagl.jgltf.model.AccessorModel;
import de.javagl.jgltf.model.AccessorShortData;
import de.javagl.jgltf.model.GltfAnimations;
import de.javagl.jgltf.model.GltfModel;
import de.javagl.jgltf.model.MeshModel;
import de.javagl.jgltf.model.MeshPrimitiveModel;
import de.javagl.jgltf.model.NodeModel;
import de.javagl.jgltf.model.SkinModel;
import de.javagl.jgltf.model.animation.Animation;
import de.javagl.jgltf.model.animation.AnimationManager;
import de.javagl.jgltf.model.io.GltfModelReader;
import de.javagl.jgltf.model.v2.MaterialModelV2;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.Bounds;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import java.io.IOException;
import java.lang.reflect.Method;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.junit.jupiter.api.Test;

/**
 * JglTF supplies accessors, node transforms and key frames; the specification's sums do the rest.
 */
class GltfAgainstJgltfTest {
  /** JglTF 2.0.4 lacks instancing, splines, quantized key frames, Draco and sparse data. */
  private static final List<String> BEYOND_JGLTF =
      List.of(
          "SimpleInstancing",
          "InterpolationTest",
          "glTF-Quantized",
          "glTF-Draco",
          "SimpleSparseAccessor");

  private static final double SECONDS = 0.4;
  private static final int MOST_CORNERS = 1000;

  @Test
  void theSampleModelsHaveTheSameVerticesAndMaterials() throws Exception {
    int compared = 0;
    for (Path file : SampleModels.files("gltf")) {
      if (BEYOND_JGLTF.stream().noneMatch(file.toString()::contains)) {
        compare(file);
        compared++;
      }
    }
    assertThat(compared).isGreaterThan(50);
  }

  private static void compare(Path file) throws IOException, ReflectiveOperationException {
    GltfModel reference = new GltfModelReader().read(file.toRealPath().toUri());
    boolean animated = !reference.getAnimationModels().isEmpty();
    if (animated) {
      playFirstAnimation(reference);
    }
    ModelSpec model =
        SampleModels.read(file, new ModelOptions(SECONDS, animated ? "0" : null, null, "0"));
    Iterator<Part> parts = model.parts().iterator();
    double tolerance = 1e-5 * model.bounds(Mat4.IDENTITY).radius();
    for (NodeModel node : depthFirst(reference.getSceneModels().get(0).getNodeModels())) {
      for (MeshModel mesh : node.getMeshModels()) {
        for (MeshPrimitiveModel primitive : mesh.getMeshPrimitiveModels()) {
          Part part = parts.next();
          assertThat(greatestDistance(node, primitive, part)).as("%s", file).isLessThan(tolerance);
          compareMaterial(primitive, part.material());
        }
      }
    }
    assertThat(parts).as("%s", file).isExhausted();
  }

  private static void playFirstAnimation(GltfModel reference) throws ReflectiveOperationException {
    AnimationManager manager = new AnimationManager(AnimationManager.AnimationPolicy.ONCE);
    List<Animation> channels =
        GltfAnimations.createModelAnimations(reference.getAnimationModels().subList(0, 1));
    manager.addAnimations(channels);
    // The only public way to advance the manager is a thread that follows the clock.
    Method step = AnimationManager.class.getDeclaredMethod("performStep", long.class);
    step.setAccessible(true);
    step.invoke(manager, (long) (SECONDS * 1e9));
  }

  private static List<NodeModel> depthFirst(List<NodeModel> nodes) {
    List<NodeModel> all = new ArrayList<>();
    for (NodeModel node : nodes) {
      all.add(node);
      all.addAll(depthFirst(node.getChildren()));
    }
    return all;
  }

  /** Strips, loops and fans are compared by their bounds: JglTF does not expand them. */
  private static double greatestDistance(NodeModel node, MeshPrimitiveModel primitive, Part part) {
    AccessorModel indices = primitive.getIndices();
    int count = (indices != null ? indices : primitive.getAttributes().get("POSITION")).getCount();
    Mesh mesh = part.mesh();
    Bounds bounds = Bounds.EMPTY;
    double greatest = 0;
    int step = primitive.getMode() == 4 ? 1 + count / MOST_CORNERS : 1;
    for (int corner = 0; corner < count; corner += step) {
      int vertex = indices == null ? corner : (int) number(indices, corner, 0);
      Vec3 expected = posed(node, primitive, vertex);
      if (primitive.getMode() == 4) {
        Vec3 actual = part.modelFromMesh().point(mesh.position(mesh.indices()[corner]));
        greatest = Math.max(greatest, actual.minus(expected).length());
        compareAttributes(primitive, vertex, mesh, mesh.indices()[corner]);
      } else {
        bounds = bounds.with(expected);
      }
    }
    return bounds.isEmpty()
        ? greatest
        : bounds.max().minus(mesh.bounds().transformed(part.modelFromMesh()).max()).length();
  }

  private static void compareAttributes(
      MeshPrimitiveModel primitive, int vertex, Mesh mesh, int ours) {
    AccessorModel uvs = primitive.getAttributes().get("TEXCOORD_0");
    if (uvs != null && number(uvs, vertex, 1) != mesh.values(Attribute.UV0)[2 * ours + 1]) {
      throw new AssertionError("the texture coordinates differ at vertex " + vertex);
    }
  }

  private static void compareMaterial(MeshPrimitiveModel primitive, MaterialSpec ours) {
    if (primitive.getMaterialModel() instanceof MaterialModelV2 theirs) {
      assertThat(ours.roughness()).isCloseTo(theirs.getRoughnessFactor(), within(1e-6));
      assertThat(ours.metallic()).isCloseTo(theirs.getMetallicFactor(), within(1e-6));
      assertThat(ours.doubleSided()).isEqualTo(theirs.isDoubleSided());
      assertThat(ours.texture(Slot.BASE_COLOR) != null)
          .isEqualTo(theirs.getBaseColorTexture() != null);
    }
  }

  private static Vec3 posed(NodeModel node, MeshPrimitiveModel primitive, int vertex) {
    Vec3 point = vector(primitive.getAttributes().get("POSITION"), vertex);
    float[] weights =
        node.getWeights() != null ? node.getWeights() : node.getMeshModels().get(0).getWeights();
    for (int i = 0; weights != null && i < weights.length; i++) {
      point =
          point.plus(
              vector(primitive.getTargets().get(i).get("POSITION"), vertex).times(weights[i]));
    }
    SkinModel skin = node.getSkinModel();
    if (skin == null) {
      return transformed(node.computeGlobalTransform(null), point);
    }
    Vec3 sum = Vec3.ZERO;
    for (int i = 0; i < 4; i++) {
      int joint = (int) number(primitive.getAttributes().get("JOINTS_0"), vertex, i);
      Vec3 inJoint = transformed(skin.getInverseBindMatrix(joint, null), point);
      Vec3 moved = transformed(skin.getJoints().get(joint).computeGlobalTransform(null), inJoint);
      sum = sum.plus(moved.times(number(primitive.getAttributes().get("WEIGHTS_0"), vertex, i)));
    }
    return sum;
  }

  private static Vec3 transformed(float[] m, Vec3 p) {
    return new Vec3(
        m[0] * p.x() + m[4] * p.y() + m[8] * p.z() + m[12],
        m[1] * p.x() + m[5] * p.y() + m[9] * p.z() + m[13],
        m[2] * p.x() + m[6] * p.y() + m[10] * p.z() + m[14]);
  }

  private static Vec3 vector(AccessorModel accessor, int element) {
    return new Vec3(
        number(accessor, element, 0), number(accessor, element, 1), number(accessor, element, 2));
  }

  private static double number(AccessorModel accessor, int element, int component) {
    AccessorData data = accessor.getAccessorData();
    if (data instanceof AccessorByteData bytes) {
      return bytes.getInt(element, component);
    }
    if (data instanceof AccessorShortData shorts) {
      return shorts.getInt(element, component);
    }
    return data instanceof AccessorIntData ints
        ? (double) ints.get(element, component)
        : ((AccessorFloatData) data).get(element, component);
  }
}
