package dev.rasterizer.io.file;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.rasterizer.error.InputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The one door through which input is read, and the place where readers leave warnings. It opens
 * only ordinary files, and may be confined to a folder. Threads may share it.
 */
public final class Sources {
  /** The size of the largest array. */
  private static final long MAX_FILE_BYTES = Integer.MAX_VALUE - 8;

  /** A channel copies through a native buffer as large as the request, so ask for little. */
  private static final int READ_BYTES = 1 << 18;

  private static final String LFS_POINTER = "version https://git-lfs.github.com/spec/";

  private final @Nullable Fence fence;
  private final Consumer<String> warnings;
  private final Set<String> warned;
  private final Set<Path> filesRead;

  /** What is read in place of the disk, for a model that came packed. */
  private final @Nullable PackedFiles packed;

  /** What the archive being read may still expand to; null outside an archive. */
  private final @Nullable Expansion expansion;

  /** The folder, with its links resolved, that reads must stay in. */
  private record Fence(Path folder, boolean chosenByUser) {
    String refusal() {
      return chosenByUser
          ? "is outside " + folder + ", to which --root confines all reading"
          : "is outside "
              + folder
              + ", the parent of the model's folder; to allow it, give --root a folder that holds"
              + " both files";
    }
  }

  private Sources(
      @Nullable Fence fence, Consumer<String> warnings, Set<String> warned, Set<Path> filesRead) {
    this.fence = fence;
    this.warnings = warnings;
    this.warned = warned;
    this.filesRead = filesRead;
    this.packed = null;
    this.expansion = null;
  }

  private Sources(Sources outer, PackedFiles packed, @Nullable Expansion expansion) {
    this.fence = outer.fence;
    this.warnings = outer.warnings;
    this.warned = outer.warned;
    this.filesRead = outer.filesRead;
    this.packed = packed;
    this.expansion = expansion;
  }

  /**
   * Returns a source of files.
   *
   * @param root the folder that every read must stay in, or null for the default policy
   * @param warnings gets each distinct warning once, from one thread at a time
   */
  public static Sources of(@Nullable Path root, Consumer<String> warnings) {
    if (root != null && !Files.isDirectory(root)) {
      throw new InputException(root.toString(), "--root must name a folder that exists");
    }
    Fence fence = root == null ? null : new Fence(realPath(root), true);
    return new Sources(
        fence, warnings, new HashSet<>(), Collections.synchronizedSet(new TreeSet<>()));
  }

  /**
   * Returns the source of the files that a model refers to: those under the root if there is one,
   * and otherwise those under the parent of the model's folder.
   */
  public Sources forModel(Path modelFile) {
    if (fence != null || packed != null) {
      return this;
    }
    Path folder = realPath(folderOf(modelFile.toAbsolutePath()));
    Path parent = Objects.requireNonNullElse(folder.getParent(), folder);
    return new Sources(new Fence(parent, false), warnings, warned, filesRead);
  }

  /** Returns a source with the same policy and record of files, whose warnings go elsewhere. */
  public Sources withWarnings(Consumer<String> otherWarnings) {
    Sources other = new Sources(fence, otherWarnings, new HashSet<>(), filesRead);
    return packed == null ? other : new Sources(other, packed, expansion);
  }

  /** Lists a ZIP archive. One that lies within another counts against the outer one's limit. */
  public ZipArchive unzip(byte[] bytes, Path file) {
    return new ZipArchive(bytes, file.toString(), expansionOf(bytes));
  }

  /** Expands a gzip file, under the same limit. */
  public byte[] gunzip(byte[] bytes, Path file) {
    return Gzip.expand(bytes, file.toString(), expansionOf(bytes));
  }

  /** Returns the source of the files in an archive, and of no others. */
  public Sources within(ArchiveFiles files) {
    return new Sources(this, files, files.expansion());
  }

  /** Returns a source that also finds a file under its name with ".gz" added, and expands it. */
  public Sources withGzippedFiles() {
    return new Sources(this, new GzippedFiles(this), expansion);
  }

  /** Returns the whole of a file, or throws an InputException that says why not. */
  public byte[] read(Path file) {
    byte[] bytes = packed != null ? packed.read(file) : readFromDisk(file);
    if (isLfsPointer(bytes)) {
      throw new InputException(
          file.toString(),
          "this is a Git LFS pointer, not the file itself; fetch it with \"git lfs pull\"");
    }
    return bytes;
  }

  private byte[] readFromDisk(Path file) {
    filesRead.add(file.toAbsolutePath());
    try {
      long size = sizeOfOrdinaryFile(file);
      if (fence != null && !allows(file)) {
        throw new InputException(file.toString(), "this file " + fence.refusal());
      }
      return readFully(file, (int) size);
    } catch (NoSuchFileException e) {
      throw new InputException(file.toString(), "no such file", e);
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot be read: " + Causes.of(e), e);
    }
  }

  /**
   * Looks for a file that another names, forgiving quotes, backslashes and letter case. A name that
   * leads nowhere, such as a path on the author's computer, is looked for beside the referrer.
   *
   * @return the file, or nothing if it is missing
   * @throws InputException if the name is a network URI or leads to a file that may not be read
   */
  public Optional<Path> find(Path referrer, String writtenName) {
    WrittenPath name = new WrittenPath(writtenName);
    if (name.isNetworkUri()) {
      throw new InputException(
          referrer.toString(),
          Texts.quoted(writtenName)
              + " is a network URI, and those are never opened; download the file and refer to it"
              + " by a relative path");
    }
    if (packed != null) {
      return packed.find(referrer, writtenName);
    }
    Path folder = folderOf(referrer);
    Path file = name.asWritten(folder);
    if (file == null || (name.isAbsolute() && !allows(file))) {
      Path beside = name.beside(folder);
      file = beside != null ? beside : file;
    }
    if (file != null && fence != null && !allows(file)) {
      throw new InputException(
          referrer.toString(), Texts.quoted(writtenName) + " " + fence.refusal());
    }
    Path awaited = file == null ? name.expectedIn(folder) : null;
    if (awaited != null) {
      filesRead.add(awaited.toAbsolutePath());
    }
    return Optional.ofNullable(file);
  }

  /** Reports a fault that does not stop the work. Start the message with the file's name. */
  public void warn(String message) {
    synchronized (warned) {
      if (warned.add(message)) {
        warnings.accept(Texts.printable(message));
      }
    }
  }

  /** Returns the absolute paths of the files asked for so far, sorted, failures included. */
  public List<Path> filesRead() {
    return new ArrayList<>(filesRead);
  }

  private Expansion expansionOf(byte[] archive) {
    return expansion != null ? expansion : new Expansion(archive.length);
  }

  private boolean allows(Path file) {
    return fence == null || realPath(file).startsWith(fence.folder());
  }

  /** Opening a pipe could wait for ever, and a device could never end. */
  private static long sizeOfOrdinaryFile(Path file) throws IOException {
    BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
    if (!attributes.isRegularFile()) {
      String kind = attributes.isDirectory() ? "a folder" : "a device, pipe or socket";
      throw new InputException(file.toString(), "this is " + kind + ", not an ordinary file");
    }
    if (attributes.size() > MAX_FILE_BYTES) {
      throw new InputException(
          file.toString(), "its " + attributes.size() + " bytes are over the limit of 2 GiB");
    }
    return attributes.size();
  }

  private static byte[] readFully(Path file, int size) throws IOException {
    byte[] bytes = new byte[size];
    try (InputStream in = Files.newInputStream(file)) {
      for (int at = 0, count; at < size; at += count) {
        count = in.read(bytes, at, Math.min(READ_BYTES, size - at));
        if (count < 0) {
          return Arrays.copyOf(bytes, at);
        }
      }
    }
    return bytes;
  }

  private static boolean isLfsPointer(byte[] bytes) {
    return bytes.length < 1024 && new String(bytes, US_ASCII).startsWith(LFS_POINTER);
  }

  private static Path folderOf(Path file) {
    Path folder = file.getParent();
    return folder != null ? folder : file.getFileSystem().getPath("");
  }

  private static Path realPath(Path file) {
    try {
      return file.toRealPath();
    } catch (IOException e) {
      throw new InputException(file.toString(), "cannot be read: " + Causes.of(e), e);
    }
  }
}
