// glTF Transform's reader and writer, with Google's Draco and meshoptimizer's own codecs.
const {Logger, NodeIO} = require('@gltf-transform/core');
const {ALL_EXTENSIONS} = require('@gltf-transform/extensions');
const draco = require('draco3dgltf');

// import() does not look in NODE_PATH.
exports.load = (name) => import(require.resolve(name));

exports.newIo = async () => {
  const {MeshoptDecoder, MeshoptEncoder} = await exports.load('meshoptimizer');
  await Promise.all([MeshoptDecoder.ready, MeshoptEncoder.ready]);
  return new NodeIO()
      .setLogger(new Logger(Logger.Verbosity.ERROR))
      .registerExtensions(ALL_EXTENSIONS)
      .registerDependencies({
        'draco3d.decoder': await draco.createDecoderModule(),
        'draco3d.encoder': await draco.createEncoderModule(),
        'meshopt.decoder': MeshoptDecoder,
        'meshopt.encoder': MeshoptEncoder,
      });
};
