/**
 * The way to and from the file system: which files may be read, how text is decoded, and writing
 * that leaves a file whole or untouched.
 */
@NullMarked
package dev.rasterizer.io.file;

import org.jspecify.annotations.NullMarked;
