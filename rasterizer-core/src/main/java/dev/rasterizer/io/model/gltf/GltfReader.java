package dev.rasterizer.io.model.gltf;

import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.io.file.Sources;
import dev.rasterizer.io.model.options.ModelOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads .gltf and .glb files, which are told apart by their contents. */
public final class GltfReader {
  private GltfReader() {}

  /** Loads the scene, variant and animation that the options choose, to be posed at any time. */
  public static GltfAsset open(
      Path file, byte[] bytes, Sources sources, ModelOptions options, Workers workers) {
    Container container = Container.of(file.toString(), bytes);
    GltfDocument document = new GltfDocument(file, container.json(), sources.forModel(file));
    Extensions.check(document);

    boolean compressed =
        document.uses(Extensions.DRACO)
            || document.uses(Extensions.MESHOPT)
            || document.uses(Extensions.EARLIER_MESHOPT);
    Budget budget = new Budget(bytes.length, compressed);
    Uris uris = new Uris(document);
    Buffers buffers = new Buffers(document, container.binary(), uris, budget);
    Accessors accessors = new Accessors(document, buffers, budget);
    Images images = new Images(document, buffers, uris, budget);
    Variants variants = new Variants(document, options.variant());
    Materials materials = new Materials(document, images, new Baker(budget, workers));
    GltfMeshes meshes = new GltfMeshes(document, accessors, materials, variants, budget);

    NodeTree tree = new NodeTree(document);
    Animations animations = new Animations(document, accessors, tree);
    Motion motion = animations.choose(options.animation());
    MeshPlacements placements = new MeshPlacements(document, meshes, accessors, motion, budget);
    CamerasAndLights fixtures = new CamerasAndLights(document);
    for (int node : tree.nodesOfScene(options.scene())) {
      placements.add(node, tree);
      fixtures.add(node, tree.json(node));
    }

    // Images go first: one of them is usually the longest task.
    List<Lazy<?>> decodings = new ArrayList<>(images.decodings());
    decodings.addAll(buffers.decodings());
    decodings.addAll(meshes.decodings());
    workers.forEach(decodings.size(), (worker, index) -> decodings.get(index).get());
    meshes.finish();
    placements.recount();

    GltfAsset.Choices choices = new GltfAsset.Choices(animations.summaries(), variants.names());
    return new GltfAsset(tree, motion, placements.all(), fixtures, choices, workers);
  }
}
