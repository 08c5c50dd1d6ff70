// Building the page. Text only ever becomes text nodes.

const SVG = "http://www.w3.org/2000/svg";
const MATHML = "http://www.w3.org/1998/Math/MathML";

const present = (children) => children.flat(Infinity).filter((child) => child || child === 0);

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes ?? {})) {
    if (name.startsWith("on")) element.addEventListener(name.slice(2), value);
    else if (name.startsWith("--")) element.style.setProperty(name, value);
    else if (name.startsWith("aria-") && value != null) element.setAttribute(name, value);
    else if (value != null && value !== false) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...present(children));
  return element;
}

export const h = (tag, attributes, ...children) => filled(document.createElement(tag), attributes, children);

export const svg = (tag, attributes, ...children) => filled(document.createElementNS(SVG, tag), attributes, children);

export const button = (attributes, ...children) => h("button", { type: "button", ...attributes }, children);

export const tick = (id, label, checked, onTick) =>
  h(
    "label",
    { class: "tick" },
    h("input", { id, type: "checkbox", checked, onchange: ({ target }) => onTick(target.checked) }),
    label,
  );

/** Replaces the children. Whatever had the focus gets it back, by its id. */
export function show(parent, ...children) {
  const focused = parent.contains(document.activeElement) && document.activeElement.id;
  parent.replaceChildren(...present(children));
  if (focused) document.getElementById(focused)?.focus({ preventScroll: true });
}

/** Makes these the children, and leaves alone each that already is. */
export function patch(parent, children) {
  const wanted = new Set(children);
  for (const child of [...parent.childNodes]) if (!wanted.has(child)) child.remove();
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  }
}

/** A drawing that the server made, with its text already escaped. */
export const drawing = (source) => new DOMParser().parseFromString(source, "application/xml").documentElement;

export const math = (content) => drawing(`<math xmlns="${MATHML}" displaystyle="true">${content}</math>`);

const ICONS = {
  open: "M3 6a1 1 0 0 1 1-1h4l2 2h8a1 1 0 0 1 1 1v9a1 1 0 0 1-1 1H4a1 1 0 0 1-1-1z",
  download: "M11 3v11m-4.5-4.5L11 14l4.5-4.5M4 18h14",
  compare: "M3 4h6v14H3zM13 4h6v14h-6zM9 11h4",
  undo: "M8 4 4 8l4 4M4 8h9a5 5 0 0 1 0 10h-3",
  redo: "m14 4 4 4-4 4m4-4H9a5 5 0 0 0 0 10h3",
  plus: "M11 5v12M5 11h12",
  minus: "M5 11h12",
  close: "m6 6 10 10M16 6 6 16",
  fit: "M4 8V4h4M14 4h4v4M18 14v4h-4M8 18H4v-4",
  wall: "M3 6h16v10H3zM3 11h16M8 6v5M14 6v5M11 11v5",
  balcony: "M3 17h16M4 17V8h14v9M9 8v9M13 8v9",
  copy: "M8 8h10v10H8zM14 8V4H4v10h4",
  remove: "M4 6h14M9 6V4h4v2M6 6l1 12h8l1-12",
  examples: "M4 4h6v8H4zM13 4h5v5h-5zM4 15h6v3H4zM13 12h5v6h-5z",
};

export const icon = (name) =>
  svg("svg", { class: "icon", viewBox: "0 0 22 22", "aria-hidden": true }, svg("path", { d: ICONS[name] }));

export const iconButton = (name, label, attributes) =>
  button({ class: "bare", title: label, "aria-label": label, ...attributes }, icon(name));

/** A button that unfolds a list of others. */
export function menu(id, label, items) {
  const details = h("details", { class: "menu" }, h("summary", { id }, label), h("div", {}, items));
  const close = () => {
    details.open = false;
    details.firstChild.focus();
  };
  details.lastChild.addEventListener("click", close);
  details.addEventListener("keydown", (event) => event.key === "Escape" && close());
  return details;
}

for (const type of ["click", "focusin"]) {
  document.addEventListener(type, ({ target }) => {
    for (const open of document.querySelectorAll(".menu[open]")) open.open = open.contains(target);
  });
}

/** Opens at once, and is named by the #dialog-title in it. */
export function dialog(...content) {
  const box = h("dialog", { "aria-labelledby": "dialog-title", onclose: () => box.remove() }, content);
  document.body.append(box);
  box.showModal();
  return box;
}

let toastTimer;

export function toast(text, ...actions) {
  const box = document.getElementById("toast");
  show(box, h("span", {}, text), actions);
  clearTimeout(toastTimer);
  toastTimer = setTimeout(() => show(box), 5000 + 40 * text.length);
}

export function saveFile(blob, name) {
  const link = h("a", { href: URL.createObjectURL(blob), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function filePicker(id, extensions, onFile) {
  const input = h("input", { id, type: "file", accept: extensions.join(), hidden: true });
  input.addEventListener("change", () => {
    if (input.files[0]) onFile(input.files[0]);
    input.value = "";
  });
  return input;
}
