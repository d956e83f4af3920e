// The list of results, and its filter. Names only ever reach the page as text nodes.

/** Most urgent first. */
const OUTCOMES = {
  error: "error",
  changed: "changed",
  sizeChanged: "size changed",
  missing: "golden missing",
  warnings: "failed on warnings",
  orphaned: "golden orphaned",
  passed: "passed",
};

/** Not an outcome: it lists the results of any outcome that have warnings. */
const WARNED = "warned";

/** What cannot be seen, or would reorder the text around it. Texts.java has the same ranges. */
const HIDDEN = new RegExp([
  String.raw`(?!(?<=[^\0-\x7f])[\u200c\u200d\ufe0e\ufe0f])`,
  String.raw`[\0-\x1f\x7f-\x9f\xad\u034f\u061c\u115f\u1160\u17b4\u17b5\u180b-\u180f\u200b-\u200f\u2028-\u202e`,
  String.raw`\u2060-\u206f\u3164\ud800-\udfff\ufe00-\ufe0f\ufeff\uffa0\ufff0-\ufffb`,
  String.raw`\u{13430}-\u{1343f}\u{1bca0}-\u{1bca3}\u{1d173}-\u{1d17a}\u{e0000}-\u{e0fff}]`,
].join(""), "gu");

const printable = (text) => text.replace(HIDDEN, (hidden) =>
  hidden.split("").map((unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`).join(""));

const byId = (id) => document.getElementById(id);
const grouped = (count) => count.toLocaleString("en-US");
const counted = (count, noun) => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
const percent = (value) => `${value.toLocaleString("en-US", { maximumSignificantDigits: 3 })}%`;
const sized = ([width, height]) => `${width}\u00d7${height}`;

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children.map((child) => (typeof child === "string" ? printable(child) : child)));
  return node;
}

/** Returns a key of OUTCOMES. A strict run fails a result for its warnings even if its pixels passed. */
function kindOf(result) {
  return result.outcome === "passed" && result.status === "failed" ? "warnings" : result.outcome;
}

function isOf(kind, result) {
  return kind === WARNED ? Boolean(result.warnings) : kindOf(result) === kind;
}

function outcomeOf(result) {
  const dealtWith = result.status === "written" || result.status === "deleted";
  return OUTCOMES[kindOf(result)] + (dealtWith ? `, ${result.status}` : "");
}

function gistOf(result) {
  // Arrays of two types have changed, but have no figures.
  if (result.outcome === "changed" && result.pictures?.diff) return `${outcomeOf(result)}: ${grouped(result.differentPixels)} px, ${percent(result.differentPercent)}`;
  return kindOf(result) === "passed" && result.pictures ? "passed within tolerance" : outcomeOf(result);
}

/** Failures first, and among them the largest change first; the sort keeps ties in name order. */
function byUrgency(a, b) {
  const outcomes = Object.keys(OUTCOMES);
  return outcomes.indexOf(kindOf(a)) - outcomes.indexOf(kindOf(b))
    || (b.differentPercent ?? 0) - (a.differentPercent ?? 0)
    || Boolean(b.warnings) - Boolean(a.warnings)
    || Boolean(b.pictures) - Boolean(a.pictures);
}

class ResultList {
  shown = [];
  selected = undefined;
  outcomes = new Set();

  /** `onSelect` gets a result, or null when the filter leaves none. */
  constructor(results, onSelect) {
    this.onSelect = onSelect;
    this.rows = [...results].sort(byUrgency).map((result, index) => this.rowOf(result, index));
    for (const row of this.rows) byId("list").append(row.node);
    for (const outcome of [...Object.keys(OUTCOMES), WARNED]) {
      const count = results.filter((result) => isOf(outcome, result)).length;
      if (count > 0) byId("outcomes").append(this.toggleFor(outcome, count));
    }
    byId("filter").addEventListener("input", () => this.filter());
  }

  rowOf(result, index) {
    const warned = result.warnings ? [element("span", { className: "warning" }, ` \u00b7 ${counted(result.warnings.length, "warning")}`)] : [];
    const words = element("div", { className: "words" },
      element("div", { className: "name" }, result.name),
      element("div", { className: "gist" }, gistOf(result), ...warned));
    const node = element("li", { id: `result-${index}`, title: printable(result.name) }, words);
    node.setAttribute("role", "option");
    node.dataset.outcome = kindOf(result);
    const thumbnail = result.pictures?.diff ?? result.pictures?.actual ?? result.pictures?.golden;
    if (thumbnail) node.append(element("img", { loading: "lazy", decoding: "async", alt: "", src: thumbnail }));
    const named = [result, ...(result.objects ?? []).flatMap((object) => [object, ...(object.parts ?? [])])];
    const text = named.map(({ name }) => printable(name)).join("\n").toLowerCase();
    const row = { result, node, text };
    node.addEventListener("click", () => this.select(row));
    return row;
  }

  toggleFor(outcome, count) {
    const button = element("button", {}, `${OUTCOMES[outcome] ?? "with warnings"} ${grouped(count)}`);
    button.dataset.outcome = outcome;
    button.setAttribute("aria-pressed", false);
    button.addEventListener("click", () => {
      if (!this.outcomes.delete(outcome)) this.outcomes.add(outcome);
      button.setAttribute("aria-pressed", this.outcomes.has(outcome));
      this.filter();
    });
    return button;
  }

  /** Lists what has every word of the filter and, if any outcome is pressed, one of those. */
  filter() {
    const words = printable(byId("filter").value).toLowerCase().split(/\s+/);
    for (const row of this.rows) {
      const wanted = this.outcomes.size === 0 || [...this.outcomes].some((outcome) => isOf(outcome, row.result));
      row.node.hidden = !(wanted && words.every((word) => row.text.includes(word)));
    }
    this.shown = this.rows.filter((row) => !row.node.hidden);
    byId("listed").textContent = `${grouped(this.shown.length)} of ${counted(this.rows.length, "result")}`;
    if (!this.shown.includes(this.selected)) this.select(this.shown[0] ?? null);
  }

  select(row) {
    if (row === this.selected) return;
    this.selected?.node.removeAttribute("aria-selected");
    this.selected = row;
    row?.node.setAttribute("aria-selected", true);
    row?.node.scrollIntoView({ block: "nearest" });
    byId("list").setAttribute("aria-activedescendant", row?.node.id ?? "");
    this.onSelect(row?.result ?? null);
  }

  selectNamed(name) {
    const row = this.rows.find((each) => each.result.name === name);
    if (row) this.select(row);
  }

  step(rows) {
    const index = clamp(this.shown.indexOf(this.selected) + rows, 0, this.shown.length - 1);
    this.select(this.shown[index] ?? null);
  }
}
