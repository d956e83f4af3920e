// The picture viewer: its modes, zooming and panning, and the pixel under the pointer.

const ZOOMS = [1 / 64, 1 / 32, 1 / 16, 1 / 8, 1 / 4, 1 / 3, 1 / 2, 2 / 3, 1, 2, 3, 4, 6, 8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256];
const BLINK_MILLIS = 500;
const WHEEL_PER_STEP = 50;
const LAYER_TITLES = { golden: "Golden", actual: "Actual", diff: "Diff", heat: "Heat map" };

const clamp = (value, least, most) => Math.min(Math.max(value, least), most);

/** One result's pictures, which arrive one by one. */
class Pictures {
  images = {};
  rasters = null;
  changes = null;
  problem = null;

  constructor(result, onLoad) {
    const { pixels, ...urls } = result.pictures;
    const sizes = [result.goldenSize, result.actualSize].filter(Boolean);
    this.width = Math.max(...sizes.map((size) => size[0]));
    this.height = Math.max(...sizes.map((size) => size[1]));
    this.kinds = Object.keys(urls);
    this.bounds = result.bounds;
    const fail = (problem) => {
      this.problem = problem;
      onLoad();
    };
    for (const [kind, url] of Object.entries(urls)) {
      const image = new Image();
      image.onload = () => {
        this.images[kind] = image;
        onLoad();
      };
      image.onerror = () => fail(`${url} is missing`);
      image.src = url;
    }
    // Decoding is put off a moment, so that holding a key down skims the list without it.
    this.pending = new Promise((resolve) => (this.timer = setTimeout(resolve, 80)))
      .then(() => loadPixels(pixels))
      .then((rasters) => {
        this.rasters = rasters;
        if (this.has("diff")) this.changes = levelsBetween(rasters.golden, rasters.actual);
        onLoad();
      })
      .catch((error) => fail(`No pixel values: ${error.message}`));
  }

  dispose() {
    clearTimeout(this.timer);
  }

  has(kind) {
    return this.kinds.includes(kind);
  }

  layer(kind) {
    if (kind === "heat" && this.changes) this.images.heat ??= heatMap(this.rasters.actual, this.changes);
    const valuesAt = kind === "golden" || kind === "actual" ? this.colorAt : this.changeAt;
    return { image: this.images[kind], valuesAt: (x, y) => valuesAt.call(this, kind, x, y) };
  }

  colorAt(kind, x, y) {
    const rgba = this.rasters?.[kind].at(x, y);
    if (!rgba) return null;
    const alpha = rgba[3] / 255;
    const luma = (0.3 * rgba[0] + 0.59 * rgba[1] + 0.11 * rgba[2]) * alpha + 133 * (1 - alpha);
    return { lines: rgba.map((level, c) => `${"RGBA"[c]} ${String(level).padStart(3)}`), light: luma > 128 };
  }

  changeAt(kind, x, y) {
    const level = this.changes?.levels[y * this.width + x];
    if (!level) return null;
    return { lines: [`\u0394 ${level}`], light: kind === "heat" ? level > this.changes.most / 2 : level < 64 };
  }
}

class Viewer {
  camera = new Camera();
  pictures = null;
  chosenMode = "side";
  fitted = true;
  swipe = 0.5;
  blinking = !matchMedia("(prefers-reduced-motion: reduce)").matches;
  blinkKind = "golden";
  probe = null;
  wheel = 0;

  /** `onDraw` is called after each drawing, to keep the controls in step. */
  constructor(canvas, onDraw) {
    this.canvas = canvas;
    this.onDraw = onDraw;
    this.painter = new Painter(canvas, this.camera);
    new ResizeObserver(() => this.draw()).observe(canvas);
    canvas.addEventListener("pointerdown", (event) => this.press(event));
    canvas.addEventListener("pointermove", (event) => this.move(event));
    canvas.addEventListener("lostpointercapture", () => (this.drag = null));
    canvas.addEventListener("wheel", (event) => this.turnWheel(event), { passive: false });
    canvas.addEventListener("dblclick", (event) => this.stepZoom(4, this.pointOf(event)));
    setInterval(() => {
      if (this.pictures && this.mode === "blink" && this.blinking) this.showInBlink(this.blinkKind === "golden" ? "actual" : "golden");
    }, BLINK_MILLIS);
  }

  show(result) {
    this.pictures?.dispose();
    this.pictures = result?.pictures ? new Pictures(result, () => this.draw()) : null;
    this.probe = null;
    this.fit();
  }

  offers(mode) {
    if (mode === "swipe" || mode === "blink") return this.pictures.has("golden") && this.pictures.has("actual");
    return mode === "side" || this.pictures.has("diff");
  }

  /** The chosen mode is kept through results that cannot be shown in it. */
  get mode() {
    return this.offers(this.chosenMode) ? this.chosenMode : "side";
  }

  setMode(mode) {
    this.chosenMode = mode;
    this.draw();
  }

  /** Returns the panes, in whichever grid shows the pictures largest. */
  panes() {
    const kinds = this.mode === "side" ? this.pictures.kinds : [this.mode === "blink" ? this.blinkKind : this.mode];
    const gap = Math.round(2 * devicePixelRatio);
    const grids = kinds.map((_, index) => {
      const columns = kinds.length - index;
      const rows = Math.ceil(kinds.length / columns);
      const width = Math.floor((this.canvas.width - gap * (columns - 1)) / columns);
      const height = Math.floor((this.canvas.height - gap * (rows - 1)) / rows);
      // A grid with a spare cell has to be clearly better to be worth it; the heat map fills that.
      const worth = columns * rows > kinds.length ? 0.75 : 1;
      return { columns, rows, width, height, score: worth * Math.min(width / this.pictures.width, height / this.pictures.height) };
    });
    const { columns, rows, width, height } = grids.reduce((best, grid) => (grid.score > best.score ? grid : best));
    return [...kinds, "heat"].slice(0, columns * rows).map((kind, index) => ({
      kind, width, height, x: (index % columns) * (width + gap), y: Math.floor(index / columns) * (height + gap),
    }));
  }

  draw() {
    if (!this.pictures) return;
    const box = this.canvas.getBoundingClientRect();
    const width = Math.max(1, Math.round(box.width * devicePixelRatio));
    const height = Math.max(1, Math.round(box.height * devicePixelRatio));
    if (width !== this.canvas.width || height !== this.canvas.height) Object.assign(this.canvas, { width, height });
    if (this.fitted) this.aimAt([0, 0, this.pictures.width, this.pictures.height], 1);
    this.painter.clear();
    for (const pane of this.panes()) this.painter.within(pane, () => this.drawPane(pane));
    this.onDraw(this);
  }

  drawPane(pane) {
    const { painter, pictures, probe } = this;
    if (pane.kind === "swipe") {
      const split = Math.round(pane.width * this.swipe);
      painter.layer(pane, pictures.layer("actual"));
      painter.within({ ...pane, width: split }, () => painter.layer(pane, pictures.layer("golden")));
      painter.divider(pane, split);
    } else {
      painter.layer(pane, pictures.layer(pane.kind));
    }
    // A few changed pixels would be lost in a large picture without a ring round them.
    if (pictures.bounds && (pane.kind === "diff" || pane.kind === "heat")) {
      painter.outline(pane, pictures.bounds, { color: pane.kind === "diff" ? "#0b62d6" : MARKER, margin: 5.5, dashed: true });
    }
    if (probe && this.camera.zoom >= 4) painter.outline(pane, [probe.x, probe.y, 1, 1]);
    painter.label(pane, LAYER_TITLES[pane.kind === "swipe" ? "golden" : pane.kind]);
    if (pane.kind === "swipe") painter.label(pane, LAYER_TITLES.actual, true);
  }

  /** Centres a rectangle and lets it fill a share of a pane; magnifications are whole numbers. */
  aimAt([x, y, width, height], share, mostZoom = 64 * devicePixelRatio) {
    const [pane] = this.panes();
    const zoom = Math.min(share * Math.min(pane.width / width, pane.height / height), mostZoom);
    Object.assign(this.camera, { x: x + width / 2, y: y + height / 2, zoom: zoom >= 1 ? Math.floor(zoom) : zoom });
  }

  fit() {
    this.fitted = true;
    this.draw();
  }

  frame(rectangle) {
    if (!rectangle) return;
    this.fitted = false;
    this.aimAt(rectangle, 0.9);
    this.draw();
  }

  async frameWorstPixel() {
    const { pictures } = this;
    await pictures.pending;
    if (pictures !== this.pictures || !pictures.changes) return;
    this.probe = pictures.changes.worst;
    this.frame([this.probe.x, this.probe.y, 1, 1]);
  }

  stepZoom(steps, point) {
    const { zoom } = this.camera;
    const onward = steps > 0 ? ZOOMS.filter((each) => each > zoom) : ZOOMS.filter((each) => each < zoom).reverse();
    this.setZoom(onward[Math.min(Math.abs(steps), onward.length) - 1] ?? zoom, point);
  }

  /** Zooms about a point of the canvas, or else about the middle. */
  setZoom(zoom, point) {
    const { camera } = this;
    const fixed = point ? camera.toPicture(this.paneAt(point), point) : camera;
    const kept = camera.zoom / zoom;
    camera.zoom = zoom;
    this.panTo(fixed.x + (camera.x - fixed.x) * kept, fixed.y + (camera.y - fixed.y) * kept);
  }

  panTo(x, y) {
    this.fitted = false;
    this.camera.x = clamp(x, 0, this.pictures.width);
    this.camera.y = clamp(y, 0, this.pictures.height);
    this.draw();
  }

  moveProbe(across, down) {
    const from = this.probe ?? { x: Math.floor(this.camera.x), y: Math.floor(this.camera.y) };
    this.probe = { x: clamp(from.x + across, 0, this.pictures.width - 1), y: clamp(from.y + down, 0, this.pictures.height - 1) };
    if (this.fitted) this.draw();
    else this.panTo(this.probe.x + 0.5, this.probe.y + 0.5);
  }

  /** What the left and right keys do: `direction` is -1 or 1. */
  nudge(direction) {
    if (this.mode === "blink") {
      this.blinking = false;
      this.showInBlink(direction < 0 ? "golden" : "actual");
    } else if (this.mode === "swipe") {
      this.swipe = clamp(this.swipe + direction / 20, 0, 1);
      this.draw();
    }
  }

  showInBlink(kind) {
    this.blinkKind = kind;
    this.draw();
  }

  pointOf(event) {
    const box = this.canvas.getBoundingClientRect();
    return { x: (event.clientX - box.left) * devicePixelRatio, y: (event.clientY - box.top) * devicePixelRatio };
  }

  paneAt({ x, y }) {
    return this.panes().findLast((pane) => x >= pane.x && y >= pane.y) ?? this.panes()[0];
  }

  /** While the whole picture shows there is nothing to pan, so any drag moves the divider. */
  grabsDivider(point) {
    return this.mode === "swipe" && (this.fitted || Math.abs(point.x - this.swipe * this.canvas.width) < 14 * devicePixelRatio);
  }

  press(event) {
    if (event.button !== 0) return;
    const point = this.pointOf(event);
    this.canvas.setPointerCapture(event.pointerId);
    this.drag = { point, x: this.camera.x, y: this.camera.y, divider: this.grabsDivider(point) };
    this.move(event);
  }

  move(event) {
    const { camera, drag, pictures } = this;
    const point = this.pointOf(event);
    this.canvas.style.cursor = drag?.divider || this.grabsDivider(point) ? "ew-resize" : "";
    if (drag?.divider) {
      this.swipe = clamp(point.x / this.canvas.width, 0, 1);
    } else if (drag && (point.x !== drag.point.x || point.y !== drag.point.y)) {
      this.panTo(drag.x - (point.x - drag.point.x) / camera.zoom, drag.y - (point.y - drag.point.y) / camera.zoom);
      return;
    }
    const { x, y } = camera.toPicture(this.paneAt(point), point);
    const inside = x >= 0 && y >= 0 && x < pictures.width && y < pictures.height;
    this.probe = inside ? { x: Math.floor(x), y: Math.floor(y) } : null;
    this.draw();
  }

  /** A touchpad sends many small turns, which are added up to whole steps. */
  turnWheel(event) {
    event.preventDefault();
    this.wheel += event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? event.deltaY : event.deltaY * WHEEL_PER_STEP;
    if (Math.abs(this.wheel) < WHEEL_PER_STEP) return;
    this.stepZoom(-Math.sign(this.wheel), this.pointOf(event));
    this.wheel = 0;
  }
}
