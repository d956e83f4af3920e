// node tube.cjs OUT.glb: writes the unit tests' model. It has two coloured tubes that a skin bends,
// one of which also has a morph target, and a cloud of points.
const {Document, NodeIO} = require('@gltf-transform/core');

const [RINGS, SIDES] = [5, 6];
const document = new Document();
const buffer = document.createBuffer();

const accessor = (type, array) => document.createAccessor().setType(type).setArray(array).setBuffer(buffer);

// Calls value(height from 0 to 1, cosine, sine, share of a turn) for each vertex.
const perVertex = (type, Type, value) => accessor(type, Type.from(
    Array.from({length: RINGS * SIDES}, (_, i) => {
      const turn = i % SIDES / SIDES;
      const angle = 2 * Math.PI * turn;
      return value(Math.floor(i / SIDES) / (RINGS - 1), Math.cos(angle), Math.sin(angle), turn);
    }).flat()));

const points = (x) => document.createPrimitive().setMode(0)
    .setAttribute('POSITION', perVertex('VEC3', Float32Array, (h, c, s) => [x + c / 4, 2 * h, s / 4]))
    .setAttribute('COLOR_0', perVertex('VEC4', Uint8Array, (h, c) => [255 * h, 128 + 99 * c, 40, 255])
        .setNormalized(true));

function tube(x) {
  const indices = [];
  for (let a = 0; a < (RINGS - 1) * SIDES; a++) {
    const b = a - a % SIDES + (a + 1) % SIDES;
    indices.push(a, a + SIDES, b, b, a + SIDES, b + SIDES);
  }
  return points(x).setMode(4)
      .setIndices(accessor('SCALAR', Uint16Array.from(indices)))
      .setAttribute('NORMAL', perVertex('VEC3', Float32Array, (h, c, s) => [c, 0, s]))
      .setAttribute('TEXCOORD_0', perVertex('VEC2', Float32Array, (h, c, s, turn) => [turn, h]))
      .setAttribute('JOINTS_0', perVertex('VEC4', Uint8Array, () => [0, 1, 0, 0]))
      .setAttribute('WEIGHTS_0', perVertex('VEC4', Float32Array, (h) => [1 - h, h, 0, 0]));
}

const tip = document.createNode('tip');
const root = document.createNode('root').addChild(tip);
const identity = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
const skin = document.createSkin().addJoint(root).addJoint(tip)
    .setInverseBindMatrices(accessor('MAT4', Float32Array.of(...identity, ...identity)));
const show = (name, primitive) => document.createNode(name).setMesh(document.createMesh().addPrimitive(primitive));
const bulge = document.createPrimitiveTarget()
    .setAttribute('POSITION', perVertex('VEC3', Float32Array, (h, c, s) => [c * h / 4, 0, s * h / 4]));
const morphed = show('morphed', tube(1).addTarget(bulge)).setSkin(skin);
document.createScene().addChild(root).addChild(show('bent', tube(0)).setSkin(skin)).addChild(morphed)
    .addChild(show('cloud', points(2)));

const animation = document.createAnimation();
function animate(node, property, type, values) {
  const sampler = document.createAnimationSampler()
      .setInput(accessor('SCALAR', Float32Array.of(0, 1))).setOutput(accessor(type, Float32Array.from(values)));
  animation.addSampler(sampler).addChannel(
      document.createAnimationChannel().setTargetNode(node).setTargetPath(property).setSampler(sampler));
}
animate(tip, 'rotation', 'VEC4', [0, 0, 0, 1, 0, 0, 0.6, 0.8]);
animate(morphed, 'weights', 'SCALAR', [0, 1]);

new NodeIO().write(process.argv[2], document);
