// Random meshes and point clouds, with the topologies and attributes that a codec must survive.
#include <draco/mesh/mesh.h>

#include <array>
#include <cmath>
#include <map>
#include <random>

using namespace draco;

struct Dice {
  std::mt19937 engine;
  int below(int n) { return engine() % n; }
  int between(int least, int greatest) { return least + below(greatest - least + 1); }
  bool oneIn(int n) { return below(n) == 0; }
  double unit() { return engine() / 4294967296.0; }
};

struct Shape {
  std::vector<std::array<double, 3>> vertices;
  std::vector<std::array<int, 3>> faces;
};

// A sheet, tube or torus, perhaps with holes.
inline void addGrid(Shape &shape, Dice &dice, int size) {
  int columns = dice.between(3, size), rows = dice.between(3, size), wraps = dice.below(3);
  int first = shape.vertices.size(), holes = dice.oneIn(2) ? dice.between(3, 30) : 1 << 30;
  bool regular = dice.oneIn(3);
  double noise = dice.oneIn(2) ? 0 : 0.1, shift = dice.unit();
  for (int i = 0; i < rows * columns; i++) {
    double a = 2 * M_PI * (i % columns) / columns, b = 2 * M_PI * (i / columns) / rows;
    double radius = 2 + cos(b) + noise * dice.unit();
    shape.vertices.push_back({radius * cos(a) + shift, sin(b), radius * sin(a)});
  }
  auto at = [&](int row, int column) { return first + row % rows * columns + column % columns; };
  for (int row = 0; row < rows - (wraps < 2); row++)
    for (int column = 0; column < columns - (wraps < 1); column++) {
      int quad[] = {at(row, column), at(row + 1, column), at(row + 1, column + 1),
                    at(row, column + 1)};
      int turn = regular ? 0 : dice.below(2);
      for (int half : {0, 2})
        if (shape.faces.empty() || !dice.oneIn(holes))
          shape.faces.push_back(
              {quad[turn + half], quad[(turn + half + 1) % 4], quad[(turn + half + 2) % 4]});
    }
}

// A tetrahedron with faces split at random: closed, with uneven valences.
inline void addBlob(Shape &shape, Dice &dice, int size) {
  int v = shape.vertices.size(), first = shape.faces.size();
  for (int i = 0; i < 4; i++) shape.vertices.push_back({dice.unit(), dice.unit(), dice.unit()});
  shape.faces.insert(shape.faces.end(),
                     {{v, v + 1, v + 2}, {v, v + 3, v + 1}, {v + 1, v + 3, v + 2}, {v, v + 2, v + 3}});
  for (int splits = dice.below(3 * size); splits > 0; splits--) {
    int face = dice.between(first, shape.faces.size() - 1), tip = shape.vertices.size();
    auto [a, b, c] = shape.faces[face];
    shape.vertices.push_back({dice.unit(), dice.unit(), dice.unit()});
    shape.faces[face] = {a, b, tip};
    shape.faces.insert(shape.faces.end(), {{b, c, tip}, {c, a, tip}});
  }
}

// Stray, repeated, reversed and degenerate faces, and a vertex that none uses.
inline void addFaults(Shape &shape, Dice &dice, int size) {
  int n = shape.vertices.size();
  for (int faults = dice.between(1, size); faults > 0; faults--) {
    auto [a, b, c] = shape.faces[dice.below(shape.faces.size())];
    std::array<int, 3> choices[] = {{a, b, c}, {c, b, a}, {a, a, b}, {a, b, dice.below(n)},
                                    {dice.below(n), dice.below(n), dice.below(n)}};
    shape.faces.push_back(choices[dice.below(5)]);
  }
  shape.vertices.push_back({0, 0, 0});
}

inline Shape randomShape(Dice &dice, int size) {
  Shape shape;
  for (int parts = dice.between(1, 3); parts > 0; parts--)
    (dice.oneIn(4) ? addBlob : addGrid)(shape, dice, size);
  if (dice.oneIn(3)) addFaults(shape, dice, size);
  return shape;
}

struct Layout {
  GeometryAttribute::Type kind;
  DataType type;
  int components;
  int charts;  // Faces in different charts share no values.
};

inline void store(DataType type, double value, int wholeBits, uint8_t *to) {
  float single = value;
  int64_t whole = std::llround(std::ldexp(value / 8, wholeBits));
  if (type == DT_UINT32) whole = std::abs(whole);
  if (type == DT_BOOL) whole = value > 0;
  const void *from = type == DT_FLOAT32 ? (void *)&single
                     : type == DT_FLOAT64 ? (void *)&value : (void *)&whole;
  memcpy(to, from, DataTypeLength(type));
}

// Adds an attribute whose values follow the vertex and chart of each point.
inline void addAttribute(PointCloud &cloud, const Shape &shape, const Layout &layout,
                         const std::vector<std::pair<int, int>> &keys, Dice &dice) {
  std::map<std::pair<int, int>, int> values;
  for (auto key : keys) values.emplace(key, values.size());
  int width = DataTypeLength(layout.type), wholeBits = dice.between(2, 8 * width - (width > 2) * 3);
  bool normalized = dice.oneIn(2) && layout.type < DT_FLOAT32;
  auto attribute = std::make_unique<PointAttribute>();
  attribute->Init(layout.kind, layout.components, layout.type, normalized, values.size());
  attribute->SetExplicitMapping(keys.size());
  double noise = layout.kind == GeometryAttribute::POSITION || dice.oneIn(2) ? 0 : dice.unit();
  for (auto [key, value] : values)
    for (int c = 0; c < layout.components; c++)
      store(layout.type, shape.vertices[key.first][c % 3] + 0.2 * key.second + noise * dice.unit(),
            wholeBits, attribute->GetAddress(AttributeValueIndex(value)) + c * width);
  for (size_t point = 0; point < keys.size(); point++)
    attribute->SetPointMapEntry(PointIndex(point), AttributeValueIndex(values[keys[point]]));
  int id = cloud.AddAttribute(std::move(attribute));
  cloud.attribute(id)->set_unique_id(id * 70);
}

inline std::vector<Layout> randomLayouts(Dice &dice, bool anyType) {
  using G = GeometryAttribute;
  auto charts = [&] { return dice.oneIn(2) ? 1 : dice.between(2, 5); };
  auto type = [&] {
    return anyType && dice.oneIn(3) ? DataType(dice.between(DT_INT8, DT_BOOL))
           : dice.oneIn(3)          ? DT_FLOAT32 : DataType(dice.between(DT_INT8, DT_UINT32));
  };
  std::vector<Layout> layouts = {{G::POSITION, dice.oneIn(8) ? DT_INT16 : DT_FLOAT32, 3, 1}};
  if (dice.oneIn(8)) return layouts;
  if (!dice.oneIn(3)) layouts.push_back({G::NORMAL, DT_FLOAT32, 3, charts()});
  if (!dice.oneIn(3)) layouts.push_back({G::TEX_COORD, DT_FLOAT32, 2, charts()});
  if (dice.oneIn(3)) layouts.push_back({G::COLOR, DT_UINT8, dice.between(3, 4), charts()});
  while (dice.oneIn(2)) layouts.push_back({G::GENERIC, type(), dice.between(1, 6), charts()});
  if (dice.oneIn(4)) std::swap(layouts.front(), layouts.back());
  return layouts;
}

inline void fillMesh(Mesh &mesh, const Shape &shape, const std::vector<Layout> &layouts, Dice &dice) {
  mesh.set_num_points(3 * shape.faces.size());
  for (uint32_t c = 0; c < mesh.num_points(); c += 3)
    mesh.AddFace({PointIndex(c), PointIndex(c + 1), PointIndex(c + 2)});
  for (const Layout &layout : layouts) {
    std::vector<std::pair<int, int>> keys;
    int run = dice.between(1, shape.faces.size() / 2 + 1);
    for (size_t face = 0; face < shape.faces.size(); face++)
      for (int vertex : shape.faces[face]) keys.push_back({vertex, face / run % layout.charts});
    addAttribute(mesh, shape, layout, keys, dice);
  }
  mesh.DeduplicatePointIds();
}

inline void fillCloud(PointCloud &cloud, const Shape &shape, const std::vector<Layout> &layouts,
                      Dice &dice) {
  std::vector<std::pair<int, int>> keys;
  for (size_t vertex = 0; vertex < shape.vertices.size(); vertex++)
    for (int copies = dice.oneIn(20) ? 4 : 1; copies > 0; copies--) keys.push_back({vertex, 0});
  cloud.set_num_points(keys.size());
  for (const Layout &layout : layouts) addAttribute(cloud, shape, layout, keys, dice);
}
