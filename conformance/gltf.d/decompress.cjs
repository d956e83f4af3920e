// node decompress.cjs MODEL OUT.gltf [MODEL OUT.gltf]...: decodes each model's Draco and meshopt data.
const {newIo} = require('./io.cjs');

// glTF Transform knows only the EXT name, but its decoder reads all that the KHR extension adds.
const renamed = (json) =>
  JSON.parse(JSON.stringify(json).replaceAll('"KHR_meshopt_compression"', '"EXT_meshopt_compression"'));

(async () => {
  const io = await newIo();
  for (let i = 2; i < process.argv.length; i += 2) {
    const {json, resources} = await io.readAsJSON(process.argv[i]);
    const document = await io.readJSON({json: renamed(json), resources});
    for (const used of document.getRoot().listExtensionsUsed()) {
      if (/draco|meshopt/.test(used.extensionName)) used.dispose();
    }
    await io.write(process.argv[i + 1], document);
  }
})();
