/**
 * Reads glTF 2.0. One thread first follows the chosen scene through the JSON, checking every
 * reference and size; then images and meshes are decoded in parallel; then the nodes are posed.
 * Whatever the scene does not use is never read.
 */
@NullMarked
package dev.rasterizer.io.model.gltf;

import org.jspecify.annotations.NullMarked;
