package dev.rasterizer.io.model.gltf;

import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/** A file's accessors, each checked and paid for once. */
final class Accessors {
  private final GltfTable table;
  private final Buffers buffers;
  private final Budget budget;
  private final Map<Integer, Accessor> checked = new HashMap<>();
  private final BitSet paidFor = new BitSet();

  Accessors(GltfDocument document, Buffers buffers, Budget budget) {
    this.table = document.table("accessors");
    this.buffers = buffers;
    this.budget = budget;
  }

  /** Returns an accessor, of one of the given types, that is going to be decoded and kept. */
  Accessor get(Json reference, String... types) {
    Accessor accessor = unpaid(reference, types);
    int index = table.index(reference);
    if (!paidFor.get(index)) {
      paidFor.set(index);
      budget.charge(accessor.decodedBytes(), accessor.json());
    }
    return accessor;
  }

  /** Returns an accessor whose cost is the caller's to charge. */
  Accessor unpaid(Json reference, String... types) {
    int index = table.index(reference);
    return ofType(
        checked.computeIfAbsent(index, i -> new Accessor(table.get(i), buffers, null)),
        reference,
        types);
  }

  /** Returns the Draco data that an extension holds for a primitive with these positions. */
  DracoPrimitive draco(JsonObject extension, Json positions) {
    int vertices = description(positions).get("count").integer(0, Integer.MAX_VALUE);
    return new DracoPrimitive(
        extension, buffers.view(extension.get("bufferView")), vertices, budget);
  }

  /** Returns an accessor that describes one of a primitive's Draco attributes. */
  Accessor compressed(Json reference, DracoPrimitive draco, String semantic, String... types) {
    Accessor.Compressed values =
        (accessor, asFractions) -> draco.values(semantic, accessor, asFractions);
    return ofType(new Accessor(table.get(reference), buffers, values), reference, types);
  }

  private static Accessor ofType(Accessor accessor, Json reference, String... types) {
    if (!Arrays.asList(types).contains(accessor.type())) {
      throw reference.error(
          reference.path()
              + " needs an accessor of "
              + String.join(" or ", types)
              + ", not "
              + accessor.type());
    }
    return accessor;
  }

  /** Returns what the file says about an accessor, without touching its buffer. */
  JsonObject description(Json reference) {
    return table.get(reference);
  }

  /** Returns an accessor that must have as many elements as its companions. */
  static Accessor withCount(int count, Accessor accessor, Json reference) {
    if (accessor.count() != count) {
      throw reference.error(
          reference.path()
              + " has "
              + accessor.count()
              + " elements where "
              + count
              + " are needed");
    }
    return accessor;
  }
}
