// The list of results, and its filter. Names only ever reach the page as text nodes.

/** Most urgent first. */
const OUTCOMES = {
  error: "error",
  changed: "changed",
  sizeChanged: "size changed",
  missing: "golden missing",
  orphaned: "golden orphaned",
  passed: "passed",
};

const byId = (id) => document.getElementById(id);
const grouped = (count) => count.toLocaleString("en-US");
const counted = (count, noun) => `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
const percent = (value) => `${value.toLocaleString("en-US", { maximumSignificantDigits: 3 })}%`;
const sized = ([width, height]) => `${width}\u00d7${height}`;

function element(tag, properties, ...children) {
  const node = Object.assign(document.createElement(tag), properties);
  node.append(...children);
  return node;
}

function outcomeOf(result) {
  const dealtWith = result.status === "written" || result.status === "deleted";
  return OUTCOMES[result.outcome] + (dealtWith ? `, ${result.status}` : "");
}

function gistOf(result) {
  if (result.outcome === "changed") return `${outcomeOf(result)}: ${grouped(result.differentPixels)} px, ${percent(result.differentPercent)}`;
  return result.outcome === "passed" && result.pictures ? "passed within tolerance" : outcomeOf(result);
}

/** Failures first, and among them the largest change first; the sort keeps ties in name order. */
function byUrgency(a, b) {
  const outcomes = Object.keys(OUTCOMES);
  return outcomes.indexOf(a.outcome) - outcomes.indexOf(b.outcome)
    || (b.differentPercent ?? 0) - (a.differentPercent ?? 0)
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
    for (const outcome of Object.keys(OUTCOMES)) {
      const count = results.filter((result) => result.outcome === outcome).length;
      if (count > 0) byId("outcomes").append(this.toggleFor(outcome, count));
    }
    byId("filter").addEventListener("input", () => this.filter());
  }

  rowOf(result, index) {
    const words = element("div", { className: "words" },
      element("div", { className: "name" }, result.name),
      element("div", { className: "gist" }, gistOf(result)));
    const node = element("li", { id: `result-${index}`, title: result.name }, words);
    node.setAttribute("role", "option");
    node.dataset.outcome = result.outcome;
    const thumbnail = result.pictures?.diff ?? result.pictures?.actual ?? result.pictures?.golden;
    if (thumbnail) node.append(element("img", { loading: "lazy", decoding: "async", alt: "", src: thumbnail }));
    const text = [result.name, ...(result.objects ?? []).map((object) => object.name)].join("\n").toLowerCase();
    const row = { result, node, text };
    node.addEventListener("click", () => this.select(row));
    return row;
  }

  toggleFor(outcome, count) {
    const button = element("button", {}, `${OUTCOMES[outcome]} ${grouped(count)}`);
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
    const words = byId("filter").value.toLowerCase().split(/\s+/);
    for (const row of this.rows) {
      const wanted = this.outcomes.size === 0 || this.outcomes.has(row.result.outcome);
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
