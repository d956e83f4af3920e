// Prints meshopt streams with what meshoptimizer decodes them to:  cases.cjs few | many | FILE.glb
// A line is: mode, filter, count, stride, the stream in Base64, the SHA-256 of the result.
const {createHash} = require('node:crypto');
const {readFileSync} = require('node:fs');

let encoder, decoder;
let seed = 1;
const random = () => (seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32;
const below = (n) => Math.floor(random() * n);
const pick = (list) => list[below(list.length)];
const bytesOf = (array) => new Uint8Array(array.buffer);

function print(mode, filter, count, stride, stream) {
  const result = new Uint8Array(count * stride);
  decoder.decodeGltfBuffer(result, count, stride, stream, mode, filter);
  const hash = createHash('sha256').update(result).digest('hex');
  console.log(mode, filter, count, stride, Buffer.from(stream).toString('base64'), hash);
}

// Each four-byte channel gets a kind of data that favours one of the encoder's choices.
function attributes(count, stride) {
  const view = new DataView(new ArrayBuffer(count * stride));
  for (let at = 0; at < stride; at += 4) {
    const kind = below(6), step = 2 ** below(12), shift = below(24);
    let value = below(2 ** 32);
    for (let i = 0; i < count; i++) {
      if (kind === 1) value = below(2 ** 32);
      if (kind === 2) value += below(step) + 65536 * below(step);
      if (kind === 3) value ^= below(256) << shift;
      if (kind === 4 && below(9) === 0) value += below(step);
      view.setUint32(i * stride + at, value, true);
      if (kind === 5) view.setFloat32(i * stride + at, step * Math.sin(i / 40), true);
    }
  }
  return new Uint8Array(view.buffer);
}

function unitVectors(count, dimensions) {
  const vectors = new Float32Array(4 * count);
  for (let i = 0; i < count; i++) {
    const v = [0, 0, 0, 0].map(() => (below(8) ? 2 * random() - 1 : 0));
    const length = Math.hypot(...v.slice(0, dimensions)) || (v[0] = 1);
    vectors.set(v.map((c, axis) => (axis < dimensions ? c / length : Math.sign(c))), 4 * i);
  }
  return vectors;
}

function filters(count, bits) {
  const filtered = (filter, stride, data) => print('ATTRIBUTES', filter, count, stride,
      encoder.encodeVertexBufferLevel(data, count, stride, 2, below(2)));
  for (const stride of bits <= 8 ? [4, 8] : [8]) {
    filtered('OCTAHEDRAL', stride, encoder.encodeFilterOct(unitVectors(count, 3), count, stride, bits));
    const colors = Float32Array.from({length: 4 * count}, () => (below(8) ? random() : below(2)));
    filtered('COLOR', stride, encoder.encodeFilterColor(colors, count, stride, bits));
  }
  filtered('QUATERNION', 8, encoder.encodeFilterQuat(unitVectors(count, 4), count, 8, Math.max(bits, 4)));
  const floats = Float32Array.from({length: 3 * count}, () => (random() - 0.5) * 2 ** (below(60) - 30));
  const sharing = pick(['Separate', 'SharedVector', 'SharedComponent', 'Clamped']);
  filtered('EXPONENTIAL', 12, encoder.encodeFilterExp(floats, count, 12, bits + below(9), sharing));
}

// A grid in rows, optimized for the vertex cache or for size, or with stray corners; then again.
function grid(side, order, largest) {
  const list = [];
  for (let v = 0; v < side * side; v++) list.push(v, v + 1, v + side, v + side, v + 1, v + side + 1);
  const indices = Uint32Array.from(list, (v) => (order === 3 && below(6) === 0 ? below(largest) : v));
  if (order === 1 || order === 2) encoder.reorderMesh(indices, true, order === 2);
  return Uint32Array.from([...indices, ...indices.slice(0, 30)]);
}

function meshes(side, order) {
  const stride = pick([2, 4]);
  const indices = grid(side, order, stride === 2 ? 2 ** 16 : 2 ** 30), count = indices.length;
  print('TRIANGLES', 'NONE', count, stride, encoder.encodeIndexBuffer(bytesOf(indices), count, 4));
  print('INDICES', 'NONE', count, stride, encoder.encodeIndexSequence(bytesOf(indices), count, 4));
}

// Today's encoder never writes version 0, nor every code, so these streams are made code by code.
function triangleCodes(triangles, version) {
  const codes = [], data = [];
  const varint = () => {
    for (let more = below(5); more > 0; more--) data.push(128 + below(128));
    data.push(below(16));
  };
  for (let i = 0; i < triangles; i++) {
    const code = i < 16 ? 0xff : pick([below(256), below(256), 0xf0 + below(16)]);
    codes.push(code);
    if (code >= 0xfe) {
      const corners = i < 16 ? 0xff : pick([0, below(256), below(256), below(256)]);
      data.push(corners);
      for (const corner of [code & 15, corners >> 4, corners & 15]) if (corner === 15) varint();
    } else if (code < 0xf0 && (code & 15) === 15) {
      varint();
    }
  }
  const table = Array.from({length: 16}, (_, i) => (i < 14 ? 16 * below(15) + below(15) : 0));
  print('TRIANGLES', 'NONE', 3 * triangles, pick([2, 4]),
      Uint8Array.from([0xe0 + version, ...codes, ...data, ...table]));
}

function vertices(count, stride, level, version) {
  print('ATTRIBUTES', 'NONE', count, stride,
      encoder.encodeVertexBufferLevel(attributes(count, stride), count, stride, level, version));
}

function few() {
  for (const version of [0, 1]) {
    for (const [count, stride] of [[1, 4], [17, 12], [300, 24], [40, 256]]) vertices(count, stride, 3, version);
    triangleCodes(300, version);
  }
  for (const bits of [5, 8, 12, 16]) filters(60, bits);
  for (let order = 0; order < 4; order++) meshes(8, order);
}

function many() {
  for (let stride = 4; stride <= 256; stride += 4) {
    for (const count of [1, 15, 16, 17, 255, 256, 257, 1 + below(1500)]) {
      vertices(count, stride, 2, 0);
      for (let level = 0; level <= 3; level++) vertices(count, stride, level, 1);
    }
  }
  for (let bits = 2; bits <= 16; bits++) for (const count of [1, 7, 300, 40000]) filters(count, bits);
  for (let i = 0; i < 400; i++) {
    meshes(1 + below(60), i % 4);
    triangleCodes(16 + below(2000), i % 2);
  }
}

function bufferViews(file) {
  const glb = readFileSync(file), jsonEnd = 20 + glb.readUInt32LE(12);
  for (const {extensions} of JSON.parse(glb.subarray(20, jsonEnd)).bufferViews) {
    const view = extensions?.EXT_meshopt_compression ?? extensions?.KHR_meshopt_compression;
    if (!view) continue;
    const start = jsonEnd + 8 + (view.byteOffset ?? 0);
    print(view.mode, view.filter ?? 'NONE', view.count, view.byteStride, glb.subarray(start, start + view.byteLength));
  }
}

import(require.resolve('meshoptimizer')).then(async (library) => {
  ({MeshoptEncoder: encoder, MeshoptDecoder: decoder} = library);
  await Promise.all([encoder.ready, decoder.ready]);
  (({few, many})[process.argv[2]] ?? bufferViews)(process.argv[2]);
});
