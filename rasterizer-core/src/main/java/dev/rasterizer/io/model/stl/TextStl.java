package dev.rasterizer.io.model.stl;

import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.assembly.Origin;
import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.io.model.assembly.Triangulator;
import dev.rasterizer.io.model.text.Tokens;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Node;
import dev.rasterizer.model.scene.NodeRuns;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import it.unimi.dsi.fastutil.doubles.DoubleArrayList;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The text form. Writers spell its framing in many ways, so only what matters is insisted on. */
final class TextStl {
  private final Tokens tokens;
  private final String file;
  private final Sources sources;
  private final DoubleArrayList positions = new DoubleArrayList();
  private final IntArrayList facetEnds = new IntArrayList();

  /** The solids that have facets, and the first facet of each. */
  private final List<Node> solids = new ArrayList<>();

  private final IntArrayList firstFacets = new IntArrayList();
  private Node solid = Node.WHOLE;
  private int facetStart;
  private boolean inSolid;

  /** Whether the last word read is one that a whole file could end with. */
  private boolean complete;

  TextStl(byte[] text, String file, Sources sources) {
    this.tokens = new Tokens(text, file);
    this.file = file;
    this.sources = sources;
  }

  Part read() {
    checkStart();
    while (tokens.nextWord()) {
      readWord();
    }
    if (vertexCount() > facetStart || (inSolid && !complete)) {
      throw tokens.error("the file is cut short within a facet");
    }
    if (inSolid) {
      sources.warn(file + ": there is no \"endsolid\", so the file may be cut short");
    }
    tokens.warnOfUnknown(sources);
    return assemble();
  }

  private void checkStart() {
    while (tokens.nextWord() && (tokens.peek(0) == '#' || tokens.peek(0) == ';')) {
      tokens.skipLine();
    }
    int start = tokens.position();
    String first = tokens.keyword();
    tokens.moveTo(start);
    if (!first.startsWith("solid") && !first.equals("facet")) {
      throw tokens.expected("an STL file, which as text starts with \"solid\"");
    }
  }

  private void readWord() {
    complete = false;
    if (tokens.skipKeyword("vertex")) {
      readVertex();
    } else if (tokens.skipKeyword("facet") || tokens.skipKeyword("endloop")) {
      endFacet();
      inSolid = true;
    } else if (tokens.skipKeyword("endfacet")) {
      endFacet();
      complete = true;
    } else if (tokens.skipKeyword("end")) {
      readSplitEnd();
    } else if (tokens.skipKeyword("endsolid")) {
      endSolid();
    } else if (tokens.skipKeyword("solid")) {
      solid = new Node(endSolid(), null);
      inSolid = true;
      complete = true;
    } else if (tokens.peek(0) == '#') {
      tokens.skipLine();
    } else if (tokens.skipKeyword("normal")) {
      skipNormal();
    } else if (!tokens.skipKeyword("outer") && !tokens.skipKeyword("loop")) {
      tokens.noteUnknown(tokens.position());
      tokens.skipWord();
    }
  }

  /** The numbers may be missing or spelt in any way; "outer" or "vertex" follows them. */
  private void skipNormal() {
    for (int axis = 0; axis < 3 && tokens.nextOnLine(); axis++) {
      int letter = tokens.peek(0) | 0x20;
      if (letter != 'o' && letter != 'v') {
        tokens.skipWord();
      }
    }
  }

  private void readVertex() {
    for (int axis = 0; axis < 3; axis++) {
      tokens.nextWord();
      positions.add(tokens.number());
    }
  }

  /** Reads "end loop", "end facet" or "end solid". */
  private void readSplitEnd() {
    endFacet();
    String what = tokens.keyword();
    complete = what.equals("facet");
    if (what.equals("solid")) {
      endSolid();
    }
  }

  private void endFacet() {
    int corners = vertexCount() - facetStart;
    if (corners == 1 || corners == 2) {
      throw tokens.error("a facet needs three vertices, but this one has " + corners);
    }
    if (corners > 0) {
      if (solids.isEmpty() || !solids.get(solids.size() - 1).equals(solid)) {
        solids.add(solid);
        firstFacets.add(facetEnds.size());
      }
      facetStart = vertexCount();
      facetEnds.add(facetStart);
    }
  }

  /** Returns the solid's name, which is any text up to the line's end or the first facet. */
  private String endSolid() {
    endFacet();
    inSolid = false;
    int start = tokens.position();
    while (tokens.nextOnLine()) {
      int word = tokens.position();
      if (tokens.keyword().equals("facet") && tokens.keyword().equals("normal")) {
        skipNormal();
        return tokens.textBetween(start, word).strip();
      }
    }
    return tokens.textBetween(start, tokens.position()).strip();
  }

  private int vertexCount() {
    return positions.size() / 3;
  }

  private Part assemble() {
    int[] corners = new int[vertexCount()];
    Arrays.setAll(corners, corner -> corner);
    Origin origin = Origin.of(positions.elements(), corners, corners.length);
    float[] measured = origin.measure(positions.elements(), corners.length);
    Triangulator triangulator = new Triangulator(measured, corners, file);
    IntArrayList indices = new IntArrayList(corners.length);
    int[] firstTriangles = new int[solids.size()];
    for (int facet = 0, from = 0, next = 0;
        facet < facetEnds.size();
        from = facetEnds.getInt(facet++)) {
      if (next < solids.size() && firstFacets.getInt(next) == facet) {
        firstTriangles[next++] = indices.size() / 3;
      }
      triangulator.cut(from, facetEnds.getInt(facet), indices);
    }
    Mesh mesh = new Mesh(Topology.TRIANGLES, measured, indices.toIntArray());
    Part part = origin.place(mesh, PlainMaterials.GREY);
    return solids.isEmpty() ? part : part.withNodes(new NodeRuns(firstTriangles, solids));
  }
}
