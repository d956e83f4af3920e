package dev.rasterizer.io.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.rasterizer.error.InputException;
import java.net.URLEncoder;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * A ZIP archive taken for a folder: its files have paths such as {@code chair.zip/maps/oak.png},
 * and nothing outside it can be named. Threads may share it once the archives within have been
 * entered.
 */
public final class ArchiveFiles implements PackedFiles {
  private static final Set<String> PICTURE_ENDINGS =
      Set.of(
          "png", "jpg", "jpeg", "tga", "bmp", "webp", "tif", "tiff", "gif", "ktx2", "psd", "dds");

  private final Path top;
  private final Expansion expansion;

  /** Keyed by the name from the top; a file of an inner archive has that archive's name first. */
  private final SortedMap<String, Member> members = new TreeMap<>();

  private final Map<Path, Member> byPath = new HashMap<>();
  private final Map<String, Member> byFoldedName = new HashMap<>();
  private final Map<String, List<Member>> byLooseName = new HashMap<>();

  private record Member(String name, Path path, ZipArchive archive, String entry) {}

  public ArchiveFiles(Path top, ZipArchive archive) {
    this.top = top;
    this.expansion = archive.expansion();
    add("", archive);
  }

  /** Returns the names of the files, sorted, without those that operating systems leave. */
  public List<String> names() {
    return new ArrayList<>(members.keySet());
  }

  /** Returns the name of the file at a path from the top, in whatever letter case, or null. */
  public @Nullable String nameLike(String path) {
    Member member = at(path);
    return member == null ? null : member.name;
  }

  /** Returns the path that stands for one of {@link #names}. */
  public Path pathOf(String name) {
    return Objects.requireNonNull(members.get(name)).path;
  }

  /** Adds the files of an inner archive, as though it were a folder. */
  public void enter(String name) {
    Path path = pathOf(name);
    add(name + "/", new ZipArchive(read(path), path.toString(), expansion));
  }

  @Override
  public byte[] read(Path file) {
    Member member = byPath.get(file);
    if (member == null) {
      throw new InputException(file.toString(), "no such file");
    }
    return member.archive.read(member.entry);
  }

  /**
   * Download sites move textures to a folder of their own, and may convert them. So a name that
   * leads nowhere matches the nearest file of that name, or else picture of that stem, anywhere.
   */
  @Override
  public Optional<Path> find(Path referrer, String writtenName) {
    WrittenPath written = new WrittenPath(writtenName);
    List<String> steps = written.steps();
    if (steps.isEmpty()) {
      return Optional.empty();
    }
    Member from = byPath.get(referrer);
    String folder = from == null ? "" : from.name.substring(0, from.name.lastIndexOf('/') + 1);
    Member found = written.isAbsolute() ? null : at(folder + String.join("/", steps));
    return Optional.ofNullable(found != null ? found : likeliest(folder, steps)).map(Member::path);
  }

  Expansion expansion() {
    return expansion;
  }

  private @Nullable Member at(String path) {
    String name = ZipArchive.normalized(path);
    return name == null
        ? null
        : members.getOrDefault(name, byFoldedName.get(WrittenPath.folded(name)));
  }

  private @Nullable Member likeliest(String folder, List<String> steps) {
    Member best = null;
    long bestScore = -1;
    for (Member member : byLooseName.getOrDefault(loose(steps.get(steps.size() - 1)), List.of())) {
      long score = (long) sharedTail(member.name, steps) << 32 | sharedStart(member.name, folder);
      if (score > bestScore) {
        best = member;
        bestScore = score;
      }
    }
    return best;
  }

  private static int sharedTail(String name, List<String> steps) {
    String[] own = WrittenPath.folded(name).split("/", -1);
    int shared = 0;
    while (shared < Math.min(own.length, steps.size())
        && own[own.length - 1 - shared].equals(
            WrittenPath.folded(steps.get(steps.size() - 1 - shared)))) {
      shared++;
    }
    return shared;
  }

  private static int sharedStart(String name, String folder) {
    int shared = 0;
    while (shared < Math.min(name.length(), folder.length())
        && name.charAt(shared) == folder.charAt(shared)) {
      shared++;
    }
    return shared;
  }

  /** Returns a file's own name with case, spaces and the kind of picture evened out. */
  private static String loose(String name) {
    String own = WrittenPath.folded(name.substring(name.lastIndexOf('/') + 1)).replace(' ', '_');
    int dot = own.lastIndexOf('.');
    return dot > 0 && PICTURE_ENDINGS.contains(own.substring(dot + 1))
        ? own.substring(0, dot) + "/picture"
        : own;
  }

  private void add(String prefix, ZipArchive archive) {
    for (String entry : archive.names()) {
      String name = prefix + entry;
      if (!isLitter(entry) && !members.containsKey(name)) {
        Member member = new Member(name, resolve(name), archive, entry);
        members.put(name, member);
        byPath.put(member.path, member);
        byFoldedName.putIfAbsent(WrittenPath.folded(name), member);
        byLooseName.computeIfAbsent(loose(name), unused -> new ArrayList<>()).add(member);
      }
    }
  }

  /** macOS adds a twin of each file, which holds only its attributes. */
  private static boolean isLitter(String entry) {
    String path = "/" + entry;
    return path.contains("/__MACOSX/") || path.contains("/._");
  }

  /** A name that this system's paths cannot hold, or that would replace the top, is escaped. */
  private Path resolve(String name) {
    try {
      Path path = top.resolve(Texts.printable(name));
      if (path.startsWith(top)) {
        return path;
      }
    } catch (InvalidPathException e) {
      // It is escaped below.
    }
    return top.resolve(URLEncoder.encode(name, UTF_8).replace("%2F", "/").replace("*", "%2A"));
  }
}
