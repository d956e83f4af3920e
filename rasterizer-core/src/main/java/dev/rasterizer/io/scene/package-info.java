/**
 * Scene files, and model files standing in for scenes. A scene is read in three steps: the whole of
 * its JSON is checked, the files that it names are loaded in parallel, and the two are put
 * together.
 */
@NullMarked
package dev.rasterizer.io.scene;

import org.jspecify.annotations.NullMarked;
