package dev.rasterizer.io.model.collada;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.math.Vec3;
import java.util.ArrayList;
import java.util.List;

/** Poses a shape by its joints: COLLADA 1.5, chapter 4, "Skinning a Skeleton in COLLADA". */
final class ColladaSkin {
  /** The numbers in the top three rows of a matrix. */
  private static final int AFFINE = 12;

  private final ColladaElement skin;
  private final ColladaDocument document;
  private final ColladaInputs inputs;

  ColladaSkin(ColladaElement skin, ColladaDocument document) {
    this.skin = skin;
    this.document = document;
    this.inputs = new ColladaInputs(skin, document);
  }

  /** Returns the shape in the model's space. A joint that is missing stays in its bind pose. */
  ColladaShape pose(ColladaShape shape, ColladaElement instance, ColladaPlacement placement) {
    document.spend(shape.size() + 4L * shape.positions.length, skin);
    ColladaElement given = skin.child("bind_shape_matrix");
    Mat4 bindShape =
        given == null || given.numbers().length == 0
            ? Mat4.IDENTITY
            : ColladaTransforms.matrix(given.numbers(16), 0);
    Mat4 unposed = placement.modelFromNode().times(bindShape);
    Mat4 bindFromShape = bindShape;
    if (document.exporter() == ColladaExporter.BLENDER) {
      // Its bind shape is relative to the mesh's parent, though its joints are bound in the world.
      bindFromShape = document.root().axes().modelFromThese().inverse().times(unposed);
    }
    List<double[]> palette = palette(bindFromShape, unposed, instance, placement);
    double[] matrices = blend(palette, unposed.toRows(), shape.positions.length / 3);
    List<ColladaGroup> groups = new ArrayList<>();
    for (ColladaGroup group : shape.groups) {
      groups.add(group.normals() == null ? group : group.withNormals(normals(group, matrices)));
    }
    return new ColladaShape(shape.geometry, positions(shape.positions, matrices), groups, true);
  }

  /** Returns, for each joint that the weights number, the rows of its model-from-shape matrix. */
  private List<double[]> palette(
      Mat4 bindFromShape, Mat4 unposed, ColladaElement instance, ColladaPlacement placement) {
    ColladaElement joints = skin.required("joints");
    List<String> names = inputs.names(ColladaInputs.input(joints, "JOINT"));
    if (names.isEmpty()) {
      return List.of();
    }
    ColladaSource binds = inputs.numbers(ColladaInputs.input(joints, "INV_BIND_MATRIX"), 16);
    if (binds.rows() < names.size()) {
      throw joints.error("has " + names.size() + " joints, but " + binds.rows() + " bind matrices");
    }
    double[] jointFromBinds = binds.table(16);
    List<ColladaElement> roots = skeletonRoots(instance);
    List<double[]> palette = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      Mat4 modelFromJoint = placement.joints().find(names.get(i), roots, document);

      if (modelFromJoint == null) {
        String name = Texts.quoted(names.get(i));
        document.warnOnce("joint", skin, "the joint " + name + " is missing, so it is not posed");
        palette.add(unposed.toRows());
      } else {
        Mat4 jointFromBind = ColladaTransforms.matrix(jointFromBinds, 16 * i);
        palette.add(modelFromJoint.times(jointFromBind).times(bindFromShape).toRows());
      }
    }
    return palette;
  }

  private List<ColladaElement> skeletonRoots(ColladaElement instance) {
    List<ColladaElement> roots = new ArrayList<>();
    for (ColladaElement skeleton : instance.children("skeleton")) {
      ColladaElement root = document.find("node", skeleton.text());
      if (root != null) {
        roots.add(root);
      }
    }
    return roots;
  }

  /** Returns each vertex's matrix: the mean of its joints', by weight. */
  private double[] blend(List<double[]> palette, double[] unposed, int vertices) {
    double[] matrices = new double[Math.multiplyExact(AFFINE, vertices)];
    double[] totals = new double[vertices];
    ColladaElement element = skin.child("vertex_weights");
    if (element != null && element.child("v") != null) {
      accumulate(element, palette, unposed, matrices, totals);
    }
    for (int at = 0; at < matrices.length; at++) {
      double total = totals[at / AFFINE];
      matrices[at] = total > 0 ? matrices[at] / total : unposed[at % AFFINE];
    }
    return matrices;
  }

  private void accumulate(
      ColladaElement element,
      List<double[]> palette,
      double[] unposed,
      double[] matrices,
      double[] totals) {
    ColladaIndices counts = element.required("vcount").indices();
    ColladaIndices tuples = element.required("v").indices();
    element.checkCount(counts.size(), "vertices");
    document.spend(tuples.size(), element);
    ColladaElement weightInput = ColladaInputs.input(element, "WEIGHT");
    ColladaSource weights = inputs.numbers(weightInput, 1);
    int weightOffset = weightInput.count("offset", 0);
    int jointOffset = ColladaInputs.input(element, "JOINT").count("offset", 0);
    int stride = ColladaInputs.stride(element);
    for (int vertex = 0, at = 0; vertex < Math.min(totals.length, counts.size()); vertex++) {
      int count = counts.get(vertex);
      if (count < 0 || count > (tuples.size() - at) / stride) {
        throw element.error("has a <vcount> that asks for more than its <v> holds");
      }
      for (; count > 0; count--, at += stride) {
        int joint = tuples.get(at + jointOffset);
        int row = tuples.get(at + weightOffset);
        if (joint >= palette.size() || row < 0 || row >= weights.rows()) {
          throw element.error("gives vertex " + vertex + " a joint or weight that is not there");
        }
        double weight = weights.get(row, 0);
        if (Double.isFinite(weight)) {
          addScaled(joint < 0 ? unposed : palette.get(joint), weight, matrices, AFFINE * vertex);
          totals[vertex] += weight;
        }
      }
    }
  }

  private static void addScaled(double[] matrix, double weight, double[] sums, int at) {
    for (int i = 0; i < AFFINE; i++) {
      sums[at + i] += weight * matrix[i];
    }
  }

  private static double[] positions(double[] rest, double[] matrices) {
    double[] posed = new double[rest.length];
    for (int at = 0; at < posed.length; at++) {
      int point = at - at % 3;
      int row = 4 * at;
      posed[at] =
          matrices[row] * rest[point]
              + matrices[row + 1] * rest[point + 1]
              + matrices[row + 2] * rest[point + 2]
              + matrices[row + 3];
    }
    return posed;
  }

  /** The matrix of cofactors keeps a normal square to the surface, and on its front. */
  private static float[] normals(ColladaGroup group, double[] matrices) {
    float[] normals = new float[3 * group.vertices().length];
    for (int corner = 0; corner < group.vertices().length; corner++) {
      int at = AFFINE * group.vertices()[corner];
      Vec3 x = column(matrices, at);
      Vec3 y = column(matrices, at + 1);
      Vec3 z = column(matrices, at + 2);
      Vec3 n = group.normal(corner);
      Vec3 posed =
          y.cross(z).times(n.x()).plus(z.cross(x).times(n.y())).plus(x.cross(y).times(n.z()));
      ColladaGroup.store(posed.unit(), normals, corner);
    }
    return normals;
  }

  private static Vec3 column(double[] matrices, int at) {
    return new Vec3(matrices[at], matrices[at + 4], matrices[at + 8]);
  }
}
