/**
 * What a picture shows, as numbers: depth, ids and normals, the camera's matrices, picking and
 * visibility. All of it is taken at pixel centres.
 */
@NullMarked
package dev.rasterizer.tool.data;

import org.jspecify.annotations.NullMarked;
