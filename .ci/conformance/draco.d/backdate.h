// Rewrites a current stream in the layout of an older version, for which no encoder is packaged,
// and can name the retired predictors in place of their successors. The values that result are
// not always those that were encoded; the reference decoder says what they must be.
#include <draco/compression/bit_coders/rans_bit_decoder.h>
#include <draco/compression/bit_coders/rans_bit_encoder.h>
#include <draco/compression/decode.h>
#include <draco/compression/entropy/symbol_decoding.h>
#include <draco/compression/mesh/mesh_edgebreaker_decoder.h>
#include <draco/core/varint_decoding.h>

#include <utility>

using namespace draco;

class Backdater {
 public:
  Backdater(const std::string &stream, int version, bool retired, bool oneTriangle)
      : stream(stream), version(version), retired(retired), oneTriangle(oneTriangle) {}

  // Returns nothing if the reference cannot decode the original.
  std::string run() {
    auto result = Decoder().DecodePointCloudFromBuffer(rewind());
    if (!result.ok()) return "";
    cloud = std::move(result).value();
    bool mesh = stream[7], edgebreaker = mesh && stream[8];
    if (edgebreaker) decoder.Decode(DecoderOptions(), rewind(), &decodedMesh);
    rewind()->Advance(11);
    out = stream.substr(0, 11);
    out[5] = version >> 8;
    out[6] = version;
    if (edgebreaker) connectivity();
    else if (mesh) indices();
    else copy(4);
    attributes(edgebreaker);
    return out;
  }

 private:
  const std::string stream;
  const int version;
  const bool retired, oneTriangle;
  std::unique_ptr<PointCloud> cloud;
  MeshEdgebreakerDecoder decoder;
  Mesh decodedMesh;
  DecoderBuffer in;
  std::string out;

  DecoderBuffer *rewind() {
    in.Init(stream.data(), stream.size(), 0x202);
    return &in;
  }
  std::string take(size_t n) {
    in.Advance(n);
    return std::string(in.data_head() - n, n);
  }
  void copy(size_t n) { out += take(n); }
  int copyByte() { return copy(1), int8_t(out.back()); }
  uint32_t varint() {
    uint32_t n = 0;
    return DecodeVarint(&n, &in), n;
  }
  // Writes a number that had a fixed width before the version given.
  uint64_t put(uint64_t n, int varintSince, int width = 4) {
    if (version < varintSince) return out.append((char *)&n, width), n;
    for (uint64_t rest = n;; rest >>= 7) {
      out += char((rest & 127) | (rest > 127) << 7);
      if (rest < 128) return n;
    }
  }
  void putBits(const std::vector<bool> &bits) {
    for (size_t i = 0; i < bits.size(); i++) {
      if (i % 8 == 0) out += '\0';
      out.back() |= bits[i] << i % 8;
    }
  }
  void copyCodedBits() { copy(1), copy(put(varint(), 0x202)); }
  std::vector<bool> takeCodedBits(size_t count) {
    RAnsBitDecoder bits;
    bits.StartDecoding(&in);
    std::vector<bool> result;
    while (result.size() < count) result.push_back(bits.DecodeNextBit());
    return result;
  }
  void putCodedBits(const std::vector<bool> &bits) {
    RAnsBitEncoder encoder;
    EncoderBuffer buffer;
    encoder.StartEncoding();
    for (bool bit : bits) encoder.EncodeBit(bit);
    encoder.EndEncoding(&buffer);
    DecoderBuffer saved = in;
    in.Init(buffer.data(), buffer.size());
    copyCodedBits();
    in = saved;
  }

  void symbols(int count, int components) {
    if (count == 0) return;
    DecoderBuffer end = in;
    std::vector<uint32_t> unused(count * components);
    DecodeSymbols(unused.size(), components, &end, unused.data());
    if (copyByte() == SYMBOL_CODING_RAW) copy(1);
    for (int left = put(varint(), 0x200); left > 0; left--) {
      int first = copyByte() & 255;
      if ((first & 3) == 3) left -= first >> 2;
      else copy(first & 3);
    }
    put(varint(), 0x200, 8);
    copy(end.data_head() - in.data_head());
  }

  void indices() {
    int faces = put(varint(), 0x202), points = put(varint(), 0x202);
    if (copyByte() == 0) symbols(3 * faces, 1);
    else if (points < 1 << 16) copy(3 * faces * (points < 256 ? 1 : 2));
    else for (int i = 0; i < 3 * faces; i++) put(varint(), 0x202);
  }

  void connectivity() {
    int coding = copyByte();
    if (version < 0x202) put(0, 0x200);
    put(varint(), 0x200);
    int faces = put(varint(), 0x200), seamSets = copyByte();
    put(varint(), 0x200);
    int merges = put(varint(), 0x200);
    std::string head = std::exchange(out, "");
    splits();
    std::string events = std::exchange(out, "");
    traversal(coding, faces, seamSets, merges);
    std::string body = std::exchange(out, head);
    if (version < 0x202) put(body.size(), 0x200);
    out += version < 0x202 ? body + events : events + body;
  }

  void splits() {
    std::vector<std::pair<int, int>> steps(put(varint(), 0x200));
    for (auto &step : steps) step = {varint(), varint()};
    std::string edges = take((steps.size() + 7) / 8);
    std::vector<bool> bits;
    for (size_t i = 0, source = 0; i < steps.size(); i++) {
      bool right = edges[i / 8] >> i % 8 & 1;
      source += steps[i].first;
      if (version < 0x102) {
        put(source - steps[i].second, 0x102), put(source, 0x102), out += char(right);
      } else {
        put(steps[i].first, 0), put(steps[i].second, 0), bits.push_back(right);
        if (version < 0x202) bits.push_back(!right);
      }
    }
    putBits(bits);
    if (version < 0x201) put(1, 0x200), put(0, 0x102);  // One hole, which decoders ignore.
  }

  void traversal(int coding, int faces, int seamSets, int merges) {
    bool valence = coding == MESH_EDGEBREAKER_VALENCE_ENCODING;
    if (!valence) copy(put(varint(), 0x202, 8));
    else if (version < 0x202) put(1, 0x202, 8), out += char(7);  // The first symbol, an E.
    if (version < 0x202) put((faces + 7) / 8, 0x202, 8), putBits(takeCodedBits(faces));
    else copyCodedBits();
    for (int i = 0; i < seamSets; i++) version < 0x201 ? seamsFromBothSides() : copyCodedBits();
    if (coding == MESH_EDGEBREAKER_PREDICTIVE_ENCODING) copy(4), copyCodedBits();
    if (valence && version < 0x202) put(merges, 0x200), out += '\0';
    for (int context = 0; valence && context < 6; context++) symbols(put(varint(), 0), 1);
  }

  void seamsFromBothSides() {
    const CornerTable &table = *decoder.GetCornerTable();
    std::vector<bool> once = takeCodedBits(table.num_corners()), seam(once.size()), twice;
    int next = 0;
    for (CornerIndex corner(0); corner < table.num_corners(); ++corner) {
      CornerIndex across = table.Opposite(corner);
      if (across == kInvalidCornerIndex) continue;
      seam[corner.value()] = across > corner ? once[next++] : seam[across.value()];
      twice.push_back(seam[corner.value()]);
    }
    putCodedBits(twice);
  }

  void attributes(bool edgebreaker) {
    std::vector<std::string> groups(copyByte());
    for (size_t i = 0; edgebreaker && i < groups.size(); i++)
      copy(2), version < 0x102 ? in.Advance(1) : copy(1);
    for (std::string &codings : groups) {
      int count = put(varint(), 0x200);
      for (int i = 0; i < count; i++) copy(4), put(varint(), 0x103, 2);
      out += codings = take(count);
    }
    int first = 0;
    for (std::string &codings : groups) {
      std::vector<std::string> bodies;
      std::string head = std::exchange(out, ""), tail;
      for (size_t i = 0; i < codings.size(); i++) {
        values(*cloud->attribute(first + i), codings[i]);
        bodies.push_back(std::exchange(out, ""));
      }
      out = head;
      for (size_t i = 0; i < codings.size(); i++) {
        int components = cloud->attribute(first++)->num_components();
        std::string grid = take(codings[i] == 2 ? 4 * components + 5 : codings[i] == 3);
        if (version >= 0x200) tail += grid;
        else if (!grid.empty()) bodies[i].insert(bodies[i][0] == char(PREDICTION_NONE) ? 1 : 2, grid);
        out += bodies[i];
      }
      out += tail;
    }
  }

  void values(const PointAttribute &attribute, int coding) {
    int count = attribute.size(), components = coding == 3 ? 2 : attribute.num_components();
    if (coding == 0) return copy(count * attribute.byte_stride());
    int method = copyByte(), transform = method == PREDICTION_NONE ? -1 : copyByte();
    if (retired && (method == 1 || method == 5)) out[0] = method == 1 ? 2 : 3;
    if (retired && transform == 3) out[1] = 2;
    if (copyByte()) symbols(count, components);
    else copy(copyByte() * count * components);
    if (method == MESH_PREDICTION_CONSTRAINED_MULTI_PARALLELOGRAM) {
      if (version < 0x202) out += '\0';
      for (int list = 0; list < 4; list++) if (put(varint(), 0)) copyCodedBits();
    }
    if (method == MESH_PREDICTION_TEX_COORDS_PORTABLE) {
      // Other predictions can call for more orientations, so give one for every value.
      if (retired || version < 0x200) in.Advance(4), put(count, retired ? 0x202 : 0x300);
      else copy(4);
      copyCodedBits();
    }
    if (transform > 0) copy(4), transform == 3 && retired && version >= 0x202 ? in.Advance(4) : copy(4);
    if (method == MESH_PREDICTION_GEOMETRIC_NORMAL) {
      if (version < 0x202) out += char(oneTriangle ? ONE_TRIANGLE : TRIANGLE_AREA);
      copyCodedBits();
    }
  }
};
