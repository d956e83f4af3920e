package dev.rasterizer.io.model.collada;

import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.Node;
import java.util.List;

/**
 * One appearance of a node that has something to draw.
 *
 * @param surfaces instances of geometries and controllers, or a geometry that no scene places
 * @param axes those in which the node's own coordinates are given
 * @param joints where the nodes are that a skin here may name
 */
record ColladaPlacement(
    Node node,
    Mat4 modelFromNode,
    ColladaAxes axes,
    List<ColladaElement> surfaces,
    ColladaJoints joints) {}
