package dev.rasterizer.io.model.fbx;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.image.Pictures;
import dev.rasterizer.io.model.assembly.TextureFiles;
import dev.rasterizer.model.image.Image;
import java.io.ByteArrayOutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds textures' pictures, within the file or beside it, and decodes each once. */
final class FbxPictures {
  /** Where downloads keep textures that have been parted from the folders that the file names. */
  private static final List<String> FOLDERS = List.of("", "textures/", "../textures/");

  /** Download sites convert textures, and leave their old names in the file. */
  private static final List<String> ENDINGS = List.of(".png", ".jpg", ".jpeg");

  /** Each guess lists a folder, so a file that names pictures without end gets no more. */
  private static final int MOST_SEARCHES = 1_000;

  private final Path file;
  private final FbxDocument document;
  private final Sources sources;
  private final TextureFiles files;
  private final Map<String, FbxObject> embeddedByName = new HashMap<>();
  private final Map<List<String>, Optional<Path>> paths = new HashMap<>();

  /** Pictures by where they lie: a Video object or a path. */
  private final Map<Object, Image> decoded = new ConcurrentHashMap<>();

  private final Map<FbxObject, Object> places = new HashMap<>();

  /** Decodes the pictures of some textures, and warns of those that cannot be had. */
  FbxPictures(
      Path file,
      FbxDocument document,
      List<FbxTexture> textures,
      Sources sources,
      Workers workers) {
    this.file = file;
    this.document = document;
    this.sources = sources;
    this.files = new TextureFiles(sources, workers);
    indexEmbedded();
    Set<FbxObject> videos = new LinkedHashSet<>();
    Set<Path> outside = new LinkedHashSet<>();
    for (FbxTexture texture : textures) {
      FbxObject video = embedded(texture);
      if (video != null) {
        videos.add(video);
        places.put(texture.object(), video);
      } else if (!texture.fileNames().isEmpty()) {
        Path path = paths.computeIfAbsent(texture.fileNames(), this::find).orElse(null);
        if (path != null) {
          outside.add(path);
          places.put(texture.object(), path);
        }
      }
    }
    decodeEmbedded(new ArrayList<>(videos), workers);
    decodeFiles(new ArrayList<>(outside));
  }

  @Nullable Image of(FbxTexture texture) {
    Object place = places.get(texture.object());
    return place == null ? null : decoded.get(place);
  }

  /** Of several Videos for one file, only one holds its bytes. */
  private void indexEmbedded() {
    for (FbxObject video : document.objects("Video")) {
      if (hasContent(video)) {
        FbxTexture.fileNames(video).forEach(name -> embeddedByName.putIfAbsent(name, video));
      }
    }
  }

  private @Nullable FbxObject embedded(FbxTexture texture) {
    List<FbxObject> videos = texture.object().members("Video");
    if (!videos.isEmpty() && hasContent(videos.get(0))) {
      return videos.get(0);
    }
    // Absolute names come last, and tell apart files that have one relative name.
    List<String> names = texture.fileNames();
    FbxObject found = null;
    for (int i = names.size() - 1; i >= 0 && found == null; i--) {
      found = embeddedByName.get(names.get(i));
    }
    return found;
  }

  private static boolean hasContent(FbxObject video) {
    return video.record.child("Content").values().stream()
        .anyMatch(value -> value instanceof FbxBytes bytes && bytes.to() > bytes.from());
  }

  private void decodeEmbedded(List<FbxObject> videos, Workers workers) {
    String[] faults = new String[videos.size()];
    workers.forEach(
        videos.size(),
        (worker, index) -> {
          FbxObject video = videos.get(index);
          List<String> names = FbxTexture.fileNames(video);
          String name = Texts.quoted(names.isEmpty() ? video.name : names.get(0));
          try {
            decoded.put(
                video, Pictures.decode(content(video), file + ": the embedded texture " + name));
          } catch (InputException e) {
            faults[index] = e.getMessage();
          }
        });
    for (String fault : faults) {
      if (fault != null) {
        sources.warn(fault + "; drawing without this texture");
      }
    }
  }

  /** Text files cut long content into several strings. */
  private static byte[] content(FbxObject video) {
    ByteArrayOutputStream content = new ByteArrayOutputStream();
    for (Object value : video.record.child("Content").values()) {
      if (value instanceof FbxBytes bytes) {
        content.writeBytes(bytes.blob());
      }
    }
    return content.toByteArray();
  }

  private void decodeFiles(List<Path> outside) {
    files.decode(outside);
    for (Path path : outside) {
      Image image = files.picture(path);
      if (image != null) {
        decoded.put(path, image);
      }
    }
  }

  private Optional<Path> find(List<String> names) {
    for (String name : names) {
      Optional<Path> path = sources.find(file, name);
      if (path.isPresent()) {
        return path;
      }
    }
    Optional<Path> guess = paths.size() < MOST_SEARCHES ? search(names.get(0)) : Optional.empty();
    if (guess.isEmpty()) {
      files.warnMissing(file, names.get(0));
    }
    return guess;
  }

  private Optional<Path> search(String written) {
    String name =
        written.substring(Math.max(written.lastIndexOf('/'), written.lastIndexOf('\\')) + 1);
    List<String> spellings = new ArrayList<>(List.of(name));
    ENDINGS.forEach(ending -> spellings.add(stem(name) + ending));
    List<String> folders = new ArrayList<>(FOLDERS);
    // The SDK unpacks embedded textures into this folder.
    folders.add(stem(String.valueOf(file.getFileName())) + ".fbm/");
    for (String spelling : spellings) {
      for (String folder : folders) {
        Optional<Path> path = findIfAllowed(folder + spelling);
        if (path.isPresent()) {
          return path;
        }
      }
    }
    return Optional.empty();
  }

  private Optional<Path> findIfAllowed(String guess) {
    try {
      return sources.find(file, guess);
    } catch (InputException e) {
      return Optional.empty(); // The model did not ask for this file, so it is not at fault.
    }
  }

  private static String stem(String name) {
    int dot = name.lastIndexOf('.');
    return dot < 0 ? name : name.substring(0, dot);
  }
}
