// Makes the report that the browser test opens: 1,000 scenes, with every outcome among them.

import { spawnSync } from "node:child_process";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";

export const SCENE_COUNT = 1000;
export const BULK_FAILURES = 300;
export const MARKUP_NAME = `<img src=x onerror="window.hacked=1">&amp;{{style}}'$(id)#%41.json`;
export const MARKUP_OBJECT = "</script><script>window.hacked=1</script><!--";
export const REVERSING_NAME = "a\u202eb\u200f\u{e0041}.json";
export const REVERSING_OBJECT = "c\u202ed\u2067";
export const HEBREW_PART = "\u05d3\u05dc\u05ea";

/** Two groups side by side over the square: six columns of "wheel", then two with a Hebrew name. */
const CAR = `v 0 0 0\nv 6 0 0\nv 6 8 0\nv 0 8 0\nv 8 0 0\nv 8 8 0\ng wheel\nf 1 2 3 4\ng ${HEBREW_PART}\nf 2 5 6 3\n`;

/** A 64x48 picture, one unit to a pixel, with an unlit square over columns 32-39 and rows 16-23. */
const square = (color, { name = "square", background = "#204060", width = 64, verify } = {}) => ({
  image: { width, height: 48, samples: 1, background },
  camera: { type: "orthographic", eye: [0, 0, 10], target: [0, 0, 0], height: 48 },
  objects: [{
    name,
    material: { shading: "unlit", baseColor: color },
    mesh: { positions: [0, 0, 0, 8, 0, 0, 8, 8, 0, 0, 8, 0], indices: [0, 1, 2, 0, 2, 3] },
  }],
  verify,
});

const car = (color) => ({
  ...square(color),
  objects: [{ name: "car", model: "../car.obj", material: { shading: "unlit", baseColor: color } }],
});

const stillLife = (ballX) => ({
  image: { width: 480, height: 270 },
  camera: { eye: [2.2, 2, 3.4], target: [0, 0.35, 0], fovY: 36 },
  ambient: [0.1, 0.1, 0.12],
  lights: [{ type: "directional", direction: [-1, -1.6, -0.4], intensity: 2.6 }],
  objects: [
    { name: "floor", shape: "plane", scale: 8, material: { baseColor: "#b9b4a8" } },
    { name: "crate", shape: "box", translate: [-0.8, 0.5, 0], material: { baseColor: "#3f74b5" } },
    { name: "ball", shape: "sphere", translate: [ballX, 0.5, 0.3], material: { baseColor: "#d2552f" } },
  ],
});

/** Each scene before and after a change; null where it does not exist. */
function history() {
  const scenes = new Map([
    ["still-life.json", [stillLife(0.7), stillLife(0.82)]],
    ["square.json", [square("#ff0000"), square("#f01020")]],
    ["translucent.json", [square("#ffffff", { background: "#c8643203" }), square("#ffffff", { background: "#c8643205" })]],
    ["tolerated.json", [square("#808080"), square("#818080", { verify: { toleranceLevels: 1 } })]],
    ["wider.json", [square("#00ff00"), square("#00ff00", { width: 80 })]],
    ["new.json", [null, square("#0000ff")]],
    ["gone.json", [square("#ffff00"), null]],
    ["broken.json", [null, { objects: [{ shape: "<b>bold</b>" }] }]],
    ["car.json", [car("#ff0000"), car("#00ff00")]],
    ["warned.json", [square("#808080"), square("#808080")]],
    ["strict.json", [square("#808080"), square("#808080")]],
    [REVERSING_NAME, [square("#ffffff"), square("#000000", { name: REVERSING_OBJECT })]],
    [MARKUP_NAME, [square("#ffffff"), square("#000000", { name: MARKUP_OBJECT })]],
  ]);
  // The orphan is not a scene.
  for (let i = 0; scenes.size < SCENE_COUNT + 1; i++) {
    scenes.set(`bulk/${String(i).padStart(3, "0")}.json`, [square("#808080"), square(i < BULK_FAILURES ? "#909090" : "#808080")]);
  }
  return scenes;
}

function writeScenes(folder, moment) {
  rmSync(join(folder, "scenes"), { recursive: true, force: true });
  for (const [name, versions] of history()) {
    const file = join(folder, "scenes", name);
    mkdirSync(dirname(file), { recursive: true });
    if (versions[moment]) writeFileSync(file, JSON.stringify(versions[moment]));
  }
}

/** Runs a shell command in which `rasterizer` is the program under test. */
export function shell(folder, command, expectedStatus) {
  const script = `rasterizer() { "$RASTERIZER" "$@"; }; ${command}`;
  const { status, stdout, stderr } = spawnSync("sh", ["-c", script], { cwd: folder, encoding: "utf8" });
  if (status !== expectedStatus) throw new Error(`${command} exited with ${status}:\n${stderr}`);
  return stdout;
}

/** Returns the page of a comparison between an array of floats and one of integers. */
export function makeArrayReport(folder) {
  shell(folder, `
    rasterizer render scenes/square.json -o square.png --depth depth.npy --ids ids.npy
    rasterizer diff depth.npy ids.npy --report 'the report/arrays'`, 1);
  return join(folder, "the report", "arrays", "index.html");
}

/** Gives a shard's results the warnings that a plain run and a strict one would have. */
function addWarnings(file) {
  const run = JSON.parse(readFileSync(file, "utf8"));
  for (const result of run.results) {
    if (result.name === "warned.json") result.warnings = ["<b>skin.png</b>: no such file"];
    if (result.name === "strict.json") Object.assign(result, { status: "failed", warnings: ["nothing was drawn", "alpha is ignored"] });
  }
  writeFileSync(file, JSON.stringify(run));
}

/** Returns the page of a report that was made in two shards and merged. */
export function makeReport(folder) {
  writeFileSync(join(folder, "car.obj"), CAR);
  writeScenes(folder, 0);
  shell(folder, "rasterizer verify scenes --golden goldens --update", 0);
  writeScenes(folder, 1);
  shell(folder, "for i in 1 2; do rasterizer verify scenes --golden goldens --shard $i/2 --report shards/$i; done; true", 0);
  for (const shard of ["1", "2"]) addWarnings(join(folder, "shards", shard, "results.json"));
  shell(folder, "rasterizer merge shards -o 'the report'", 2);
  rmSync(join(folder, "shards"), { recursive: true });
  return join(folder, "the report", "index.html");
}
