// The sliders and number fields. A slider's position is an index into its control's round values.

const rows = new Map();

/**
 * Builds one row for each control. `changed(key, text, startingValues)` gets the value with its unit, or null if the
 * field holds no number. It also gets the starting value of each key in the control's group, which the case may lack.
 */
export function buildControls(form, controls, changed) {
  for (const [name, members] of groupsOf(controls)) {
    const group = form.appendChild(newGroup(name, members[0].fold));
    const startingValues = new Map();
    for (const control of members) {
      for (const [key, text] of Object.entries(control.needs)) {
        startingValues.set(key, text);
      }
      startingValues.set(control.key, withUnit(control.value, control.unit));
      const row = newRow(control, text => changed(control.key, text, startingValues));
      rows.set(control.key, group.appendChild(row));
    }
  }
  form.addEventListener("submit", event => event.preventDefault());
}

/**
 * Shows each note beside the field for its key, or else beside the field for `fallback`.
 * Returns the notes that found no field.
 */
export function showBesideFields(notes, invalid, fallback) {
  const rowOf = note => rows.get(note.key) ?? rows.get(fallback);
  for (const row of rows.values()) {
    const own = notes.filter(note => rowOf(note) === row);
    row.querySelector(".message").textContent = own.map(note => note.message).join(" ");
    row.querySelector("[type=number]").setAttribute("aria-invalid", invalid && own.length > 0);
    // A message must not hide in a folded group.
    if (own.length > 0) row.closest("details")?.setAttribute("open", "");
  }
  return notes.filter(note => !rowOf(note));
}

function groupsOf(controls) {
  const groups = new Map();
  for (const control of controls) {
    if (!groups.has(control.group)) groups.set(control.group, []);
    groups.get(control.group).push(control);
  }
  return groups;
}

function newGroup(name, fold) {
  const folds = fold !== "none";
  const group = document.createElement(folds ? "details" : "fieldset");
  group.appendChild(document.createElement(folds ? "summary" : "legend")).textContent = name;
  group.toggleAttribute("open", fold === "open");
  return group;
}

function withUnit(value, unit) {
  return `${value} ${unit}`.trim();
}

function newRow({ group, label, key, unit, value, stops }, changed) {
  const row = document.getElementById("control").content.firstElementChild.cloneNode(true);
  const [name, slider, field, unitText, message] = row.children;
  name.textContent = label;
  unitText.textContent = unit;
  name.htmlFor = key;
  field.id = key;
  slider.id = `${key}-slider`;
  message.id = `${key}-message`;
  slider.max = stops.length - 1;
  field.value = value;
  const spokenName = unit ? `${group}: ${label} (${unit})` : `${group}: ${label}`;
  for (const input of [slider, field]) {
    input.setAttribute("aria-label", spokenName);
    input.setAttribute("aria-describedby", message.id);
  }

  const text = () => withUnit(field.valueAsNumber, unit);
  const follow = () => {
    const distances = stops.map(stop => Math.abs(stop - field.valueAsNumber));
    slider.value = distances.indexOf(Math.min(...distances));
    slider.setAttribute("aria-valuetext", text());
  };
  const report = () => {
    const isNumber = Number.isFinite(field.valueAsNumber);
    if (isNumber) follow();
    changed(isNumber ? text() : null);
  };

  follow();
  field.addEventListener("input", report);
  slider.addEventListener("input", () => {
    field.value = stops[slider.value];
    report();
  });
  return row;
}
