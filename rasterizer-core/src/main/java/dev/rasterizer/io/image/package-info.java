/**
 * Picture files of any supported format, told apart by their content. Pixels are the stored values:
 * colour profiles, gamma and orientation tags are ignored, as glTF requires.
 */
@NullMarked
package dev.rasterizer.io.image;

import org.jspecify.annotations.NullMarked;
