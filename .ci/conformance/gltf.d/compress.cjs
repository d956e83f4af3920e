// node compress.cjs OUT MODEL...: writes each model to OUT with its geometry compressed in many
// ways, and to OUT/plain as it is, with its images in files.
const fs = require('node:fs');
const path = require('node:path');
const {draco, meshopt, quantize, sparse, unpartition} = require('@gltf-transform/functions');
const {newIo, load} = require('./io.cjs');

const [out, ...models] = process.argv.slice(2);

const transforms = (encoder) => ({
  'draco': [draco()],
  'draco-sequential': [draco({method: 'sequential'})],
  'draco-smallest': [draco({encodeSpeed: 0, decodeSpeed: 0, quantizationVolume: 'scene'})],
  'draco-fastest': [draco({encodeSpeed: 10, decodeSpeed: 10, quantizePosition: 7, quantizeNormal: 4})],
  'draco-quantized': [quantize(), draco()],
  'draco-sparse': [sparse({ratio: 0.9}), draco()],
  'meshopt-medium': [meshopt({encoder, level: 'medium'})],
  'meshopt-high': [meshopt({encoder, level: 'high'})],
});

const PACKINGS = {
  'pack-ext': '-c -ce ext',
  'pack-ext-filters': '-cc -ce ext -vpf -vtf -vnf -mi',
  'pack-fallback': '-cf -vpn -kn',
  'pack-khr': '-cz -ce khr',
  'pack-khr-wide': '-cc -ce khr -vc 12 -vn 12 -ar 16 -gt -kv',
  'pack-khr-interleaved': '-c -ce khr -vi -noq',
};

async function attempt(file, write) {
  try {
    await write(path.join(out, file));
  } catch (error) {
    console.log(`${file} could not be made: ${error.message.trim()}`);
  }
}

(async () => {
  const io = await newIo();
  const {MeshoptEncoder} = await load('meshoptimizer');
  const {pack} = await load('gltfpack');
  const files = {read: fs.readFileSync, write: fs.writeFileSync};
  for (const [number, model] of models.entries()) {
    const name = `${number}-${path.parse(model).name.replace(/\W/g, '')}`;
    fs.mkdirSync(path.join(out, 'plain', name), {recursive: true});
    await io.write(path.join(out, 'plain', name, 'model.gltf'), await io.read(model));
    for (const [way, steps] of Object.entries(transforms(MeshoptEncoder))) {
      await attempt(`${name}-${way}.glb`,
          async (file) => io.write(file, await (await io.read(model)).transform(unpartition(), ...steps)));
    }
    for (const [way, options] of Object.entries(PACKINGS)) {
      await attempt(`${name}-${way}.glb`,
          (file) => pack(['-i', model, '-o', file, ...options.split(' ')], files));
    }
  }
})();
