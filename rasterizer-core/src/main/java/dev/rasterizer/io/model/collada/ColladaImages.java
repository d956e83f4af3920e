package dev.rasterizer.io.model.collada;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.image.Pictures;
import dev.rasterizer.io.model.assembly.TextureFiles;
import dev.rasterizer.model.image.Image;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The pictures of a document, from files or embedded, each decoded once. */
final class ColladaImages {
  /** No picture is shorter, and no file's name is this many hexadecimal digits and nothing else. */
  private static final int LEAST_HEX_DIGITS = 40;

  private final ColladaDocument document;
  private final Workers workers;
  private final TextureFiles textureFiles;
  private final Map<Object, Entry> entries = new LinkedHashMap<>();

  /** Where a picture is. Faults wait until it is asked for, so that they come in order. */
  private static final class Entry {
    @Nullable Path file;
    byte @Nullable [] bytes;
    String where = "";
    @Nullable Image embedded;
    @Nullable InputException fault;
  }

  ColladaImages(ColladaDocument document, Workers workers) {
    this.document = document;
    this.workers = workers;
    this.textureFiles = new TextureFiles(document.sources(), workers);
  }

  /** Looks for a picture that will be wanted. */
  void request(ColladaSampler sampler) {
    entries.computeIfAbsent(key(sampler), key -> locate(sampler));
  }

  void decodeRequested() {
    Set<Path> files = new LinkedHashSet<>();
    List<Entry> all = List.copyOf(entries.values());
    for (Entry entry : all) {
      if (entry.file != null) {
        files.add(entry.file);
      }
    }
    textureFiles.decode(List.copyOf(files));
    workers.forEach(all.size(), (worker, index) -> decodeEmbedded(all.get(index)));
  }

  /** Returns a requested picture, or null if it is missing or cannot be read. */
  @Nullable Image picture(@Nullable ColladaSampler sampler) {
    Entry entry = sampler == null ? null : entries.get(key(sampler));
    if (entry == null) {
      return null;
    }
    if (entry.fault != null) {
      document.sources().warn(entry.fault.getMessage() + "; drawing without this texture");
    }
    return entry.file != null ? textureFiles.picture(entry.file) : entry.embedded;
  }

  private static Object key(ColladaSampler sampler) {
    return sampler.image() != null ? sampler.image() : sampler.reference();
  }

  private Entry locate(ColladaSampler sampler) {
    ColladaElement image = sampler.image();
    String text = image == null ? sampler.reference() : image.textOf("init_from");
    text = image != null && text.isEmpty() ? image.textOf("data") : text;
    Entry entry = new Entry();
    entry.where = (image == null ? sampler.texture() : image).place();
    entry.bytes = text.startsWith("data:") ? base64(text) : hex(text);
    if (entry.bytes == null) {
      entry.file = text.isEmpty() ? null : find(text);
      if (entry.file == null) {
        textureFiles.warnMissing(document.file(), text.isEmpty() ? sampler.reference() : text);
      }
    }
    return entry;
  }

  private @Nullable Path find(String uri) {
    List<String> names = ColladaUris.fileNames(uri);
    for (String name : names) {
      Optional<Path> file = document.sources().find(document.file(), name);
      if (file.isPresent()) {
        return file.get();
      }
    }
    try {
      String guess = ColladaUris.inGazeboLayout(names.get(0));
      return document.sources().find(document.file(), guess).orElse(null);
    } catch (InputException e) {
      return null; // The document did not name this file, so being refused it is no fault.
    }
  }

  private static void decodeEmbedded(Entry entry) {
    if (entry.bytes != null) {
      try {
        entry.embedded = Pictures.decode(entry.bytes, entry.where);
      } catch (InputException e) {
        entry.fault = e;
      }
    }
  }

  private static byte[] base64(String uri) {
    try {
      return Base64.getMimeDecoder().decode(uri.substring(uri.indexOf(',') + 1));
    } catch (IllegalArgumentException e) {
      return new byte[0];
    }
  }

  /** Returns the bytes that a text spells in hexadecimal, or null if it is something else. */
  private static byte @Nullable [] hex(String text) {
    byte[] bytes = new byte[text.length() / 2 + 1];
    int digits = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (HexFormat.isHexDigit(c)) {
        bytes[digits / 2] = (byte) (bytes[digits / 2] << 4 | HexFormat.fromHexDigit(c));
        digits++;
      } else if (c > ' ') {
        return null;
      }
    }
    return digits < LEAST_HEX_DIGITS ? null : Arrays.copyOf(bytes, digits / 2);
  }
}
