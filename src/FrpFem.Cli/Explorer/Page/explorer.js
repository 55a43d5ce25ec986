// Keeps the state, asks the server to solve and draw it, and puts the answers on the page.
import { buildControls, showBesideFields } from "./controls.js";

const PAUSE_BEFORE_REFINING = 80; // ms; a slider that is still moving gets coarse answers only
const IMAGES = ["end", "shear", "peel"]; // in the order in which the server sends them
const $ = id => document.getElementById(id);

let state;                   // what the controls ask for
let shown;                   // the last good state, which the pictures show
let lastKey;                 // the control that moved last
let current;                 // aborted as soon as the state changes again
let asking = false;          // whether a quick answer is on its way
let linkNotes = [];          // why the address could not be used
const blank = new Set();     // fields that hold no number

async function ask(path, query, signal) {
  try {
    const response = await fetch(`${path}?${query}`, { signal });
    return await response.json();
  } catch {
    const message = "The solver does not answer. Is frpfem explore still running?";
    return { problems: [{ key: "", message }], lost: true };
  }
}

/** The figures' width in units that grow with the page's lettering, so that theirs grows too. */
function pixels() {
  const rem = parseFloat(getComputedStyle(document.documentElement).fontSize);
  return Math.round($("shear").parentElement.clientWidth * 15 / rem);
}

function showNotes(notes, invalid, fallback) {
  const rest = [...linkNotes, ...showBesideFields(notes, invalid, fallback)];
  $("notes").replaceChildren(...rest.map(newAlert));
}

function newAlert({ key, message }) {
  const alert = document.createElement("p");
  alert.className = "alert";
  alert.textContent = key ? `${key}: ${message}` : message;
  return alert;
}

function setStatus(stage, text) {
  document.body.dataset.stage = stage;
  $("status").textContent = text;
}

function refuse({ problems, lost }) {
  showNotes(problems, true, lost ? null : lastKey);
  setStatus("refused", shown ? "Showing the last good answer" : "Nothing to show");
}

function draw(view, drawn) {
  shown = drawn;
  // The server escapes all text in these two fragments.
  $("beam").innerHTML = view.beam;
  $("peaks").innerHTML = view.peaks;
  $("models").textContent = view.models;
  view.images.forEach((src, index) => {
    $(IMAGES[index]).src = src;
    $(IMAGES[index]).hidden = false;
  });
  $("side").parentElement.hidden = view.symmetric;
  $("caption").textContent = view.caption;
  $("download").href = `case.toml?${drawn}`;
  $("unpin").hidden = pinnedKeys(drawn).length === 0;
  showNotes(view.notes, false);
  setStatus(view.coarse ? "coarse" : "done", view.status);
}

async function quickView(sent) {
  if (blank.size > 0) {
    return { problems: [...blank].map(key => ({ key, message: "Enter a number." })) };
  }
  return ask("quick", `${sent}&pixels=${pixels()}`);
}

/** Draws the newest state. One quick request runs at a time, and states that pass in the meantime are never sent. */
async function update() {
  current?.abort();
  current = new AbortController();
  document.body.dataset.stage = "asking";
  if (asking) return;

  asking = true;
  let signal;
  let sent;
  let view;
  do {
    signal = current.signal;
    sent = new URLSearchParams(state);
    view = await quickView(sent);
    if (signal.aborted && view.coarse) draw(view, sent);
  } while (signal.aborted);
  asking = false;

  if (view.problems) return refuse(view);
  draw(view, sent);
  if (view.coarse) await new Promise(resolve => setTimeout(resolve, PAUSE_BEFORE_REFINING));
  if (signal.aborted) return;
  history.replaceState(null, "", `?${sent}`);
  if (view.coarse) await refine(sent, signal);
}

async function refine(sent, signal) {
  const view = await ask("converged", `${sent}&pixels=${pixels()}`, signal);
  if (signal.aborted) return;
  if (view.problems) {
    showNotes(view.problems, false);
    setStatus("refused", "Coarse answer only");
  } else {
    draw(view, sent);
  }
}

function change(key, text, startingValues) {
  lastKey = key;
  linkNotes = [];
  // The starting values change nothing, so the beam on show has them as much as the new one.
  for (const [other, value] of startingValues) {
    if (!state.has(other)) {
      state.set(other, value);
      shown?.set(other, value);
    }
  }

  if (text === null) {
    blank.add(key);
  } else {
    blank.delete(key);
    // The pin holds only the values in which it differs, so it takes this one over before it changes.
    if (pinnedKeys(state).length > 0 && !state.has(`pin.${key}`)) state.set(`pin.${key}`, state.get(key));
    state.set(key, text);
  }
  update();
}

function chooseEnd() {
  if ($("side").value) {
    state.set("end", $("side").value);
  } else {
    state.delete("end");
  }
}

function pinnedKeys(of) {
  return [...of.keys()].filter(key => key.startsWith("pin."));
}

function unpin() {
  pinnedKeys(state).forEach(key => state.delete(key));
}

function pin() {
  unpin();
  for (const [key, value] of shown ?? []) {
    const differs = state.has(key) && state.get(key) !== value && key !== "contour" && key !== "end";
    // The level is always given, so that a pin which differs in nothing is not lost.
    if (differs || key === "mesh.level") state.set(`pin.${key}`, value);
  }
}

/** The address's state and its controls. A lesson supplies its own settings, unless the address holds a whole case. */
async function open() {
  const address = new URLSearchParams(location.search);
  const lesson = $(`lesson-${address.get("lesson")}`);
  const settings = lesson && !address.has("format") ? lesson.dataset.state : "";
  const start = await ask("controls", `${settings}&${address}`);
  if (!start.problems) return start;
  linkNotes = [{ message: "This link cannot be used, so the opened case is shown instead." }, ...start.problems];
  return ask("controls", "");
}

function showLesson(number) {
  $(`lesson-${number}`)?.removeAttribute("hidden");
  document.querySelectorAll("nav a")[number ?? 0].setAttribute("aria-current", "page");
}

/** Runs an action on an element's event, and then draws the new state. */
function redrawAfter(id, event, action) {
  $(id).addEventListener(event, () => {
    action();
    update();
  });
}

function listen() {
  redrawAfter("contour", "change", () => state.set("contour", $("contour").value));
  redrawAfter("side", "change", chooseEnd);
  redrawAfter("pin", "click", pin);
  redrawAfter("unpin", "click", () => {
    unpin();
    $("pin").focus();
  });

  let width = pixels();
  addEventListener("resize", () => {
    if (Math.abs(pixels() - width) > 20) {
      width = pixels();
      update();
    }
  });
}

const start = await open();
if (start.problems) {
  refuse(start);
} else {
  state = new URLSearchParams(start.state);
  $("title").textContent = start.title;
  document.title = `${start.title} · FrpFem`;
  $("contour").value = state.get("contour");
  $("side").value = state.get("end") ?? "";
  showLesson(state.get("lesson"));
  buildControls($("controls"), start.controls, change);
  listen();
  update();
}
