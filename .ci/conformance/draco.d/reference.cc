// reference [--time] FILE...: prints what Google's decoder makes of each file, as the checksum that
// CompareDraco.java describes, or "refused". With --time, prints its least CPU milliseconds instead.
#include <draco/compression/decode.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>
#include <zlib.h>

#include <cstring>
#include <ctime>
#include <fstream>
#include <iterator>

using namespace draco;

static std::unique_ptr<PointCloud> decode(const std::string &bytes) {
  DecoderBuffer buffer;
  buffer.Init(bytes.data(), bytes.size());
  auto result = Decoder().DecodePointCloudFromBuffer(&buffer);
  return result.ok() ? std::move(result).value() : nullptr;
}

template <class T> static float load(const uint8_t *element, int component) {
  T value;
  memcpy(&value, element + component * sizeof(T), sizeof(T));
  return static_cast<float>(value);
}

static uint32_t floatBits(DataType type, const uint8_t *element, int component) {
  static float (*const loaders[])(const uint8_t *, int) = {
      load<int8_t>,  load<uint8_t>,  load<int16_t>, load<uint16_t>, load<int32_t>, load<uint32_t>,
      load<int64_t>, load<uint64_t>, load<float>,   load<double>,   load<uint8_t>};
  float value = loaders[type - 1](element, component);
  uint32_t bits = 0x7fc00000;
  if (value == value) memcpy(&bits, &value, 4);
  return bits;
}

static uint32_t checksum(const PointCloud &cloud) {
  const Mesh *mesh = dynamic_cast<const Mesh *>(&cloud);
  std::vector<uint32_t> words = {mesh != nullptr, cloud.num_points()};
  for (FaceIndex f(0); mesh && f < mesh->num_faces(); ++f)
    for (PointIndex point : mesh->face(f)) words.push_back(point.value());
  for (int id = 0; id < cloud.num_attributes(); id++) {
    const PointAttribute &a = *cloud.attribute(id);
    words.insert(words.end(), {a.unique_id(), std::min<uint32_t>(a.attribute_type(), 4),
                               a.data_type() - 1u, a.num_components(), a.normalized()});
    for (PointIndex point(0); point < cloud.num_points(); ++point)
      for (int c = 0; c < a.num_components(); c++)
        words.push_back(floatBits(a.data_type(), a.GetAddressOfMappedIndex(point), c));
  }
  return crc32(0, reinterpret_cast<const Bytef *>(words.data()), 4 * words.size());
}

static double leastMilliseconds(const std::string &bytes) {
  double least = 1e30;
  for (int run = 0; run < 10; run++) {
    clock_t start = clock();
    decode(bytes);
    least = std::min(least, 1000.0 * (clock() - start) / CLOCKS_PER_SEC);
  }
  return least;
}

int main(int argc, char **argv) {
  bool timed = argc > 1 && !strcmp(argv[1], "--time");
  for (int i = 1 + timed; i < argc; i++) {
    std::ifstream file(argv[i], std::ios::binary);
    std::string bytes(std::istreambuf_iterator<char>(file), {});
    // Damaged files can crash the decoder or exhaust its memory, so each gets a process.
    if (fork() == 0) {
      rlimit memory = {1 << 30, 1 << 30};
      setrlimit(RLIMIT_AS, &memory);
      alarm(20);
      auto cloud = decode(bytes);
      if (!cloud) return 1;
      if (timed) printf("%.3f %s\n", leastMilliseconds(bytes), argv[i]);
      else printf("%08x %s\n", checksum(*cloud), argv[i]);
      return 0;
    }
    int status;
    wait(&status);
    if (status != 0) printf("refused %s\n", argv[i]);
    fflush(stdout);
  }
}
