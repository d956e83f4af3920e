package dev.rasterizer.tool.golden;

import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Causes;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.EnumSet;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;

/** Lists the files under a folder, following links and passing over hidden names. */
public final class FileTree extends SimpleFileVisitor<Path> {
  private final Path top;
  private final Predicate<Path> wanted;
  private final TreeMap<String, Path> found = new TreeMap<>();

  private FileTree(Path top, Predicate<Path> wanted) {
    this.top = top;
    this.wanted = wanted;
  }

  /** Returns the wanted files, sorted by their paths under {@code top}, with forward slashes. */
  static Map<String, Path> list(Path top, int depth, Predicate<Path> wanted) {
    FileTree tree = new FileTree(top, wanted);
    try {
      Files.walkFileTree(top, EnumSet.of(FileVisitOption.FOLLOW_LINKS), depth, tree);
    } catch (IOException e) {
      throw new InputException(top.toString(), "cannot be listed: " + Causes.of(e), e);
    }
    return tree.found;
  }

  /** Returns the wanted files at any depth, sorted and named in the same way. */
  public static Map<String, Path> list(Path top, Predicate<Path> wanted) {
    return list(top, Integer.MAX_VALUE, wanted);
  }

  /** Returns whether a file's name ends so, in any letter case. */
  public static boolean hasEnding(Path file, String ending) {
    String name = file.toString();
    return name.regionMatches(true, name.length() - ending.length(), ending, 0, ending.length());
  }

  /** Returns the one spelling of a path that others can be compared with. */
  public static Path canonical(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      return file.toAbsolutePath().normalize();
    }
  }

  @Override
  public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
    return folder.equals(top) || !isPassedOver(folder)
        ? FileVisitResult.CONTINUE
        : FileVisitResult.SKIP_SUBTREE;
  }

  @Override
  public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
    if (!attributes.isDirectory() && !isPassedOver(file) && wanted.test(file)) {
      String name = top.relativize(file).toString().replace(File.separatorChar, '/');
      if (found.put(name, file) != null) {
        throw new InputException(
            file.toString(),
            "two files have this name in the system's character set; use a UTF-8 locale");
      }
    }
    return FileVisitResult.CONTINUE;
  }

  @Override
  public FileVisitResult visitFileFailed(Path file, IOException failure) {
    // A file that has gone since it was listed is most likely another shard's draft.
    if (failure instanceof FileSystemLoopException
        || failure instanceof NoSuchFileException
        || isPassedOver(file)) {
      return FileVisitResult.CONTINUE;
    }
    throw new InputException(file.toString(), "cannot be read: " + Causes.of(failure), failure);
  }

  static boolean isPassedOver(Path path) {
    String name = String.valueOf(path.getFileName());
    return name.startsWith(".") || name.equals("node_modules");
  }
}
