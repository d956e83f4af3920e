package dev.rasterizer.io.model.obj;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.text.Tokens;
import dev.rasterizer.model.scene.Topology;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads an OBJ file's statements. Those that do not change the picture are passed over. */
final class ObjParser {
  /** The rest of the specification's statements, and common extensions, between spaces. */
  private static final String PASSED_OVER =
      " vp vw t cstype deg bmat step parm trim hole scrv sp end con mg bevel c_interp d_interp lod"
          + " maplib usemap shadow_obj trace_obj ctech stech ";

  private final Tokens tokens;
  private final String file;
  private final ObjGeometry geometry = new ObjGeometry();
  private final VertexStatements vertices;
  private final References positions;
  private final References uvs;
  private final References normals;
  private final List<String> libraries = new ArrayList<>();
  private final Map<String, Integer> groups = new HashMap<>();
  private @Nullable String material;
  private @Nullable Topology runTopology;
  private int group = ObjGeometry.FLAT;
  private int shortFacePlace = -1;
  private boolean hasFreeForms;

  /** Whether the file ends in an element that is surely cut off, or in a face that may be. */
  private boolean cutOff;

  private boolean endsInFace;

  ObjParser(byte[] text, String file) {
    this.tokens = new Tokens(text, file);
    this.file = file;
    vertices = new VertexStatements(tokens, geometry);
    positions = new References(tokens, "vertex");
    uvs = new References(tokens, "texture coordinate");
    normals = new References(tokens, "normal");
  }

  /** Reads up to the first vertex, by when most files have named their libraries. */
  void readPreamble() {
    while (geometry.positions.isEmpty() && tokens.nextWord()) {
      readStatement();
    }
  }

  void readRest() {
    while (tokens.nextWord()) {
      readStatement();
    }
  }

  /** Returns what follows each "mtllib" so far. */
  List<String> libraries() {
    return libraries;
  }

  /** Checks what was read, and returns it with every index in range. */
  ObjGeometry finish(Sources sources) {
    tokens.warnOfUnknown(sources);
    String fault = positions.fault(geometry.positionCount());
    if (fault != null) {
      throw tokens.error(fault);
    }
    warnOf(uvs.fault(geometry.uvCount()), sources);
    warnOf(normals.fault(geometry.normalCount()), sources);
    if (shortFacePlace >= 0) {
      tokens.moveTo(shortFacePlace);
      warnOf("a face has fewer than three corners", sources);
    }
    if (cutOff || (endsInFace && new LastFace(geometry).looksCutOff())) {
      tokens.moveTo(tokens.position() + tokens.remaining());
      sources.warn(
          tokens.place() + ": the file ends in the middle of a face, so it is probably cut short");
    }
    if (geometry.elementCount() == 0) {
      makePointCloud(sources);
    } else if (hasFreeForms) {
      sources.warn(file + ": free-form curves and surfaces are not drawn");
    }
    vertices.reportGarbled(sources);
    geometry.dropBadReferences();
    return geometry;
  }

  private void warnOf(@Nullable String fault, Sources sources) {
    if (fault != null) {
      sources.warn(tokens.place() + ": " + fault + "; drawing without it and any others like it");
    }
  }

  private void readStatement() {
    if (tokens.skipKeyword("v")) {
      vertices.readPosition();
    } else if (tokens.skipKeyword("f")) {
      readElement(Topology.TRIANGLES);
    } else if (tokens.skipKeyword("vt")) {
      vertices.readUv();
    } else if (tokens.skipKeyword("vn")) {
      vertices.readNormal();
    } else if (tokens.peek(0) != '#') {
      readRareStatement();
    }
    tokens.skipLine();
  }

  private void readRareStatement() {
    int start = tokens.position();
    String keyword = tokens.keyword();
    switch (keyword) {
      case "fo" -> readElement(Topology.TRIANGLES);
      case "l" -> readElement(Topology.LINES);
      case "p" -> readElement(Topology.POINTS);
      case "s" -> group = groupNamed(tokens.keyword());
      case "usemtl" -> useMaterial(tokens.restOfLine());
      case "mtllib" -> libraries.add(tokens.restOfLine());
      case "o" -> geometry.groups.startObject(tokens.restOfLine(), geometry.elementCount());
      case "g" -> geometry.groups.startGroup(tokens.restOfLine(), geometry.elementCount());
      case "curv", "curv2", "surf" -> hasFreeForms = true;
      default -> {
        if (!PASSED_OVER.contains(" " + keyword + " ")) {
          tokens.noteUnknown(start);
        }
      }
    }
  }

  private void readElement(Topology topology) {
    int first = geometry.cornerCount();
    while (tokens.nextOnLine() && !skipLastSign()) {
      readCorner();
    }
    if (tokens.atEnd()) {
      endsInFace = topology == Topology.TRIANGLES;
    }
    if (geometry.cornerCount() - first < topology.corners()) {
      dropShortElement(topology);
      return;
    }
    if (topology != runTopology) {
      runTopology = topology;
      geometry.runs.add(new ObjGeometry.Run(topology, material, geometry.elementCount()));
    }
    geometry.addElement(topology == Topology.TRIANGLES ? group : ObjGeometry.FLAT);
  }

  private void readCorner() {
    int corner = geometry.cornerCount();
    geometry.cornerPositions.add(positions.read(geometry.positionCount()));
    if (tokens.skip('/')) {
      if (startsIndex()) {
        geometry.setUv(corner, uvs.read(geometry.uvCount()));
      }
      if (tokens.skip('/') && startsIndex()) {
        geometry.setNormal(corner, normals.read(geometry.normalCount()));
      }
    }
  }

  private boolean startsIndex() {
    int c = tokens.peek(0);
    return (c >= '0' && c <= '9') || ((c == '-' || c == '+') && !skipLastSign());
  }

  /** Steps over a minus sign with which the file ends, if that is where the cursor is. */
  private boolean skipLastSign() {
    boolean last = tokens.peek(0) == '-' && tokens.remaining() == 1 && tokens.skip('-');
    cutOff |= last;
    return last;
  }

  private void dropShortElement(Topology topology) {
    geometry.dropCorners();
    if (tokens.atEnd()) {
      cutOff = true;
    } else if (topology == Topology.TRIANGLES && shortFacePlace < 0) {
      shortFacePlace = tokens.position();
    }
  }

  private void useMaterial(String name) {
    if (!name.equals(material)) {
      material = name;
      runTopology = null;
    }
  }

  private int groupNamed(String name) {
    if (name.isEmpty() || name.equals("off") || name.equals("0")) {
      return ObjGeometry.FLAT;
    }
    groups.putIfAbsent(name, groups.size() + 1);
    return groups.getOrDefault(name, ObjGeometry.FLAT);
  }

  /** Scanners write a cloud as vertices alone, each with its normal if it has one. */
  private void makePointCloud(Sources sources) {
    if (hasFreeForms) {
      throw new InputException(
          file,
          "there is nothing to draw: it holds only free-form curves or surfaces; export it as"
              + " polygons");
    }
    if (geometry.positionCount() == 0) {
      throw new InputException(file, "there is nothing to draw: it has no vertices (\"v\" lines)");
    }
    if (geometry.uvCount() > 0 || !libraries.isEmpty()) {
      sources.warn(
          file
              + ": there are no faces, so the file may be cut short; drawing its vertices as points");
    }
    boolean paired = geometry.normalCount() == geometry.positionCount();
    for (int vertex = 0; vertex < geometry.positionCount(); vertex++) {
      geometry.cornerPositions.add(vertex);
      if (paired) {
        geometry.setNormal(vertex, vertex);
      }
    }
    geometry.runs.add(new ObjGeometry.Run(Topology.POINTS, material, 0));
    geometry.addElement(ObjGeometry.FLAT);
  }
}
