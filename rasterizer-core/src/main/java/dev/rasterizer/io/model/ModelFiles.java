package dev.rasterizer.io.model;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.ArchiveFiles;
import dev.rasterizer.io.file.Gzip;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.file.ZipArchive;
import dev.rasterizer.io.model.collada.ColladaReader;
import dev.rasterizer.io.model.draco.DracoReader;
import dev.rasterizer.io.model.fbx.FbxReader;
import dev.rasterizer.io.model.gltf.GltfAsset;
import dev.rasterizer.io.model.gltf.GltfReader;
import dev.rasterizer.io.model.obj.ObjReader;
import dev.rasterizer.io.model.off.OffReader;
import dev.rasterizer.io.model.options.ModelOptions;
import dev.rasterizer.io.model.ply.PlyReader;
import dev.rasterizer.io.model.points.PointListReader;
import dev.rasterizer.io.model.stl.StlReader;
import dev.rasterizer.io.model.threemf.ThreeMfReader;
import dev.rasterizer.model.mesh.TwoSided;
import dev.rasterizer.model.scene.ModelSpec;
import java.nio.file.Path;

/** Reads a model file of any format, packed or not, confining what it refers to. */
public final class ModelFiles {
  /** The formats that are read, for a message. */
  public static final String FORMATS = ModelFormat.NAMES;

  private final ModelOptions options;
  private final Workers workers;
  private int archivesEntered;

  private ModelFiles(ModelOptions options, Workers workers) {
    this.options = options;
    this.workers = workers;
  }

  /** Returns whether a file's ending, in any case, is that of a model or an archive. */
  public static boolean isModel(Path file) {
    return ModelFormat.of(file) != null;
  }

  /** Returns whether release 1.0.0 took a file of this name for a model. */
  public static boolean isOfFirstRelease(Path file) {
    ModelFormat format = ModelFormat.of(file);
    return format != null
        && format.compareTo(ModelFormat.STL) <= 0
        && !Gzip.isNamed(file.toString());
  }

  /** Returns whether a path, such as {@code kit.zip/chair.obj}, leads into an archive. */
  public static boolean isInArchive(Path file) {
    return ArchivedModels.archiveAbove(file) != null;
  }

  /** Returns whether a file is a sound ZIP archive with no model in it that could be read. */
  public static boolean isForeignArchive(Path file, Sources sources) {
    if (!ModelFormat.endingOf(file.toString()).matches("\\.zip|\\.kmz")) {
      return false;
    }
    try {
      ZipArchive zip = sources.unzip(sources.read(file), file);
      return !isThreeMf(zip)
          && new ArchivedModels(file, new ArchiveFiles(file, zip)).models().isEmpty();
    } catch (InputException e) {
      return false;
    }
  }

  /** Reads a model, posed at the options' time. */
  public static ModelSpec read(Path file, Sources sources, ModelOptions options, Workers workers) {
    return open(file, sources, options, workers).at().apply(options.time());
  }

  /** Reads a model once, to be posed at any time. */
  public static Poses open(Path file, Sources sources, ModelOptions options, Workers workers) {
    ModelFiles reader = new ModelFiles(options, workers);
    Path archive = ArchivedModels.archiveAbove(file);
    Poses poses =
        archive == null
            ? reader.open(file, sources)
            : reader.openChosen(
                archive, file.subpath(archive.getNameCount(), file.getNameCount()), sources);
    return poses.finished(options.finish(), workers);
  }

  private Poses open(Path file, Sources outer) {
    byte[] bytes = outer.read(file);
    Sources sources = outer.forModel(file);
    if (Gzip.isNamed(file.toString()) && Gzip.isGzip(bytes)) {
      bytes = sources.gunzip(bytes, file);
      sources = sources.withGzippedFiles();
    }
    return switch (Content.formatOf(file, bytes)) {
      case GLTF, GLB -> animated(GltfReader.open(file, bytes, sources, options, workers));
      case OBJ -> still(ObjReader.read(file, bytes, sources, workers), file, sources);
      case PLY -> still(PlyReader.read(file, bytes, sources, workers), file, sources);
      case STL -> still(StlReader.read(file, bytes, sources, workers), file, sources);
      case COLLADA -> still(ColladaReader.read(file, bytes, sources, workers), file, sources);
      case FBX -> still(FbxReader.read(file, bytes, sources, workers), file, sources);
      case DRACO -> still(DracoReader.read(file, bytes, sources, workers), file, sources);
      case OFF -> still(OffReader.read(file, bytes, sources, workers), file, sources);
      case POINT_LIST -> still(PointListReader.read(file, bytes, sources, workers), file, sources);
      case THREE_MF, ZIP -> openArchive(file, sources.unzip(bytes, file), sources);
    };
  }

  private Poses openArchive(Path file, ZipArchive zip, Sources sources) {
    if (isThreeMf(zip) || ModelFormat.of(file) == ModelFormat.THREE_MF) {
      return still(ThreeMfReader.read(file, zip, sources, workers), file, sources);
    }
    if (++archivesEntered > ArchivedModels.MOST_DEPTH) {
      throw new InputException(file.toString(), "archives are nested too deep; unpack them first");
    }
    ArchiveFiles files = new ArchiveFiles(file, zip);
    return open(new ArchivedModels(file, files).only(), sources.within(files));
  }

  private Poses openChosen(Path archive, Path inside, Sources sources) {
    ArchiveFiles files = new ArchiveFiles(archive, sources.unzip(sources.read(archive), archive));
    return open(new ArchivedModels(archive, files).chosen(inside), sources.within(files));
  }

  private static boolean isThreeMf(ZipArchive zip) {
    return zip.find("3D/3dmodel.model") != null;
  }

  private static Poses animated(GltfAsset asset) {
    return new Poses(asset::pose, asset.seconds());
  }

  private Poses still(ModelSpec model, Path file, Sources sources) {
    BlankModels.warnIfBlank(model, file, sources);
    return Poses.still(TwoSided.settled(model, workers));
  }
}
