// What the page says in words: a result's figures above the viewer, and the controls around it.

const MOST_BUTTONS = 12;

function showDetails(result, viewer) {
  byId("details").hidden = !result;
  byId("viewer").hidden = !result?.pictures;
  byId("nothing").hidden = Boolean(result?.pictures);
  byId("nothing").textContent = printable(whyNoPicture(result));
  if (!result) return;
  byId("name").textContent = printable(result.name);
  byId("outcome").textContent = outcomeOf(result);
  byId("outcome").dataset.outcome = kindOf(result);
  byId("figures").replaceChildren(...figuresOf(result).map(([term, value]) =>
    element("div", {}, element("dt", {}, term), element("dd", {}, value))));
  const objects = result.objects ?? [];
  byId("objects").replaceChildren(...(objects.length > 0 ? ["These pixels now show", ...zoomButtons(objects, viewer)] : []));
  byId("parts").replaceChildren(...objects.slice(0, MOST_BUTTONS).filter((object) => object.parts).map((object) =>
    element("div", {}, element("span", {}, "Parts of ", element("bdi", {}, object.name)), ...zoomButtons(object.parts, viewer))));
  const prefix = result.outcome === "error" ? "" : "Limit failed: ";
  byId("reasons").replaceChildren(
    ...(result.reasons ?? []).map((reason) => element("li", { className: "reason" }, prefix + reason)),
    ...(result.notes ?? []).map((note) => element("li", { className: "note" }, `Note: ${note}`)),
    ...(result.warnings ?? []).map((warning) => element("li", { className: "warning" }, `Warning: ${warning}`)));
  byId("accept").hidden = !result.accept;
  byId("command").textContent = printable(result.accept ?? "");
  byId("files").replaceChildren(...Object.entries(result.pictures ?? {})
    .filter(([kind]) => kind !== "pixels")
    .map(([kind, href]) => element("a", { href, target: "_blank" }, `${kind}.png`)));
}

function whyNoPicture(result) {
  if (!result) return "No result to show.";
  return result.outcome === "passed" ? `Every pixel matches ${result.golden}.` : "There is no picture to show.";
}

function figuresOf(result) {
  const figures = [];
  if (result.pictures?.diff) {
    figures.push(["Different", `${counted(result.differentPixels, "pixel")} (${percent(result.differentPercent)})`]);
    figures.push(["Largest", counted(result.maxLevels, "level")]);
    if (result.bounds) {
      const [x, y, ...size] = result.bounds;
      figures.push(["Mean", `${result.meanLevels.toFixed(1)} levels`], ["Where", `${sized(size)} at ${x},${y}`]);
    }
    figures.push(["PSNR", `${result.psnr.toFixed(2)} dB`], ["SSIM", result.ssim.toFixed(6)]);
    const uncounted = { "Within tolerance": result.toleratedPixels, "Anti-aliased": result.antialiasedPixels, Ignored: result.ignoredPixels };
    for (const [term, count] of Object.entries(uncounted)) if (count > 0) figures.push([term, counted(count, "pixel")]);
  }
  const sizes = new Set([result.goldenSize, result.actualSize].filter(Boolean).map(sized));
  if (sizes.size > 0) figures.push(["Size", [...sizes].join(" \u2192 ")]);
  return figures;
}

/** Returns a button for each of the first objects or parts. */
function zoomButtons(sightings, viewer) {
  const buttons = sightings.slice(0, MOST_BUTTONS).map(({ id, name, pixels, bounds }) =>
    element("button", { title: "Zoom to these pixels", onclick: () => viewer.frame(bounds) },
      element(id === 0 ? "i" : "b", {}, name), ` ${grouped(pixels)}`));
  const rest = sightings.length - buttons.length;
  return [...buttons, rest > 0 ? `and ${rest} more` : ""];
}

function showControls(viewer) {
  for (const button of byId("modes").children) {
    button.disabled = !viewer.offers(button.dataset.mode);
    button.setAttribute("aria-pressed", button.dataset.mode === viewer.mode);
  }
  byId("zoom").textContent = `${Math.round(100 * viewer.camera.zoom)}%`;
  byId("frame-change").disabled = !viewer.pictures.bounds;
  byId("worst").disabled = !viewer.pictures.has("diff");
  byId("probe").replaceChildren(...probeOf(viewer));
  byId("legend").replaceChildren(...legendOf(viewer));
}

function swatched(background, text) {
  const swatch = element("span", { className: background.includes("gradient") ? "swatch ramp" : "swatch" });
  swatch.style.background = background;
  return element("span", {}, swatch, text);
}

function probeOf({ probe, pictures }) {
  if (pictures.problem) return [pictures.problem];
  if (!probe || !pictures.rasters) return ["Point at a pixel for its RGBA values"];
  const parts = [element("span", {}, `${probe.x},${probe.y}`)];
  const [golden, actual] = ["golden", "actual"].map((kind) => {
    const rgba = pictures.rasters[kind]?.at(probe.x, probe.y);
    if (rgba) parts.push(swatched(`rgb(${rgba.slice(0, 3).join(" ")} / ${rgba[3] / 255})`, `${kind} ${rgba.join(" ")}`));
    return rgba;
  });
  if (golden && actual) {
    const changes = actual.map((level, c) => (level > golden[c] ? "+" : "") + (level - golden[c]));
    parts.push(element("span", {}, `\u0394 ${changes.join(" ")}`));
  }
  return parts;
}

/** The colours of the diff are those of DiffPicture.java. */
function legendOf({ mode, pictures, blinking }) {
  if (mode === "heat" && pictures.changes) {
    const { most } = pictures.changes;
    const stops = HEAT_STOPS.map((color) => `rgb(${color.join(" ")})`);
    return [most > 1 ? swatched(`linear-gradient(90deg, ${stops})`, `1 to ${most} levels`) : swatched(stops.at(-1), "1 level")];
  }
  if (mode === "diff") {
    return [
      swatched("linear-gradient(90deg, #fa7900, #b40000)", "different"),
      swatched("#7fb2f0", "within tolerance"), swatched("#35c2b0", "anti-aliased"), swatched("#b9a5dd", "ignored"),
    ];
  }
  return mode === "blink" ? [blinking ? "b pauses" : "b resumes; \u2190 \u2192 flip"] : [];
}
