// Passes what the user does to the library, and shows its answers. All HTML comes from there, escaped.

/**
 * @typedef {object} Field
 * @property {string} key The control's id.
 * @property {string} value `yes` for a ticked box.
 * @property {string | null} options A menu's HTML.
 * @property {string} hint
 * @property {string} message HTML, empty unless the input is refused.
 *
 * @typedef {object} View
 * @property {string} address
 * @property {string} title
 * @property {string} status
 * @property {string} state
 * @property {Field[]} fields
 * @property {Record<string, string>} parts The HTML of elements, by their ids.
 *
 * @typedef {object} Requests Each request of `src/lib.rs`, and its answer.
 * @property {[object, string]} form
 * @property {[{address: string}, View]} open
 * @property {[{address: string, key: string, value: string}, View]} edit
 * @property {[{address: string, bytes: number[]}, {address: string} | {refused: string}]} approval
 * @property {[{address: string}, string | null]} passing
 * @property {[{source: string}, string | null]} table
 *
 * @typedef {object} Library What `src/exports.rs` offers.
 * @property {WebAssembly.Memory} memory
 * @property {(length: number) => number} anchors_request
 * @property {() => number} anchors_answer
 * @property {() => number} anchors_length
 */

/** The pause in typing after which changes and anchors are searched, in ms. */
const PAUSE = 120;
/** The longest stretch of searching, in ms. */
const STRETCH = 4;
/** No approval file comes near this many bytes. */
const LARGEST_FILE = 200_000;

/** @param {string} id */
function element(id) {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no element ${id}`);
  return found;
}

// Whatever goes wrong, no verdict may outlive it.
addEventListener("error", ({ message }) => {
  for (const id of ["heading", "summary", "passing", "details"]) element(id).replaceChildren();
  element("jump").className = "refused";
  element("status").textContent = `No verdict: the calculator has failed (${message}). Reload the page.`;
  element("form").inert = true;
});

async function load() {
  const text = atob(element("library").textContent ?? "");
  const packed = new Uint8Array(text.length);
  for (let at = 0; at < text.length; at++) packed[at] = text.charCodeAt(at);
  const code = new Response(new Blob([packed]).stream().pipeThrough(new DecompressionStream("gzip")));
  const { instance } = await WebAssembly.instantiate(await code.arrayBuffer());
  return /** @type {Library} */ (instance.exports);
}

const library = await load();

/**
 * @template {keyof Requests} Kind
 * @param {Kind} kind
 * @param {Requests[Kind][0]} details
 * @returns {Requests[Kind][1]}
 */
function ask(kind, details) {
  const request = new TextEncoder().encode(JSON.stringify({ [kind]: details }));
  // A call may grow the memory, so each view of it is made afterwards.
  const start = library.anchors_request(request.length);
  new Uint8Array(library.memory.buffer, start, request.length).set(request);
  const answer = library.anchors_answer();
  return JSON.parse(new TextDecoder().decode(new Uint8Array(library.memory.buffer, answer, library.anchors_length())));
}

/**
 * Gives `target` the content of `model`, keeping the nodes that it can. A keystroke changes few of
 * them, and the browser then has little to lay out and paint.
 * @param {Element} target
 * @param {ParentNode} model
 */
function patch(target, model) {
  const oldNodes = [...target.childNodes];
  const newNodes = [...model.childNodes];
  for (const [nth, node] of newNodes.entries()) {
    const old = oldNodes[nth];
    if (old) patchNode(old, node);
    else target.append(node);
  }
  for (const old of oldNodes.slice(newNodes.length)) old.remove();
}

/**
 * Makes `old` like `node`, or puts `node` in its place.
 * @param {ChildNode} old
 * @param {ChildNode} node
 */
function patchNode(old, node) {
  if (old.isEqualNode(node)) return;
  if (old instanceof Text && node instanceof Text) {
    old.data = node.data;
  } else if (old instanceof Element && node instanceof Element && old.nodeName === node.nodeName) {
    patchAttributes(old, node);
    patch(old, node);
  } else {
    old.replaceWith(node);
  }
}

/**
 * @param {Element} target
 * @param {Element} model
 */
function patchAttributes(target, model) {
  for (const name of target.getAttributeNames()) {
    if (!model.hasAttribute(name)) target.removeAttribute(name);
  }
  for (const { name, value } of model.attributes) {
    if (target.getAttribute(name) !== value) target.setAttribute(name, value);
  }
}

/**
 * The HTML that each element was last filled with.
 * @type {WeakMap<Element, string>}
 */
const filled = new WeakMap();
const template = document.createElement("template");

/**
 * Shows `html` in `target`, with each cited line of the manual as a link to its table.
 * @param {Element} target
 * @param {string} html
 */
function fill(target, html) {
  if (filled.get(target) === html) return;
  filled.set(target, html);
  template.innerHTML = html.replaceAll(
    /<cite>([^<]*)<\/cite>/g,
    '<button type="button" class="link" title="Show the printed table" data-source="$1">$1</button>',
  );
  patch(target, template.content);
}

/**
 * The field's control. A depth is chosen for some anchors and typed for others, so its control may be swapped.
 * @param {Field} field
 */
function controlOf(field) {
  const control = /** @type {HTMLInputElement | HTMLSelectElement} */ (element(field.key));
  const isMenu = control instanceof HTMLSelectElement;
  const needsMenu = field.options !== null;
  if (isMenu === needsMenu) return control;
  const other = document.createElement(needsMenu ? "select" : "input");
  for (const { name, value } of control.attributes) other.setAttribute(name, value);
  control.replaceWith(other);
  return other;
}

/**
 * @param {Field} field
 * @param {EventTarget | null} typedIn What the user has typed there stays as it is.
 */
function showField(field, typedIn) {
  const control = controlOf(field);
  if (control instanceof HTMLSelectElement) fill(control, field.options ?? "");
  // A menu is always set, for new options may have moved into the place of the chosen one.
  const isBeingTyped = control === typedIn && control instanceof HTMLInputElement;
  if (control.type === "checkbox") control.checked = field.value === "yes";
  else if (!isBeingTyped && control.value !== field.value) control.value = field.value;
  control.ariaInvalid = field.message ? "true" : null;
  const hint = element(`${field.key}-hint`);
  if (hint.textContent !== field.hint) hint.textContent = field.hint;
  const message = document.getElementById(`${field.key}-message`);
  if (message) fill(message, field.message);
}

let address = "";
let searchTimer = 0;

/**
 * @param {View} view
 * @param {EventTarget | null} typedIn
 */
function show(view, typedIn = null) {
  address = view.address;
  document.title = view.title;
  element("status").textContent = view.status;
  element("jump").className = view.state;
  for (const field of view.fields) showField(field, typedIn);
  for (const [id, html] of Object.entries(view.parts)) fill(element(id), html);
  fill(element("passing"), '<p class="help">Searching…</p>');
  element("passing").ariaBusy = "true";
  clearTimeout(searchTimer);
  searchTimer = window.setTimeout(() => {
    if (typedIn) suggest();
    searchTimer = window.setTimeout(search);
  }, PAUSE);
}

/** Adds the suggestions that the view of a keystroke lacks. */
function suggest() {
  if (element("jump").className === "fails") fill(element("summary"), ask("open", { address }).parts.summary);
}

function search() {
  const until = performance.now() + STRETCH;
  let list = null;
  while (list === null && performance.now() < until) list = ask("passing", { address });
  if (list === null) {
    searchTimer = window.setTimeout(search);
  } else {
    fill(element("passing"), list);
    element("passing").ariaBusy = null;
  }
}

let addressTimer = 0;

/** A browser refuses new addresses that come too fast, so it is asked until it has this one. */
function keepAddress() {
  try {
    history.replaceState(null, "", `#${address}`);
  } catch (error) {
    if (!(error instanceof DOMException)) throw error;
  }
  if (location.hash.slice(1) !== address) addressTimer = window.setTimeout(keepAddress, 1000);
}

function openAddress() {
  clearTimeout(addressTimer);
  show(ask("open", { address: location.hash }));
}

/**
 * A control's value, as the address has it.
 * @param {HTMLInputElement | HTMLSelectElement} control
 */
function textOf(control) {
  if (control.type === "checkbox") return control.checked ? "yes" : "";
  return control.value.toWellFormed();
}

/** @param {Event} event */
function edit({ target }) {
  if (!(target instanceof HTMLInputElement || target instanceof HTMLSelectElement) || !target.name) return;
  const view = ask("edit", { address, key: target.name, value: textOf(target) });
  if (view.address === address) return;
  show(view, target);
  clearTimeout(addressTimer);
  addressTimer = window.setTimeout(keepAddress);
}

/**
 * The address with `file` in it, or why that is refused.
 * @param {File} file
 * @returns {Promise<Requests["approval"][1]>}
 */
async function withApproval(file) {
  const bytes = file.size > LARGEST_FILE ? null : await file.arrayBuffer().catch(() => null);
  if (!bytes) return { refused: `it cannot be read, or is over ${LARGEST_FILE / 1000} KB` };
  return ask("approval", { address, bytes: [...new Uint8Array(bytes)] });
}

async function openApproval() {
  const chooser = /** @type {HTMLInputElement} */ (element("approval"));
  const file = chooser.files?.[0];
  if (!file) return;
  const answer = await withApproval(file);
  chooser.value = "";
  if ("refused" in answer) {
    element("approval-message").textContent = `${file.name} is not opened: ${answer.refused}`;
  } else {
    element("approval-message").textContent = "";
    location.hash = answer.address;
  }
}

/** @param {MouseEvent} event */
function follow({ target }) {
  if (!(target instanceof HTMLElement)) return;
  const { field, source } = target.dataset;
  if (field) element(field).focus();
  if (source) {
    fill(element("table"), ask("table", { source }) ?? "No table is printed at this line.");
    dialog.showModal();
    dialog.querySelector(".marked")?.scrollIntoView({ block: "center" });
  }
}

async function copyLink() {
  const link = new URL(`#${address}`, location.href).href;
  try {
    await navigator.clipboard.writeText(link);
    element("copy").textContent = "Copied";
    setTimeout(() => element("copy").replaceChildren("Copy link"), 1500);
  } catch {
    prompt("The link to this design", link);
  }
}

const dialog = /** @type {HTMLDialogElement} */ (element("dialog"));
element("fields").innerHTML = ask("form", {});
element("form").addEventListener("input", edit);
element("form").addEventListener("change", edit);
element("form").addEventListener("submit", (event) => event.preventDefault());
element("approval").addEventListener("change", openApproval);
element("result").addEventListener("click", follow);
element("jump").addEventListener("click", () => {
  element("result").focus();
  element("heading").scrollIntoView();
});
element("new").addEventListener("click", () => location.assign("#"));
element("copy").addEventListener("click", copyLink);
element("print").addEventListener("click", () => print());
addEventListener("beforeprint", suggest);
element("close").addEventListener("click", () => dialog.close());
addEventListener("hashchange", () => {
  openAddress();
  element("heading").scrollIntoView({ block: "nearest" });
  // The link that was followed is gone, and the keyboard needs a place.
  if (document.activeElement === document.body) element("result").focus({ preventScroll: true });
});
openAddress();
