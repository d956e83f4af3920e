// node transcode.js PACKAGE OUT FILE...: encodes each mesh again with the copy of npm's draco3d in
// the folder PACKAGE. Release 1.1.0 writes bitstream 2.1. The input is decoded by a current
// release, in the folder that $DRACO3D names.
const fs = require('fs');
const path = require('path');

const [folder, out, ...files] = process.argv.slice(2);

function read(draco, file) {
  const bytes = fs.readFileSync(file);
  const buffer = new draco.DecoderBuffer();
  buffer.Init(new Int8Array(bytes), bytes.length);
  const decoder = new draco.Decoder();
  const mesh = new draco.Mesh();
  if (!decoder.DecodeBufferToMesh(buffer, mesh).ok()) return null;
  const list = (array) => Array.from({length: array.size()}, (_, i) => array.GetValue(i));
  const face = new draco.DracoInt32Array();
  const indices = [];
  for (let f = 0; f < mesh.num_faces(); f++) {
    decoder.GetFaceFromMesh(mesh, f, face);
    indices.push(...list(face));
  }
  const attributes = Array.from({length: mesh.num_attributes()}, (_, id) => {
    const attribute = decoder.GetAttribute(mesh, id);
    const values = new draco.DracoFloat32Array();
    decoder.GetAttributeFloatForAllPoints(mesh, attribute, values);
    return [attribute.attribute_type(), attribute.num_components(), list(values)];
  });
  return {points: mesh.num_points(), indices, attributes};
}

function write(draco, source, number) {
  const builder = new draco.MeshBuilder();
  const mesh = new draco.Mesh();
  builder.AddFacesToMesh(mesh, source.indices.length / 3, new Uint32Array(source.indices));
  const encoder = new draco.Encoder();
  for (const [kind, components, values] of source.attributes) {
    builder.AddFloatAttributeToMesh(mesh, kind, source.points, components, new Float32Array(values));
    encoder.SetAttributeQuantization(kind, 6 + (number + 3 * kind) % 9);
  }
  if (number % 5 == 0) {
    const metadata = new draco.Metadata();
    new draco.MetadataBuilder().AddStringEntry(metadata, 'name', 'x'.repeat(200));
    builder.AddMetadataToMesh(mesh, metadata);
  }
  encoder.SetSpeedOptions(number % 11, number % 11);
  const bytes = new draco.DracoInt8Array();
  const length = encoder.EncodeMeshToDracoBuffer(mesh, bytes);
  [encoder, mesh, builder].forEach((object) => draco.destroy(object));
  return Int8Array.from({length}, (_, i) => bytes.GetValue(i));
}

(async () => {
  const decoder = await require(path.resolve(process.env.DRACO3D)).createDecoderModule({});
  const encoder = require(path.resolve(folder)).createEncoderModule({});
  files.forEach((file, number) => {
    const source = read(decoder, file);
    const bytes = source ? write(encoder, source, number) : [];
    if (bytes.length > 0) {
      fs.writeFileSync(path.join(out, `npm-${bytes[5]}.${bytes[6]}-${number}.drc`), bytes);
    }
  });
})();
