// Draws panes on the canvas. All lengths are device pixels, so whole zooms stay crisp on any screen.

const GRID_FROM_ZOOM = 12;
const VALUES_FROM_ZOOM = 52;
const BACKDROP = "#2a2e35";
const MARKER = "#19d3ff";

/** The picture's pixel (x, y) is at the middle of each pane, and is `zoom` device pixels wide. */
class Camera {
  x = 0;
  y = 0;
  zoom = 1;

  origin(pane) {
    return {
      x: Math.round(pane.x + pane.width / 2 - this.x * this.zoom),
      y: Math.round(pane.y + pane.height / 2 - this.y * this.zoom),
    };
  }

  toPicture(pane, point) {
    const origin = this.origin(pane);
    return { x: (point.x - origin.x) / this.zoom, y: (point.y - origin.y) / this.zoom };
  }

  /** Returns the pixels of a picture that a pane shows, as [left, top, right, bottom). */
  visible(pane, { width, height }) {
    const from = this.toPicture(pane, pane);
    const to = this.toPicture(pane, { x: pane.x + pane.width, y: pane.y + pane.height });
    return [
      Math.max(0, Math.floor(from.x)), Math.max(0, Math.floor(from.y)),
      Math.min(width, Math.ceil(to.x)), Math.min(height, Math.ceil(to.y)),
    ];
  }
}

class Painter {
  constructor(canvas, camera) {
    this.context = canvas.getContext("2d");
    this.camera = camera;
    const tile = Object.assign(document.createElement("canvas"), { width: 16, height: 16 }).getContext("2d");
    tile.fillStyle = "#9a9a9a";
    tile.fillRect(0, 0, 16, 16);
    tile.fillStyle = "#707070";
    tile.fillRect(0, 0, 8, 8);
    tile.fillRect(8, 8, 8, 8);
    this.checkers = this.context.createPattern(tile.canvas, "repeat");
  }

  clear() {
    this.context.fillStyle = "#101216";
    this.context.fillRect(0, 0, this.context.canvas.width, this.context.canvas.height);
  }

  /** Runs `draw` so that it touches nothing outside `area`. */
  within(area, draw) {
    this.context.save();
    this.context.beginPath();
    this.context.rect(area.x, area.y, area.width, area.height);
    this.context.clip();
    draw();
    this.context.restore();
  }

  /** Draws a layer: {image, valuesAt(x, y)}, either of which may still be loading. */
  layer(pane, layer) {
    const { context, camera } = this;
    context.fillStyle = BACKDROP;
    context.fillRect(pane.x, pane.y, pane.width, pane.height);
    if (!layer.image) return;
    const [left, top, right, bottom] = camera.visible(pane, layer.image);
    if (right <= left || bottom <= top) return;
    const area = this.screenArea(pane, [left, top, right - left, bottom - top]);
    context.fillStyle = this.checkers;
    context.fillRect(...area);
    context.imageSmoothingEnabled = camera.zoom < 1;
    context.imageSmoothingQuality = "high";
    context.drawImage(layer.image, left, top, right - left, bottom - top, ...area);
    if (camera.zoom >= GRID_FROM_ZOOM * devicePixelRatio) this.grid(area);
    if (camera.zoom >= VALUES_FROM_ZOOM * devicePixelRatio) {
      for (let y = top; y < bottom; y++) {
        for (let x = left; x < right; x++) this.values(this.screenArea(pane, [x, y, 1, 1]), layer.valuesAt(x, y));
      }
    }
  }

  screenArea(pane, [x, y, width, height]) {
    const { zoom } = this.camera;
    const origin = this.camera.origin(pane);
    return [origin.x + x * zoom, origin.y + y * zoom, width * zoom, height * zoom];
  }

  grid([x, y, width, height]) {
    const { context, camera } = this;
    context.fillStyle = "rgb(128 128 128 / 0.35)";
    for (let at = 0; at <= width; at += camera.zoom) context.fillRect(x + at, y, 1, height);
    for (let at = 0; at <= height; at += camera.zoom) context.fillRect(x, y + at, width, 1);
  }

  /** Writes {lines, light} in a pixel's cell, where `light` says that the cell is bright. */
  values([x, y, side], values) {
    if (!values) return;
    const { context } = this;
    const size = Math.min(side / 5.4, 14 * devicePixelRatio);
    context.font = `${size}px ui-monospace, Menlo, Consolas, monospace`;
    context.textAlign = "center";
    context.textBaseline = "middle";
    context.fillStyle = values.light ? "#000" : "#fff";
    values.lines.forEach((line, row) => {
      context.fillText(line, x + side / 2, y + side / 2 + (row - (values.lines.length - 1) / 2) * size * 1.15);
    });
  }

  /** Rings a rectangle of pixels from outside, so that it hides none of them. */
  outline(pane, rectangle, { color = MARKER, margin = 1, dashed = false } = {}) {
    const { context } = this;
    const [x, y, width, height] = this.screenArea(pane, rectangle);
    const gap = margin * devicePixelRatio;
    context.strokeStyle = color;
    context.lineWidth = (dashed ? 1 : 2) * devicePixelRatio;
    context.setLineDash(dashed ? [4 * devicePixelRatio] : []);
    context.strokeRect(x - gap, y - gap, width + 2 * gap, height + 2 * gap);
  }

  label(pane, text, atRight = false) {
    const { context } = this;
    const unit = devicePixelRatio;
    context.font = `600 ${12 * unit}px system-ui, sans-serif`;
    context.textAlign = "left";
    context.textBaseline = "middle";
    const width = context.measureText(text).width + 16 * unit;
    const x = atRight ? pane.x + pane.width - width - 8 * unit : pane.x + 8 * unit;
    context.fillStyle = "rgb(0 0 0 / 0.72)";
    context.fillRect(x, pane.y + 8 * unit, width, 22 * unit);
    context.fillStyle = "#fff";
    context.fillText(text, x + 8 * unit, pane.y + 19.5 * unit);
  }

  divider(pane, x) {
    const { context } = this;
    const unit = devicePixelRatio;
    context.fillStyle = MARKER;
    context.fillRect(x - unit, pane.y, 2 * unit, pane.height);
    context.beginPath();
    context.arc(x, pane.y + pane.height - 28 * unit, 9 * unit, 0, 2 * Math.PI);
    context.fill();
  }
}
