package dev.rasterizer.io.model.fbx;

import dev.rasterizer.base.limits.Limits;
import dev.rasterizer.base.parallel.Workers;
import dev.rasterizer.error.InputException;
import dev.rasterizer.io.file.Texts;
import dev.rasterizer.io.model.assembly.PlainMaterials;
import dev.rasterizer.math.Mat4;
import dev.rasterizer.model.scene.MaterialSpec;
import dev.rasterizer.model.scene.Mesh;
import dev.rasterizer.model.scene.Node;
import dev.rasterizer.model.scene.Part;
import dev.rasterizer.model.scene.Topology;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.AtomicLong;
import org.jspecify.annotations.Nullable;

/** Makes the parts of a model. Each geometry is read once, on any thread, for all of its nodes. */
final class FbxParts {
  /** About what a part takes, with its matrix. */
  private static final int PART_BYTES = 256;

  private final FbxDocument document;
  private final FbxHierarchy hierarchy;
  private final Mat4 modelFromWorld;
  private final Map<FbxObject, FbxMaterial> materials;
  private final AtomicLong partCount = new AtomicLong();
  private final AtomicLong primitiveCount = new AtomicLong();

  /** One geometry's work. Faults wait here, so that they are reported in the file's order. */
  private static final class Job {
    final FbxObject geometry;
    final List<FbxNode> nodes = new ArrayList<>();
    final List<Part> parts = new ArrayList<>();
    final List<String> warnings = new ArrayList<>();
    @Nullable InputException failure;

    Job(FbxObject geometry) {
      this.geometry = geometry;
    }
  }

  FbxParts(
      FbxDocument document,
      FbxHierarchy hierarchy,
      Mat4 modelFromWorld,
      Map<FbxObject, FbxMaterial> materials) {
    this.document = document;
    this.hierarchy = hierarchy;
    this.modelFromWorld = modelFromWorld;
    this.materials = materials;
  }

  /** Returns the parts of some nodes, in the order of the nodes. */
  List<Part> of(List<FbxNode> nodes, Workers workers) {
    List<Job> jobs = jobsFor(nodes);
    workers.forEach(jobs.size(), (worker, index) -> run(jobs.get(index)));
    Map<Node, List<Part>> byNode = new LinkedHashMap<>();
    nodes.forEach(node -> byNode.put(node.named(), new ArrayList<>()));
    for (Job job : jobs) {
      if (job.failure != null) {
        throw job.failure;
      }
      String subject = "the mesh of " + Texts.quoted(job.nodes.get(0).model().name) + " ";
      job.warnings.forEach(warning -> document.warn(subject + warning));
      for (Part part : job.parts) {
        Objects.requireNonNull(byNode.get(part.nodes().nodes().get(0))).add(part);
      }
    }
    List<Part> parts = new ArrayList<>();
    byNode.values().forEach(parts::addAll);
    // Beside other things, bare vertices are helpers that modelling programs do not render.
    if (parts.stream().anyMatch(part -> part.mesh().topology() != Topology.POINTS)) {
      parts.removeIf(part -> part.mesh().topology() == Topology.POINTS);
    }
    return parts;
  }

  private List<Job> jobsFor(List<FbxNode> nodes) {
    Map<FbxObject, Job> jobs = new LinkedHashMap<>();
    Set<String> undrawn = new TreeSet<>();
    for (FbxNode node : nodes) {
      for (FbxObject geometry : new LinkedHashSet<>(node.model().members("Geometry"))) {
        if (geometry.subtype.equals("Mesh") || geometry.subtype.equals("Line")) {
          jobs.computeIfAbsent(geometry, Job::new).nodes.add(node);
        } else if (!geometry.subtype.equals("Shape")) {
          undrawn.add(Texts.quoted(geometry.subtype));
        }
      }
    }
    if (!undrawn.isEmpty()) {
      document.warn(
          "its geometry of kind "
              + String.join(", ", undrawn)
              + " is not drawn; export it again with NURBS and patches converted to meshes");
    }
    return new ArrayList<>(jobs.values());
  }

  private void run(Job job) {
    try {
      if (job.geometry.subtype.equals("Line")) {
        placeEverywhere(job, FbxPiece.ofLine(job.geometry.record, document.input));
      } else {
        placeMesh(job);
      }
    } catch (InputException e) {
      job.failure = e;
    }
  }

  private void placeMesh(Job job) {
    int slotCount = 0;
    for (FbxNode node : job.nodes) {
      slotCount = Math.max(slotCount, node.model().members("Material").size());
    }
    FbxMesh mesh = new FbxMesh(job.geometry.record, slotCount, document.input, job.warnings::add);
    mesh.pose(job.geometry, job.nodes.get(0), hierarchy);
    countParts((long) job.nodes.size() * mesh.slots().size());
    for (FbxNode node : job.nodes) {
      for (int slot : mesh.slots()) {
        FbxMaterial material = materialOf(node, slot);
        place(job, node, mesh.piece(slot, material), material);
      }
    }
    placeEverywhere(job, mesh.looseEdges());
    placeEverywhere(job, mesh.points());
  }

  /** Places lines or points, which have no layers and so can show no texture. */
  private void placeEverywhere(Job job, @Nullable FbxPiece piece) {
    if (piece != null) {
      countParts(job.nodes.size());
      for (FbxNode node : job.nodes) {
        FbxMaterial material = materialOf(node, 0);
        place(job, node, piece, material != null && material.uvSets().isEmpty() ? material : null);
      }
    }
  }

  private void place(Job job, FbxNode node, FbxPiece piece, @Nullable FbxMaterial material) {
    Mesh mesh = piece.mesh();
    if (primitiveCount.addAndGet(mesh.primitiveCount()) > Limits.SCENE_TRIANGLES) {
      throw document.input.error(
          "its nodes place more triangles than the limit of " + Limits.SCENE_TRIANGLES);
    }
    Mat4 modelFromMesh =
        modelFromWorld.times(node.worldFromGeometry()).times(piece.geometryFromMesh());
    if (!Double.isFinite(modelFromMesh.determinant())) {
      job.warnings.add("is left out where its transform is not finite");
    } else if (mesh.primitiveCount() > 0) {
      MaterialSpec spec = material == null ? PlainMaterials.of(mesh) : material.spec();
      job.parts.add(new Part(mesh, spec, modelFromMesh, node.named()));
    }
  }

  private void countParts(long more) {
    if (partCount.addAndGet(more) > Limits.INSTANCES) {
      throw document.input.error(
          "its nodes place more meshes than the limit of " + Limits.INSTANCES);
    }
    document.input.charge(PART_BYTES * more);
  }

  /** A slot that a node lacks takes its first material. */
  private @Nullable FbxMaterial materialOf(FbxNode node, int slot) {
    List<FbxObject> own = node.model().members("Material");
    return own.isEmpty() ? null : materials.get(own.get(slot < own.size() ? slot : 0));
  }
}
