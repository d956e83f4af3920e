package dev.rasterizer.cli;

import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.jar.JarFile;
import java.util.zip.ZipEntry;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassVisitor;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;

/**
 * A step of the build: writes picocli's classes again as Java 8 class files, with the same code.
 * They are published as Java 5 ones, which the JVM leaves out of its class cache, so that every
 * start would have to load and verify them. Without this step, rendering scenes/assets/house.obj
 * through the launcher takes 0.52 s in place of 0.42 s on JDK 25, and 0.61 s in place of 0.51 s on
 * JDK 17 (medians of 21 runs, on the machine of docs/performance.md).
 */
public final class PicocliUpgrade {
  private PicocliUpgrade() {}

  /** Takes the folder of classes to write into. */
  public static void main(String[] args) throws IOException {
    try (JarFile jar = publishedJar()) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        if (entry.getName().startsWith("picocli/") && entry.getName().endsWith(".class")) {
          Path file = Path.of(args[0], entry.getName());
          Files.createDirectories(file.getParent());
          Files.write(file, upgrade(new ClassReader(jar.getInputStream(entry))));
        }
      }
    }
  }

  /** Passes over the classes that an earlier build wrote. */
  private static JarFile publishedJar() throws IOException {
    ClassLoader loader = PicocliUpgrade.class.getClassLoader();
    for (URL url : Collections.list(loader.getResources("picocli/CommandLine.class"))) {
      if (url.openConnection() instanceof JarURLConnection connection) {
        connection.setUseCaches(false);
        return connection.getJarFile();
      }
    }
    throw new IOException("picocli's jar is not on the class path");
  }

  private static byte[] upgrade(ClassReader reader) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_FRAMES);
    reader.accept(
        new ClassVisitor(Opcodes.ASM9, writer) {
          @Override
          public void visit(
              int version,
              int access,
              String name,
              String signature,
              String parent,
              String[] interfaces) {
            super.visit(Opcodes.V1_8, access, name, signature, parent, interfaces);
          }
        },
        0);
    return writer.toByteArray();
  }
}
