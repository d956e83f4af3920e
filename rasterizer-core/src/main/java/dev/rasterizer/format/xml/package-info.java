/** XML for the formats that are written in it, read with the JDK's StAX parser. */
@NullMarked
package dev.rasterizer.format.xml;

import org.jspecify.annotations.NullMarked;
