/**
 * Reads FBX 7, binary and text. The parsers make a tree of records; the document links its objects;
 * the rest turns nodes, geometry and materials into a model. FBX has no public specification: the
 * meanings are those of Autodesk's FBX SDK, and of ufbx where the SDK's reference is silent.
 */
@NullMarked
package dev.rasterizer.io.model.fbx;

import org.jspecify.annotations.NullMarked;
