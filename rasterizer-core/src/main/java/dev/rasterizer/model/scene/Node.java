package dev.rasterizer.model.scene;

import org.jspecify.annotations.Nullable;

/**
 * A named piece of a model as its file has it: a glTF, COLLADA or FBX node, a 3MF object, an OBJ
 * object or group. Each placement is a node of its own, so two with one name are not equal.
 */
public final class Node {
  /** What holds all of a model whose file has no pieces. */
  public static final Node WHOLE = new Node("", null);

  private final String name;
  private final @Nullable Node parent;

  /** Makes a node; the name is empty if the file gives none. */
  public Node(String name, @Nullable Node parent) {
    this.name = name;
    this.parent = parent;
  }

  public String name() {
    return name;
  }

  public @Nullable Node parent() {
    return parent;
  }
}
