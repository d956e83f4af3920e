/** XML for the formats that are written in it, read with the JDK's StAX parser. */
@NullMarked
package dev.rasterizer.io.xml;

import org.jspecify.annotations.NullMarked;
