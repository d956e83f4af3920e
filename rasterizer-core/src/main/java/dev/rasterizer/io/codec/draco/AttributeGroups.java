package dev.rasterizer.io.codec.draco;

import dev.rasterizer.io.codec.draco.DracoAttribute.Kind;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decodes attributes that are stored one after another, in groups whose members share an order of
 * values ("Attributes Decoder").
 */
final class AttributeGroups {
  private static final int PER_VERTEX = 0;
  private static final int PREDICTION_DEGREE = 1;

  private final List<List<StoredAttribute>> groups = new ArrayList<>();
  private final List<DracoAttribute> decoded = new ArrayList<>();

  /** The first position attribute, from which texture coordinates and normals are predicted. */
  private @Nullable StoredAttribute positions;

  private record Traversal(CornerTable table, boolean byDegree) {}

  private AttributeGroups(DracoInput in, int count) {
    for (int i = 0; i < count; i++) {
      List<StoredAttribute> group = new ArrayList<>();
      for (AttributeDescriptor descriptor : AttributeDescriptor.readAll(in)) {
        StoredAttribute attribute = new StoredAttribute(in, descriptor);
        if (positions == null && descriptor.kind() == Kind.POSITION) {
          positions = attribute;
        }
        group.add(attribute);
      }
      groups.add(group);
    }
  }

  static List<DracoAttribute> inPointOrder(DracoInput in, int points) {
    AttributeGroups all = new AttributeGroups(in, in.u8());
    for (List<StoredAttribute> group : all.groups) {
      all.decode(group, points, null);
    }
    return all.decoded;
  }

  static List<DracoAttribute> inTraversalOrder(DracoInput in, EdgebreakerMesh mesh) {
    List<Traversal> traversals = new ArrayList<>();
    for (int left = in.u8(); left > 0; left--) {
      traversals.add(readTraversal(in, mesh));
    }
    AttributeGroups all = new AttributeGroups(in, traversals.size());
    // Attributes with no seams usually have one traversal in common.
    ValueOrder shared = null;
    for (int i = 0; i < traversals.size(); i++) {
      Traversal traversal = traversals.get(i);
      boolean common = traversal.table == mesh.table() && !traversal.byDegree;
      ValueOrder order = common && shared != null ? shared : traverse(in, traversal, mesh);
      if (common) {
        shared = order;
      }
      all.decode(all.groups.get(i), order.count(), order);
    }
    return all.decoded;
  }

  private static Traversal readTraversal(DracoInput in, EdgebreakerMesh mesh) {
    int seamSet = in.code(Byte.MIN_VALUE, mesh.cutTables().size() - 1, "set of seams");
    boolean perVertex = in.u8() == PER_VERTEX;
    boolean byDegree =
        !in.before(DracoInput.V1_2) && in.code(0, 1, "traversal") == PREDICTION_DEGREE;
    if (perVertex) {
      return new Traversal(mesh.table(), byDegree);
    }
    if (seamSet < 0 || byDegree) {
      throw in.damaged("an attribute with seams lacks them, or has the wrong traversal");
    }
    return new Traversal(mesh.cutTables().get(seamSet), false);
  }

  private static ValueOrder traverse(DracoInput in, Traversal traversal, EdgebreakerMesh mesh) {
    ValueOrder.Visits visits =
        traversal.byDegree
            ? PredictionDegreeTraversal.of(in, traversal.table)
            : DepthFirstTraversal.of(in, traversal.table);
    return new ValueOrder(in, visits, mesh.points());
  }

  private void decode(List<StoredAttribute> group, int count, @Nullable ValueOrder order) {
    for (StoredAttribute attribute : group) {
      attribute.readValues(count, order, positions);
    }
    for (StoredAttribute attribute : group) {
      decoded.add(attribute.finish());
    }
  }
}
