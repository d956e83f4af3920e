// Puts the page together, and binds its buttons and keys.

const run = JSON.parse(byId("results").textContent);
byId("plain").remove();
byId("app").hidden = false;

const viewer = new Viewer(byId("canvas"), showControls);
const list = new ResultList(run.results, (result) => {
  showDetails(result, viewer);
  viewer.show(result);
  rememberInAddress(result);
});

/** Lets a link name a result. Browsers limit how often the address may change, hence the delay. */
function rememberInAddress(result) {
  clearTimeout(rememberInAddress.timer);
  if (!result) return;
  const hash = `#${new URLSearchParams({ name: result.name })}`;
  rememberInAddress.timer = setTimeout(() => history.replaceState(null, "", hash), 200);
}

function selectFromAddress() {
  list.selectNamed(new URLSearchParams(location.hash.slice(1)).get("name"));
}

/** The clipboard's own interface is not offered to pages served over plain HTTP. */
async function copy(text, button) {
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    const field = document.body.appendChild(element("textarea", { value: text }));
    field.select();
    const copied = document.execCommand("copy");
    field.remove();
    if (!copied) return;
  }
  button.dataset.title ??= button.textContent;
  button.textContent = "Copied";
  setTimeout(() => (button.textContent = button.dataset.title), 1200);
}

function copyAcceptCommand() {
  const command = list.selected?.result.accept;
  if (command) copy(command, byId("copy"));
}

const PAGE_KEYS = {
  j: () => list.step(1),
  k: () => list.step(-1),
  ArrowDown: () => list.step(1),
  ArrowUp: () => list.step(-1),
  PageDown: () => list.step(10),
  PageUp: () => list.step(-10),
  Home: () => list.step(-Infinity),
  End: () => list.step(Infinity),
  "/": () => byId("filter").select(),
  "?": () => byId("help").showModal(),
  c: copyAcceptCommand,
};

const VIEWER_KEYS = {
  ...Object.fromEntries([...byId("modes").children].map((button) => [button.title, () => viewer.setMode(button.dataset.mode)])),
  "+": () => viewer.stepZoom(1),
  "=": () => viewer.stepZoom(1),
  "-": () => viewer.stepZoom(-1),
  0: () => viewer.fit(),
  a: () => viewer.setZoom(1),
  z: () => viewer.frame(viewer.pictures.bounds),
  w: () => viewer.frameWorstPixel(),
  b: () => {
    viewer.blinking = !viewer.blinking;
    viewer.draw();
  },
  ArrowLeft: () => viewer.nudge(-1),
  ArrowRight: () => viewer.nudge(1),
  ShiftArrowLeft: () => viewer.moveProbe(-1, 0),
  ShiftArrowRight: () => viewer.moveProbe(1, 0),
  ShiftArrowUp: () => viewer.moveProbe(0, -1),
  ShiftArrowDown: () => viewer.moveProbe(0, 1),
};

const FILTER_KEYS = {
  ArrowDown: PAGE_KEYS.ArrowDown,
  ArrowUp: PAGE_KEYS.ArrowUp,
  Enter: () => byId("filter").blur(),
  Escape: () => {
    byId("filter").value = "";
    byId("filter").blur();
    list.filter();
  },
};

function actionFor(event) {
  if (event.ctrlKey || event.metaKey || event.altKey || event.isComposing || byId("help").open) return null;
  if (event.target === byId("filter")) return FILTER_KEYS[event.key];
  const key = event.shiftKey && event.key.startsWith("Arrow") ? `Shift${event.key}` : event.key;
  return PAGE_KEYS[key] ?? (viewer.pictures && VIEWER_KEYS[key]);
}

document.addEventListener("keydown", (event) => {
  const action = actionFor(event);
  if (!action) return;
  event.preventDefault();
  action();
});

const BUTTONS = {
  "zoom-in": VIEWER_KEYS["+"],
  "zoom-out": VIEWER_KEYS["-"],
  zoom: VIEWER_KEYS.a,
  fit: VIEWER_KEYS[0],
  "frame-change": VIEWER_KEYS.z,
  worst: VIEWER_KEYS.w,
  copy: copyAcceptCommand,
  "show-help": PAGE_KEYS["?"],
  "accept-all": () => copy(run.accept, byId("accept-all")),
};
for (const [id, action] of Object.entries(BUTTONS)) byId(id).addEventListener("click", action);
for (const button of byId("modes").children) button.addEventListener("click", VIEWER_KEYS[button.title]);

byId("verdict").textContent = (run.exitCode === 0 ? "passed" : "failed") + (run.shard === "1/1" ? "" : `, shard ${run.shard}`);
byId("verdict").dataset.outcome = run.exitCode === 0 ? "passed" : "changed";
// The command covers the whole suite, of which one shard's report shows only a part.
byId("accept-all").hidden = !run.accept || run.shard !== "1/1" || !run.results.some((result) => result.accept);
byId("accept-all").title = printable(run.accept ?? "");
addEventListener("hashchange", selectFromAddress);
selectFromAddress();
list.filter();
