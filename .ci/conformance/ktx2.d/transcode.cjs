// Writes FILE.rgba, the Basis transcoder's RGBA32 output for the first image:  transcode.cjs FILE...
const {readFileSync, writeFileSync} = require('node:fs');
const path = require('node:path');

const RGBA32 = 13;
const folder = path.join(process.env.NODE_PATH, 'three/examples/jsm/libs/basis');
// three's package is of ES modules, and this script in it is not one.
const source = readFileSync(path.join(folder, 'basis_transcoder.js'), 'utf8');
const load = new Function('require', '__dirname', `${source}; return BASIS;`)(require, folder);

load({wasmBinary: readFileSync(path.join(folder, 'basis_transcoder.wasm'))}).then((basis) => {
  basis.initializeBasis();
  for (const name of process.argv.slice(2)) {
    const file = new basis.KTX2File(new Uint8Array(readFileSync(name)));
    if (!file.isValid() || !file.startTranscoding()) throw new Error(`${name} is refused`);
    const pixels = new Uint8Array(file.getImageTranscodedSizeInBytes(0, 0, 0, RGBA32));
    if (!file.transcodeImage(pixels, 0, 0, 0, RGBA32, 0, -1, -1)) throw new Error(`${name} is damaged`);
    writeFileSync(`${name}.rgba`, pixels);
    file.close();
    file.delete();
  }
});
