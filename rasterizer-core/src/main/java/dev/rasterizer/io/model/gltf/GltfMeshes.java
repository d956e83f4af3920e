package dev.rasterizer.io.model.gltf;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.io.json.Json;
import dev.rasterizer.io.json.JsonObject;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A file's meshes, each read once however many nodes show it. */
final class GltfMeshes {
  private final GltfDocument document;
  private final GltfTable table;
  private final Accessors accessors;
  private final Materials materials;
  private final Variants variants;
  private final Budget budget;
  private final Map<Integer, List<Primitive>> read = new HashMap<>();
  private final List<Lazy<?>> decodings = new ArrayList<>();
  private final List<Runnable> finishings = new ArrayList<>();

  GltfMeshes(
      GltfDocument document,
      Accessors accessors,
      Materials materials,
      Variants variants,
      Budget budget) {
    this.document = document;
    this.table = document.table("meshes");
    this.accessors = accessors;
    this.materials = materials;
    this.variants = variants;
    this.budget = budget;
  }

  List<Primitive> primitives(Json reference) {
    return read.computeIfAbsent(table.index(reference), this::readMesh);
  }

  JsonObject json(Json reference) {
    return table.get(reference);
  }

  /** Returns the work of decoding every mesh that has been asked for. */
  List<Lazy<?>> decodings() {
    return decodings;
  }

  /** Makes each primitive's material and checks its targets, once everything has been decoded. */
  void finish() {
    finishings.forEach(Runnable::run);
  }

  private List<Primitive> readMesh(int index) {
    List<Primitive> primitives = new ArrayList<>();
    for (Json json : table.get(index).get("primitives").list()) {
      JsonObject primitive = json.object();
      if (primitive.object("attributes").has("POSITION")) {
        primitives.add(readPrimitive(primitive));
      } else {
        document.warn(json.path() + " has no positions, so it is not drawn");
      }
    }
    primitives.removeIf(primitive -> primitive.recipe().primitiveCount() == 0);
    return primitives;
  }

  private Primitive readPrimitive(JsonObject primitive) {
    JsonObject semantics = primitive.object("attributes");
    GltfMaterial material = materials.get(variants.materialOf(primitive));
    Map<Attribute, String> names = attributeNames(semantics, material);
    DracoPrimitive draco = dracoOf(primitive, semantics.get("POSITION"));
    PrimitiveData data = new PrimitiveData(semantics, accessors, draco);
    Morph morph = Morph.read(primitive, names, data);
    Influences influences = Influences.read(data);
    MeshRecipe recipe =
        new MeshRecipe(
            Mode.of(primitive),
            data.positions(),
            indices(primitive),
            attributes(data, names),
            morph.targetCount() > 0 || influences != null,
            draco);
    checkSize(recipe, primitive.json());
    Lazy<Mesh> mesh = new Lazy<>(recipe::decode);
    decodings.add(mesh);
    Lazy<MaterialSpec> worn = new Lazy<>(() -> material.on(mesh.get()));
    finishings.add(worn::get);
    finishings.add(() -> checkTargets(morph, mesh.get(), primitive.json()));
    return new Primitive(recipe, mesh, worn, morph, influences);
  }

  private void checkTargets(Morph morph, Mesh mesh, Json primitive) {
    if (!morph.fits(mesh)) {
      document.warn(
          primitive.path()
              + " has morph targets that do not match the "
              + mesh.vertexCount()
              + " vertices of its Draco data; they are left out");
    }
  }

  /** Draco is lossy, so the plain data that an optional extension falls back to is the better. */
  private @Nullable DracoPrimitive dracoOf(JsonObject primitive, Json positions) {
    boolean needed =
        GltfDocument.hasExtension(primitive, Extensions.DRACO)
            && (document.requires(Extensions.DRACO)
                || !accessors.description(positions).has("bufferView"));
    return needed
        ? accessors.draco(GltfDocument.extension(primitive, Extensions.DRACO), positions)
        : null;
  }

  /** Returns the file's name for each of our attributes that the primitive has. */
  private static Map<Attribute, String> attributeNames(
      JsonObject semantics, GltfMaterial material) {
    Map<Attribute, String> names = new EnumMap<>(Attribute.class);
    names.put(Attribute.NORMAL, "NORMAL");
    names.put(Attribute.COLOR, "COLOR_0");
    names.put(Attribute.UV0, "TEXCOORD_" + material.uvSets().first());
    names.put(Attribute.UV1, "TEXCOORD_" + material.uvSets().second());
    if (semantics.has("NORMAL")) {
      names.put(Attribute.TANGENT, "TANGENT");
    }
    names.values().removeIf(name -> !semantics.has(name));
    return names;
  }

  private static Map<Attribute, Accessor> attributes(
      PrimitiveData data, Map<Attribute, String> names) {
    Map<Attribute, Accessor> attributes = new EnumMap<>(Attribute.class);
    names.forEach(
        (attribute, name) ->
            attributes.put(
                attribute,
                attribute == Attribute.COLOR
                    ? data.get(name, "VEC3", "VEC4")
                    : data.get(name, "VEC" + attribute.width())));
    return attributes;
  }

  private @Nullable Accessor indices(JsonObject primitive) {
    Json reference = primitive.find("indices");
    if (reference == null) {
      return null;
    }
    Accessor indices = accessors.unpaid(reference, "SCALAR");
    if (indices.component() == ComponentType.FLOAT) {
      throw reference.error(reference.path() + " needs an accessor of whole numbers, not floats");
    }
    return indices;
  }

  private void checkSize(MeshRecipe recipe, Json primitive) {
    if (recipe.primitiveCount() > Limits.MESH_TRIANGLES) {
      throw primitive.error(
          primitive.path()
              + " has "
              + recipe.primitiveCount()
              + " primitives, more than the limit of "
              + Limits.MESH_TRIANGLES);
    }
    budget.charge(recipe.ownBytes(), primitive);
  }
}
