package dev.rasterizer.io.model.collada;

import dev.rasterizer.io.file.Texts;
import dev.rasterizer.math.Vec3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;

/** Blends a shape with its morph targets at their saved weights: COLLADA 1.5, {@code <morph>}. */
final class ColladaMorph {
  private ColladaMorph() {}

  static ColladaShape blend(
      ColladaElement morph,
      ColladaShape base,
      Function<ColladaElement, ColladaShape> geometries,
      ColladaDocument document) {
    ColladaInputs inputs = new ColladaInputs(morph, document);
    ColladaElement targets = morph.required("targets");
    List<String> names = inputs.names(ColladaInputs.input(targets, "MORPH_TARGET"));
    ColladaSource weights = inputs.numbers(ColladaInputs.input(targets, "MORPH_WEIGHT"), 1);
    boolean relative = morph.attribute("method").equalsIgnoreCase("RELATIVE");
    ColladaShape sum = base;
    for (int i = 0; i < Math.min(names.size(), weights.rows()); i++) {
      double weight = weights.get(i, 0);
      if (weight == 0 || !Double.isFinite(weight)) {
        continue;
      }
      ColladaElement geometry = document.find("geometry", names.get(i));
      ColladaShape target = geometry == null ? null : geometries.apply(geometry);
      if (target == null || target.positions.length != base.positions.length) {
        String name = Texts.quoted(names.get(i));
        document.warnOnce(
            "morph", morph, "the morph target " + name + " is missing or has other vertices");
      } else {
        document.spend(base.size(), morph);
        sum = add(sum, target, weight, base, relative ? 0 : weight);
      }
    }
    return sum;
  }

  /** Returns {@code sum + gain × target − loss × base}. */
  private static ColladaShape add(
      ColladaShape sum, ColladaShape target, double gain, ColladaShape base, double loss) {
    double[] positions = new double[sum.positions.length];
    Arrays.setAll(
        positions,
        at -> sum.positions[at] + gain * target.positions[at] - loss * base.positions[at]);
    List<ColladaGroup> groups = new ArrayList<>(sum.groups);
    for (int i = 0; i < Math.min(groups.size(), target.groups.size()); i++) {
      ColladaGroup group = groups.get(i);
      ColladaGroup other = target.groups.get(i);
      if (group.normals() != null
          && other.normals() != null
          && Arrays.equals(group.vertices(), other.vertices())) {
        float[] normals = new float[3 * group.vertices().length];
        for (int corner = 0; corner < group.vertices().length; corner++) {
          Vec3 change =
              other.normal(corner).times(gain).minus(base.groups.get(i).normal(corner).times(loss));
          ColladaGroup.store(group.normal(corner).plus(change), normals, corner);
        }
        groups.set(i, group.withNormals(normals));
      }
    }
    return new ColladaShape(sum.geometry, positions, groups, sum.placed);
  }
}
