// Exact pixel values. A page opened from disk may not read an image's pixels, and a canvas would
// round translucent ones anyway, so each result's PNGs come again as a script and are decoded here.

const pixelRequests = new Map();

/** Called by a result's pixels.js. */
function receivePixels(message) {
  pixelRequests.get(message.url)?.(message);
  pixelRequests.delete(message.url);
}

/** Resolves to {golden, actual}, each a Raster or null. */
async function loadPixels(url) {
  const script = document.createElement("script");
  const message = await new Promise((resolve, reject) => {
    pixelRequests.set(url, resolve);
    script.onerror = () => reject(new Error(`${url} is missing`));
    script.src = url;
    document.head.append(script);
  }).finally(() => script.remove());
  const decode = (base64) => (base64 ? decodePng(bytesOf(base64)) : null);
  const [golden, actual] = await Promise.all([decode(message.golden), decode(message.actual)]);
  return { golden, actual };
}

function bytesOf(base64) {
  const text = atob(base64);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  return bytes;
}

/** Rows of RGB or RGBA as a PNG stores them: each starts with its filter's byte. */
class Raster {
  constructor(width, height, channels, bytes) {
    Object.assign(this, { width, height, channels, bytes, stride: 1 + width * channels });
  }

  offset(x, y) {
    return y * this.stride + 1 + x * this.channels;
  }

  alphaAt(offset) {
    return this.channels === 4 ? this.bytes[offset + 3] : 255;
  }

  /** Returns [r, g, b, a], or null outside the picture. */
  at(x, y) {
    if (x < 0 || y < 0 || x >= this.width || y >= this.height) return null;
    const offset = this.offset(x, y);
    return [...this.bytes.subarray(offset, offset + 3), this.alphaAt(offset)];
  }
}

/** Decodes the report's own PNGs, which are 8-bit RGB or RGBA and not interlaced. */
async function decodePng(file) {
  const view = new DataView(file.buffer);
  const IDAT = 0x49444154;
  const parts = [];
  for (let at = 8; at < file.length; at += view.getUint32(at) + 12) {
    if (view.getUint32(at + 4) === IDAT) parts.push(file.subarray(at + 8, at + 8 + view.getUint32(at)));
  }
  const stream = new Blob(parts).stream().pipeThrough(new DecompressionStream("deflate"));
  const bytes = new Uint8Array(await new Response(stream).arrayBuffer());
  const raster = new Raster(view.getUint32(16), view.getUint32(20), file[25] === 6 ? 4 : 3, bytes);
  for (let y = 0; y < raster.height; y++) unfilterRow(raster, y);
  return raster;
}

function unfilterRow({ bytes, stride, channels }, y) {
  const filter = bytes[y * stride];
  const start = y * stride + 1;
  for (let at = start; at < start + stride - 1; at++) {
    const hasLeft = at - start >= channels;
    const left = hasLeft ? bytes[at - channels] : 0;
    const up = y > 0 ? bytes[at - stride] : 0;
    if (filter === 1) bytes[at] += left;
    else if (filter === 2) bytes[at] += up;
    else if (filter === 3) bytes[at] += (left + up) >> 1;
    else if (filter === 4) bytes[at] += paeth(left, up, hasLeft && y > 0 ? bytes[at - stride - channels] : 0);
  }
}

function paeth(left, up, corner) {
  const fromLeft = Math.abs(up - corner);
  const fromUp = Math.abs(left - corner);
  const fromCorner = Math.abs(left + up - 2 * corner);
  if (fromLeft <= fromUp && fromLeft <= fromCorner) return left;
  return fromUp <= fromCorner ? up : corner;
}

/** Returns each pixel's largest channel difference, with the greatest of them and its place. */
function levelsBetween(golden, actual) {
  const { width, height } = actual;
  const levels = new Uint8Array(width * height);
  let worst = 0;
  for (let y = 0, index = 0; y < height; y++) {
    for (let x = 0; x < width; x++, index++) {
      const a = golden.offset(x, y);
      const b = actual.offset(x, y);
      let most = Math.abs(golden.alphaAt(a) - actual.alphaAt(b));
      for (let c = 0; c < 3; c++) most = Math.max(most, Math.abs(golden.bytes[a + c] - actual.bytes[b + c]));
      levels[index] = most;
      if (most > levels[worst]) worst = index;
    }
  }
  return { levels, most: levels[worst], worst: { x: worst % width, y: Math.floor(worst / width) } };
}

const HEAT_STOPS = [[96, 60, 220], [214, 56, 150], [255, 140, 40], [255, 250, 170]];

function heatColor(share) {
  const place = share * (HEAT_STOPS.length - 1);
  const stop = Math.min(Math.floor(place), HEAT_STOPS.length - 2);
  return HEAT_STOPS[stop].map((from, c) => from + (HEAT_STOPS[stop + 1][c] - from) * (place - stop));
}

/** Paints the changes over a dim copy of the picture, scaled so that the worst is the brightest. */
function heatMap(actual, { levels, most }) {
  const colors = Array.from({ length: most + 1 }, (_, level) => heatColor(most > 1 ? Math.max(0, level - 1) / (most - 1) : 1));
  const image = new ImageData(actual.width, actual.height);
  for (let y = 0, index = 0; y < actual.height; y++) {
    for (let x = 0; x < actual.width; x++, index++) {
      const offset = actual.offset(x, y);
      const dim = (actual.bytes[offset + 1] * actual.alphaAt(offset)) / 800;
      for (let c = 0; c < 3; c++) image.data[4 * index + c] = levels[index] ? colors[levels[index]][c] : dim;
      image.data[4 * index + 3] = 255;
    }
  }
  const canvas = Object.assign(document.createElement("canvas"), { width: actual.width, height: actual.height });
  canvas.getContext("2d").putImageData(image, 0, 0);
  return canvas;
}
