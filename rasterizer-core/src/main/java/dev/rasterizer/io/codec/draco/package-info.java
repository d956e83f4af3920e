/**
 * Decodes Draco meshes and point clouds, to the same points, faces and float bits as Google's
 * decoder. Class comments name sections of the Draco Bitstream Specification; where it and that
 * decoder differ, the decoder is followed. A stream holds connectivity, then groups of attributes,
 * each stored as entropy-coded corrections to predictions made along a traversal of the mesh.
 */
@NullMarked
package dev.rasterizer.io.codec.draco;

import org.jspecify.annotations.NullMarked;
