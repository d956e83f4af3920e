// node decompress.cjs MODEL OUT.gltf [MODEL OUT.gltf]...: decodes each model's Draco and meshopt data.
const fs = require('node:fs');
const path = require('node:path');
const {newIo} = require('./io.cjs');

// glTF Transform knows only the EXT name, but its decoder reads all that the KHR extension adds.
const renamed = (json) =>
  JSON.parse(JSON.stringify(json).replaceAll('"KHR_meshopt_compression"', '"EXT_meshopt_compression"'));

// Its writer takes matrices apart and drops transforms that are nearly none, which can move an edge.
function restoreTransforms(twin, original) {
  twin.nodes?.forEach((node, i) => {
    for (const key of ['matrix', 'translation', 'rotation', 'scale']) node[key] = original.nodes[i][key];
  });
}

async function decompress(io, model, out) {
  const {json, resources} = await io.readAsJSON(model);
  const document = await io.readJSON({json: renamed(json), resources});
  for (const used of document.getRoot().listExtensionsUsed()) {
    if (/draco|meshopt/.test(used.extensionName)) used.dispose();
  }
  const twin = await io.writeJSON(document, {basename: path.parse(out).name});
  restoreTransforms(twin.json, json);
  for (const [uri, bytes] of Object.entries(twin.resources)) {
    const file = path.join(path.dirname(out), decodeURIComponent(uri));
    fs.mkdirSync(path.dirname(file), {recursive: true});
    fs.writeFileSync(file, bytes);
  }
  fs.writeFileSync(out, JSON.stringify(twin.json));
}

(async () => {
  const io = await newIo();
  for (let i = 2; i < process.argv.length; i += 2) {
    await decompress(io, process.argv[i], process.argv[i + 1])
        .catch((error) => console.log(`${process.argv[i]} has no twin: ${error.message}`));
  }
})();
