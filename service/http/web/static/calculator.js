// Updates the results as the user types. Without it, the form still works by its button.
const form = document.getElementById("inputs");
const result = document.getElementById("result");
const statusBar = document.getElementById("status");
const opened = new Map();
let timer, pending;

function showFieldError() {
  const refusal = result.querySelector("[data-field]");
  for (const control of form.querySelectorAll("[id^=in-]")) {
    const wrong = refusal?.dataset.field === control.name;
    control.setAttribute("aria-invalid", wrong);
    document.getElementById(`error-${control.name}`).textContent = wrong ? refusal.dataset.message : "";
    if (wrong) control.closest("details")?.setAttribute("open", "");
  }
  const outcome = result.querySelector(".verdict, .refusal");
  statusBar.textContent = outcome?.querySelector("strong")?.textContent ?? "";
  statusBar.dataset.tone = ["pass", "incomplete"].find((tone) => outcome?.classList.contains(tone)) ?? "fail";
}

async function update() {
  const filled = [...new FormData(form)].filter(([name, value]) => value.trim() && name !== "_key");
  const query = new URLSearchParams(filled.length ? filled : { _blank: 1 });
  const path = form.getAttribute("action");
  history.replaceState(null, "", `${path}?${query}`);
  for (const link of document.querySelectorAll(".language")) link.href = `${path}?${query}&lang=${link.lang}`;
  const request = (pending = new AbortController());
  try {
    const response = await fetch(`${path}/result?${query}`, { signal: request.signal });
    if (!response.ok) throw new Error(response.statusText);
    const html = await response.text();
    for (const part of result.querySelectorAll("details[id]")) opened.set(part.id, part.open);
    result.innerHTML = html;
    for (const part of result.querySelectorAll("details[id]")) part.open = opened.get(part.id) ?? part.open;
  } catch {
    if (request.signal.aborted) return;
    // Old numbers beside new inputs would be worse than none.
    result.replaceChildren(Object.assign(document.createElement("p"), { className: "refusal", textContent: form.dataset.offline }));
  }
  result.removeAttribute("aria-busy");
  showFieldError();
}

form.addEventListener("input", (event) => {
  if (!event.target.id.startsWith("in-")) return;
  result.setAttribute("aria-busy", "true");
  pending?.abort();
  clearTimeout(timer);
  timer = setTimeout(update, 200);
});

form.addEventListener("submit", (event) => {
  if (event.submitter?.id === "save") return;
  event.preventDefault();
  // Enter in a field of the record saves it, once this submission is over.
  if (document.activeElement.id.startsWith("save-")) setTimeout(() => document.getElementById("save").click());
  else update();
});

addEventListener("beforeprint", () => result.querySelectorAll("details.part").forEach((part) => (part.open = true)));
showFieldError();
