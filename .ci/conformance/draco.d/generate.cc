// generate OUT COUNT SIZE: encodes COUNT seeded shapes, of up to SIZE quads a side, with random
// options. Each file's name gives its seed, method and bitstream version.
#include <draco/compression/expert_encode.h>
#include <draco/compression/mesh/mesh_edgebreaker_encoder_impl.h>
#include <draco/compression/mesh/mesh_edgebreaker_traversal_predictive_encoder.h>
#include <draco/compression/mesh/mesh_edgebreaker_traversal_valence_encoder.h>
#include <draco/compression/point_cloud/algorithms/dynamic_integer_points_kd_tree_encoder.h>
#include <draco/compression/point_cloud/algorithms/float_points_tree_encoder.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <fstream>

#include "backdate.h"
#include "shapes.h"

enum Method { STANDARD, PREDICTIVE, VALENCE, SEQUENTIAL, CLOUD, KD_TREE, EARLY_KD_TREE };
static const char *const NAMES[] = {"standard", "predictive", "valence", "sequential",
                                    "cloud",    "kd",         "kd"};
static Method method;

// The library still holds the predictive coder, but never picks it. This replaces its choice.
extern template class draco::MeshEdgebreakerEncoderImpl<MeshEdgebreakerTraversalEncoder>;
extern template class draco::MeshEdgebreakerEncoderImpl<MeshEdgebreakerTraversalPredictiveEncoder>;
extern template class draco::MeshEdgebreakerEncoderImpl<MeshEdgebreakerTraversalValenceEncoder>;
bool draco::MeshEdgebreakerEncoder::InitializeEncoder() {
  buffer()->Encode(uint8_t(method));
  if (method == STANDARD) impl_.reset(new MeshEdgebreakerEncoderImpl<MeshEdgebreakerTraversalEncoder>);
  else if (method == VALENCE) impl_.reset(new MeshEdgebreakerEncoderImpl<MeshEdgebreakerTraversalValenceEncoder>);
  else impl_.reset(new MeshEdgebreakerEncoderImpl<MeshEdgebreakerTraversalPredictiveEncoder>);
  return impl_->Init(this);
}

static void addMetadata(PointCloud &cloud) {
  auto inner = std::make_unique<Metadata>();
  inner->AddEntryDoubleArray("long", std::vector<double>(20, 0.5));
  inner->AddSubMetadata("empty", std::make_unique<Metadata>());
  auto outer = std::make_unique<GeometryMetadata>();
  outer->AddSubMetadata("inner", std::move(inner));
  outer->AddSubMetadata("last", std::make_unique<Metadata>());
  cloud.AddMetadata(std::move(outer));
  auto named = std::make_unique<AttributeMetadata>();
  named->AddEntryString("name", "first");
  cloud.AddAttributeMetadata(0, std::move(named));
}

static void chooseOptions(ExpertEncoder &encoder, const std::vector<Layout> &layouts, Dice &dice) {
  int speed = dice.oneIn(3) ? 0 : dice.below(11);
  encoder.SetSpeedOptions(speed, speed);
  encoder.SetEncodingMethod(method != SEQUENTIAL && method != CLOUD);
  encoder.SetUseBuiltInAttributeCompression(!dice.oneIn(10));
  encoder.options().SetGlobalBool("compress_connectivity", dice.oneIn(2));
  if (dice.oneIn(2)) encoder.options().SetGlobalBool("split_mesh_on_seams", dice.oneIn(4));
  for (size_t id = 0; id < layouts.size(); id++) {
    if (method == KD_TREE || !dice.oneIn(10))
      encoder.SetAttributeQuantization(id, dice.oneIn(6) ? dice.between(2, 30) : dice.between(5, 16));
    const int schemes[] = {PREDICTION_NONE, 0, 1, 4, 5, 6};
    if (dice.oneIn(3)) encoder.SetAttributePredictionScheme(id, schemes[dice.below(6)]);
  }
}

static std::string encode(const Shape &shape, Dice &dice, bool metadata) {
  std::vector<Layout> layouts = randomLayouts(dice, method != KD_TREE);
  Mesh mesh;
  PointCloud cloud;
  if (method < CLOUD) fillMesh(mesh, shape, layouts, dice);
  else fillCloud(cloud, shape, layouts, dice);
  if (metadata) addMetadata(method < CLOUD ? mesh : cloud);
  ExpertEncoder encoder = method < CLOUD ? ExpertEncoder(mesh) : ExpertEncoder(cloud);
  chooseOptions(encoder, layouts, dice);
  EncoderBuffer buffer;
  return encoder.EncodeToBuffer(&buffer).ok() ? std::string(buffer.data(), buffer.size()) : "";
}

// Wraps the library's tree coders as point clouds of version 2.2 did.
static std::string earlyKdTree(const Shape &shape, Dice &dice) {
  bool whole = dice.oneIn(2);
  uint8_t level = whole ? 4 : dice.below(7);
  uint32_t count = shape.vertices.size();
  EncoderBuffer out;
  out.Encode("DRACO\2\2\0\1\0\0", 11);
  out.Encode(count);
  const uint8_t head[] = {1, 1, 0, uint8_t(whole ? DT_UINT32 : DT_FLOAT32), 3, 0, 0, whole, level};
  out.Encode(head, sizeof head);
  out.Encode(count);
  std::vector<Point3f> floats;
  std::vector<Point3ui> integers;
  for (auto [x, y, z] : shape.vertices) {
    floats.emplace_back(x, y, z);
    integers.emplace_back(500 + 100 * x, 500 + 100 * y, 500 + 100 * z);
  }
  if (whole) {
    DynamicIntegerPointsKdTreeEncoder<4>(3).EncodePoints(integers.begin(), integers.end(), 10, &out);
  } else {
    FloatPointsTreeEncoder tree(KDTREE, dice.between(2, 24), level);
    tree.EncodePointCloud(floats.begin(), floats.end());
    out.Encode(tree.buffer()->data(), tree.buffer()->size());
  }
  return std::string(out.data(), out.size());
}

static void generate(const char *folder, unsigned seed, int size) {
  const Method methods[] = {STANDARD, PREDICTIVE, VALENCE, SEQUENTIAL, CLOUD, KD_TREE,
                            STANDARD, VALENCE,    KD_TREE, STANDARD,   VALENCE};
  const int versions[] = {0x101, 0x102, 0x103, 0x200, 0x201, 0x202};
  Dice dice{std::mt19937(seed)};
  method = methods[seed % 11];
  bool backdated = dice.oneIn(2);
  if (method == KD_TREE && backdated && dice.oneIn(2)) method = EARLY_KD_TREE;
  Shape shape = randomShape(dice, size);
  std::string stream = method == EARLY_KD_TREE ? earlyKdTree(shape, dice)
                                               : encode(shape, dice, !backdated && dice.oneIn(4));
  if (backdated && method < KD_TREE && !stream.empty())
    stream = Backdater{stream, versions[dice.below(6)], dice.oneIn(2), dice.oneIn(3)}.run();
  if (stream.empty()) return;
  char name[4096];
  snprintf(name, sizeof name, "%s/%s-%d.%d-%u.drc", folder, NAMES[method], stream[5], stream[6], seed);
  std::ofstream(name, std::ios::binary) << stream;
}

int main(int, char **argv) {
  for (int seed = 0; seed < atoi(argv[2]); seed++) {
    // The encoder crashes on a few combinations of options, so each case gets a process.
    if (fork() == 0) {
      rlimit memory = {1 << 28, 1 << 28};
      setrlimit(RLIMIT_AS, &memory);
      std::set_terminate([] { _exit(1); });
      generate(argv[1], seed, atoi(argv[3]));
      return 0;
    }
    wait(nullptr);
  }
}
