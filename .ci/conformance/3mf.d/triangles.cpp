// Prints the triangles of a 3MF file's build as lib3mf 1.8 reads them: nine coordinates, in metres.
#include <cstdio>
#include <vector>

#include "Model/COM/NMR_DLLInterfaces.h"

using namespace NMR;

static double metres;

static void printCorner(MODELMESHVERTEX vertex, const std::vector<MODELTRANSFORM> &transforms) {
  double p[3] = {vertex.m_fPosition[0], vertex.m_fPosition[1], vertex.m_fPosition[2]};
  for (auto t = transforms.rbegin(); t != transforms.rend(); ++t) {
    double x = p[0], y = p[1], z = p[2];
    for (int row = 0; row < 3; row++) {
      const FLOAT *m = t->m_fFields[row];
      p[row] = m[0] * x + m[1] * y + m[2] * z + m[3];
    }
  }
  printf("%.9g %.9g %.9g ", p[0] * metres, p[1] * metres, p[2] * metres);
}

static void printObject(PLib3MFModelObjectResource *object, std::vector<MODELTRANSFORM> transforms) {
  BOOL isMesh;
  DWORD count;
  lib3mf_object_ismeshobject(object, &isMesh);
  if (isMesh) {
    lib3mf_meshobject_gettrianglecount(object, &count);
    for (DWORD i = 0; i < count; i++) {
      MODELMESHTRIANGLE triangle;
      lib3mf_meshobject_gettriangle(object, i, &triangle);
      for (DWORD index : triangle.m_nIndices) {
        MODELMESHVERTEX vertex;
        lib3mf_meshobject_getvertex(object, index, &vertex);
        printCorner(vertex, transforms);
      }
      printf("\n");
    }
    return;
  }
  lib3mf_componentsobject_getcomponentcount(object, &count);
  transforms.emplace_back();
  for (DWORD i = 0; i < count; i++) {
    PLib3MFModelComponent *component;
    PLib3MFModelObjectResource *inner;
    lib3mf_componentsobject_getcomponent(object, i, &component);
    lib3mf_component_getobjectresource(component, &inner);
    lib3mf_component_gettransform(component, &transforms.back());
    printObject(inner, transforms);
  }
}

int main(int, char **argv) {
  PLib3MFModel *model;
  PLib3MFModelReader *reader;
  PLib3MFModelBuildItemIterator *items;
  lib3mf_createmodel(&model);
  lib3mf_model_queryreader(model, "3mf", &reader);
  if (lib3mf_reader_readfromfileutf8(reader, argv[1]) != LIB3MF_OK) return 1;
  DWORD unit;
  lib3mf_model_getunit(model, &unit);
  const double units[] = {1e-6, 1e-3, 1e-2, 0.0254, 0.3048, 1};
  metres = units[unit];
  lib3mf_model_getbuilditems(model, &items);
  for (BOOL more; lib3mf_builditemiterator_movenext(items, &more) == LIB3MF_OK && more;) {
    PLib3MFModelBuildItem *item;
    PLib3MFModelObjectResource *object;
    MODELTRANSFORM transform;
    lib3mf_builditemiterator_getcurrent(items, &item);
    lib3mf_builditem_getobjectresource(item, &object);
    lib3mf_builditem_getobjecttransform(item, &transform);
    printObject(object, {transform});
  }
}
