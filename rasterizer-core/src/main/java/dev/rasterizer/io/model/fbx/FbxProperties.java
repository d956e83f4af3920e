package dev.rasterizer.io.model.fbx;

import dev.rasterizer.math.Vec3;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The named values of an object, and behind them the defaults of its class. */
final class FbxProperties {
  /** A property's name, type, label and flags come before its value. */
  private static final int VALUE = 4;

  private final Map<String, FbxRecord> own = new LinkedHashMap<>();
  private final @Nullable FbxProperties template;

  FbxProperties(FbxRecord owner, @Nullable FbxProperties template) {
    this.template = template;
    for (FbxRecord property : owner.child("Properties70").children()) {
      own.put(property.text(0), property);
    }
  }

  /** Returns the names that the object itself gives, in the file's order. */
  Set<String> stated() {
    return own.keySet();
  }

  boolean hasNumber(String name) {
    return !Double.isNaN(number(name, Double.NaN));
  }

  double number(String name, double otherwise) {
    return find(name).number(VALUE, otherwise);
  }

  int integer(String name, int otherwise) {
    return (int) number(name, otherwise);
  }

  boolean flag(String name, boolean otherwise) {
    return number(name, otherwise ? 1 : 0) != 0;
  }

  String text(String name) {
    return find(name).text(VALUE);
  }

  /** Returns three numbers. One number stands for all three, as does the default. */
  Vec3 vector(String name, double otherwise) {
    FbxRecord property = find(name);
    double x = property.number(VALUE, otherwise);
    return new Vec3(x, property.number(VALUE + 1, x), property.number(VALUE + 2, x));
  }

  private FbxRecord find(String name) {
    FbxRecord found = own.get(name);
    return found != null ? found : template == null ? FbxRecord.NONE : template.find(name);
  }
}
