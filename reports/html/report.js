"use strict";
// Builds the parts that the report keeps packed, and filters the checks.

const all = (selector, within = document) => [...within.querySelectorAll(selector)];
const form = document.getElementById("filters");
const slabs = all(".slab");
// Opening more slabs than this at once would stall the page.
const MOST_OPENED = 30;
let parts = [];

async function unpack() {
  const text = atob(document.getElementById("later").textContent);
  const bytes = new Uint8Array(text.length);
  for (let i = 0; i < text.length; i++) bytes[i] = text.charCodeAt(i);
  parts = await new Response(new Blob([bytes]).stream().pipeThrough(new DecompressionStream("deflate"))).json();
}
const ready = unpack();

// A packed part stands in the page, or in another part, as a comment with its number.
const expand = (html) => html.replace(/<!--(\d+)-->/g, (_, number) => expand(parts[number]));

function build(details) {
  for (const holder of all(":scope > .later", details)) {
    holder.innerHTML = expand(holder.innerHTML);
    holder.classList.remove("later");
    filterRows(holder);
  }
}

async function toggleWorking(row) {
  await ready;
  const button = row.querySelector("button");
  const open = button.getAttribute("aria-expanded") === "false";
  button.setAttribute("aria-expanded", open);
  if (!open) return row.nextElementSibling.remove();
  const working = expand(parts[button.value]);
  row.insertAdjacentHTML("afterend", `<tr class="opened"><td colspan="7">${working}</td></tr>`);
}

// What the form asks for. Until it is touched, the styles hide what does not apply.
let wanted = (status) => status !== "n/a";

function filterRows(within) {
  let shown = false;
  for (const row of all(".checks > tbody > tr", within)) {
    // An opened working follows its check.
    if (row.dataset.status) shown = wanted(row.dataset.status, row.dataset.rule);
    if (row.hidden === shown) row.hidden = !shown;
  }
}

function filter() {
  const boxes = all("[name=status]", form);
  const statuses = new Set(boxes.filter((box) => box.checked).map((box) => box.value));
  const chosen = form.elements.rule.value;
  const narrowed = chosen !== "" || boxes.some((box) => box.defaultChecked && !box.checked);
  wanted = (status, rule) => statuses.has(status) && (chosen === "" || chosen === rule);
  document.getElementById("slabs").className = narrowed ? "filtering narrowed" : "filtering";
  for (const slab of slabs) {
    // A closed slab may have no rows yet, so it lists what they would hold.
    const held = Object.entries(JSON.parse(slab.dataset.rules));
    slab.hidden = narrowed && !held.some(([status, rules]) => rules.some((rule) => wanted(status, rule)));
    filterRows(slab);
  }
  const left = slabs.filter((slab) => !slab.hidden);
  if (narrowed) for (const slab of left.slice(0, MOST_OPENED)) slab.open = true;
  document.getElementById("no-match").hidden = left.length > 0;
}

function reveal(hash) {
  const slab = slabs.find((one) => `#${one.id}` === hash);
  if (!slab) return;
  if (slab.hidden) {
    form.reset();
    filter();
  }
  slab.open = true;
}

form.hidden = false;
form.addEventListener("change", () => {
  filter();
  const section = document.getElementById("slabs");
  if (section.getBoundingClientRect().top < 0) section.scrollIntoView();
});
// The event comes before the fields are reset.
form.addEventListener("reset", () => setTimeout(filter));
document.addEventListener("toggle", (event) => ready.then(() => event.target.open && build(event.target)), true);
document.addEventListener("click", (event) => {
  const link = event.target.closest("a");
  const row = event.target.closest("tr[data-status]");
  if (link) reveal(link.getAttribute("href"));
  else if (row?.querySelector("button")) toggleWorking(row);
});

let closed = [];
addEventListener("beforeprint", () => {
  closed = all(".slab:not([open], [hidden]), .folded:not([open]), .chains:not([open]), .finding[data-is=fail] details:not([open])");
  for (const details of closed) {
    build(details);
    details.open = true;
  }
});
addEventListener("afterprint", () => closed.forEach((details) => (details.open = false)));
reveal(location.hash);
