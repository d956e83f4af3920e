package dev.rasterizer.io.model.ply;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.model.assembly.Opacity;
import dev.rasterizer.io.model.assembly.Origin;
import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.io.model.assembly.TextureFiles;
import dev.rasterizer.io.model.ply.PlyHeader.Encoding;
import dev.rasterizer.io.model.text.Tokens;
import dev.rasterizer.model.image.Image;
import dev.rasterizer.model.scene.Attribute;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.MaterialSpec.AlphaMode;
import dev.rasterizer.model.scene.MaterialSpec.Slot;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.ModelSpec;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.TextureSpec;
import dev.rasterizer.model.scene.Topology;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads a PLY file: its faces, strips and edges, or if it has none, its vertices as points. */
public final class PlyReader {
  /** Writers may end binary data with a line break. */
  private static final int SLACK_BYTES = 2;

  private final Path path;
  private final String file;
  private final Sources sources;
  private final Blocks blocks;
  private final Map<String, PlyTable> tables = new HashMap<>();

  /** The material for each TextureFile comment whose picture could be read, by its number. */
  private final Map<Integer, MaterialSpec> textured = new HashMap<>();

  private final List<Part> parts = new ArrayList<>();

  private PlyReader(Path path, Sources sources, Workers workers) {
    this.path = path;
    this.file = path.toString();
    this.sources = sources;
    this.blocks = new Blocks(workers);
  }

  public static ModelSpec read(Path file, byte[] bytes, Sources sources, Workers workers) {
    byte[] narrow = Texts.narrow(bytes);
    Tokens tokens = new Tokens(narrow, file.toString());
    PlyHeader header = new PlyHeader(tokens);
    tokens.warnOfUnknown(sources);
    PlyReader reader = new PlyReader(file, sources, workers);
    reader.findTables(header, tokens, narrow);
    reader.readTextures(header.textureNames(), workers);
    return reader.assemble();
  }

  private void findTables(PlyHeader header, Tokens tokens, byte[] bytes) {
    boolean surplus;
    if (header.encoding() == Encoding.TEXT) {
      TextBody text = new TextBody(tokens);
      findTables(header, text.read(header.elements()), 0);
      surplus = text.hasMore();
      text.warnOfFractions(sources);
    } else {
      Body body = new Body(bytes, bytes.length, header.encoding() == Encoding.BIG_ENDIAN);
      surplus = bytes.length - findTables(header, body, tokens.position()) > SLACK_BYTES;
    }
    if (surplus) {
      sources.warn(file + ": there is more data than the header declares; the rest is not drawn");
    }
  }

  /** Returns where the last table ends. */
  private int findTables(PlyHeader header, Body body, int start) {
    int at = start;
    for (Element element : header.elements()) {
      PlyTable table = new PlyTable(element, body, at, file);
      if (table.rows() > 0) {
        tables.putIfAbsent(element.name(), table);
      }
      at = table.end();
    }
    return at;
  }

  private void readTextures(List<String> names, Workers workers) {
    TextureFiles textures = new TextureFiles(sources, workers);
    List<Integer> numbers = new ArrayList<>();
    List<Path> files = new ArrayList<>();
    for (int number = 0; number < names.size(); number++) {
      Optional<Path> found = sources.find(path, names.get(number));
      if (found.isPresent()) {
        numbers.add(number);
        files.add(found.get());
      } else {
        textures.warnMissing(path, names.get(number));
      }
    }
    textures.decode(files);
    for (int i = 0; i < files.size(); i++) {
      Image image = textures.picture(files.get(i));
      if (image != null) {
        textured.put(numbers.get(i), materialWith(image));
      }
    }
  }

  private static MaterialSpec materialWith(Image image) {
    return PlainMaterials.WHITE.toBuilder()
        .texture(Slot.BASE_COLOR, TextureSpec.of(image))
        .alphaMode(Opacity.of(image))
        .build();
  }

  private ModelSpec assemble() {
    PlyTable vertexTable = tables.get("vertex");
    if (vertexTable == null) {
      throw new InputException(file, "there is nothing to draw: it has no vertices");
    }
    Vertices vertices = new Vertices(vertexTable, blocks, file);
    PlyTable faces = tables.get("face");
    if (faces != null) {
      for (var entry : new Faces(faces, vertices, blocks, file).meshes().entrySet()) {
        add(entry.getValue(), entry.getKey(), vertices);
      }
    }
    PlyTable strips = tables.get("tristrips");
    if (strips != null) {
      add(TriangleStrips.mesh(strips, vertices, file), 0, vertices);
    }
    PlyTable edges = tables.get("edge");
    Mesh lines = edges == null ? null : PlyEdges.mesh(edges, vertices, blocks, file);
    if (lines != null) {
      add(lines, 0, vertices);
    }
    if (parts.isEmpty() && vertices.areSplats()) {
      sources.warn(
          file + ": these are Gaussian splats; drawing each as a point of its mean colour");
      add(vertices.mesh(Topology.POINTS, Splats.visible(vertexTable)), 0, vertices);
    } else if (parts.isEmpty()) {
      add(vertices.mesh(Topology.POINTS, vertices.all()), 0, vertices);
    }
    return ModelSpec.of(Origin.recentred(parts));
  }

  private void add(Mesh mesh, int textureNumber, Vertices vertices) {
    if (mesh.primitiveCount() == 0) {
      return;
    }
    MaterialSpec material = mesh.has(Attribute.UV0) ? textured.get(textureNumber) : null;
    if (material == null) {
      material = PlainMaterials.of(mesh);
    }
    if (PlyColors.isTranslucent(mesh.values(Attribute.COLOR))) {
      material = material.toBuilder().alphaMode(AlphaMode.BLEND).build();
    }
    parts.add(vertices.origin().place(Normals.mended(mesh), material));
  }
}
