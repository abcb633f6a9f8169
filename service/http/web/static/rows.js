// Adds and removes the rows of an input that is a list. A row keeps its number, and values move up.
function makeEditable(list) {
  const { name, most } = list.dataset;
  const body = list.querySelector("tbody");
  const add = list.querySelector(".add");
  const cellsOf = (row) => [...row.querySelectorAll("[id^=in-]")];

  function showButtons() {
    for (const button of list.querySelectorAll("button")) button.hidden = false;
    add.disabled = body.rows.length >= Number(most);
  }

  function addRow() {
    const number = body.rows.length;
    const row = list.querySelector("template").content.firstElementChild.cloneNode(true);
    for (const element of row.querySelectorAll("*")) {
      for (const key of ["id", "name", "for", "aria-describedby", "aria-labelledby"].filter((key) => element.hasAttribute(key))) {
        element.setAttribute(key, element.getAttribute(key).replaceAll(`${name}.0`, `${name}.${number}`));
      }
    }
    for (const code of row.querySelectorAll("code")) code.textContent = code.textContent.replace(".0.", `.${number}.`);
    row.querySelector(".number").textContent = number;
    body.append(row);
    row.querySelectorAll("input[list]").forEach(offerList);
    showButtons();
    cellsOf(row)[0].focus();
  }

  function copyValue(from, to) {
    // A list may hold a value from the address that is none of its choices.
    if (to.options) to.replaceChildren(...[...from.options].map((option) => option.cloneNode(true)));
    to.value = from.value;
    markOwnUnit(to);
  }

  function removeRow(row) {
    const number = row.sectionRowIndex;
    for (let at = row; at.nextElementSibling; at = at.nextElementSibling) {
      const below = cellsOf(at.nextElementSibling);
      cellsOf(at).forEach((cell, place) => copyValue(below[place], cell));
    }
    body.lastElementChild.remove();
    showButtons();
    (body.rows[number]?.querySelector(".remove") ?? add).focus();
    inputsChanged();
  }

  add.addEventListener("click", addRow);
  body.addEventListener("click", (event) => event.target.matches(".remove") && removeRow(event.target.closest("tr")));
  showButtons();
}

document.querySelectorAll(".rows").forEach(makeEditable);
