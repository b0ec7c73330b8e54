"use strict";
const marks = JSON.parse(document.getElementById("marks").textContent);

function add(parent, tag, text, className) {
  const element = parent.appendChild(document.createElement(tag));
  element.textContent = text;
  if (className) element.className = className;
  return element;
}

// A cell is a text, or [text, note, tone, link, tags, order].
function fill(td, cell) {
  if (typeof cell === "string") return td.append(cell);
  const [text, note, tone, link, tags] = cell;
  if (tone) add(td, "span", `${marks[tone]} ${text}`, `badge ${tone}`);
  else if (link) add(td, "a", text).href = (link[0] === "#" ? "" : document.body.dataset.root) + link;
  else td.append(text);
  for (const tag of tags) {
    td.append(" ");
    add(td, "span", tag, `tag ${tag.toLowerCase()}`);
  }
  if (note) add(td, "small", note);
}

// So that "zuraw" finds Żuraw.
const folded = (text) => text.toLowerCase().normalize("NFD").replace(/\p{M}/gu, "").replace(/ł/g, "l");
const textOf = (cell) => (typeof cell === "string" ? cell : `${cell[0]} ${cell[1]}`);
const collator = new Intl.Collator("en", { numeric: true });

function sortKey(cell, numeric) {
  if (typeof cell !== "string" && cell[5] !== null) return cell[5];
  return numeric ? parseFloat(textOf(cell).replace(/,/g, "").replace("−", "-")) || 0 : textOf(cell);
}

// Only a page of rows is ever laid out, which keeps 10,000 of them quick.
function makeSearchable(box) {
  const data = JSON.parse(box.querySelector("script").textContent);
  const rows = data.rows.map((cells, place) => ({ cells, groups: data.groups[place] || [] }));
  const [search, select, count, more, body] = ["input", "select", "output", ".more", "tbody"].map(
    (selector) => box.querySelector(selector));
  const headers = [...box.querySelectorAll("th")];
  const pageRows = Number(box.dataset.page);
  let matching = rows;

  function showMore() {
    for (const row of matching.slice(body.rows.length, body.rows.length + pageRows)) {
      const tr = body.insertRow();
      row.cells.forEach((cell, place) => {
        const td = add(tr, "td", "", headers[place].className);
        td.dataset.label = headers[place].textContent;
        fill(td, cell);
      });
    }
    more.hidden = body.rows.length >= matching.length;
    count.value = `${matching.length.toLocaleString("en")} of ${rows.length.toLocaleString("en")}`;
  }

  function refresh() {
    const wanted = folded(search.value).split(/\s+/).filter(Boolean);
    const has = (row, word) => (row.text ??= folded(row.cells.map(textOf).join(" "))).includes(word);
    matching = rows.filter((row) =>
      (!select?.value || row.groups.includes(select.value)) && wanted.every((word) => has(row, word)));
    body.replaceChildren();
    showMore();
  }

  headers.forEach((header, place) => {
    const title = header.textContent, numeric = header.className === "n";
    header.textContent = "";
    add(header, "button", title).onclick = () => {
      const was = header.getAttribute("aria-sort");
      const sign = (was ? was === "ascending" : numeric) ? -1 : 1;
      headers.forEach((other) => other.removeAttribute("aria-sort"));
      header.setAttribute("aria-sort", sign > 0 ? "ascending" : "descending");
      rows.forEach((row) => (row.key = sortKey(row.cells[place], numeric)));
      rows.sort((a, b) => sign * (typeof a.key === "number" ? a.key - b.key : collator.compare(a.key, b.key)));
      refresh();
    };
  });
  search.oninput = refresh;
  more.onclick = showMore;
  if (select) {
    select.onchange = refresh;
    for (const tile of document.querySelectorAll(`.tile[data-group][href="#${box.closest("section").id}"]`)) {
      tile.addEventListener("click", () => {
        select.value = tile.dataset.group;
        refresh();
      });
    }
  }
  box.querySelector(".controls").hidden = false;
  refresh();
}

function unfold(anchor) {
  const target = document.getElementById(anchor.slice(1));
  for (let fold = target?.closest("details"); fold; fold = fold.parentElement.closest("details")) fold.open = true;
  target?.scrollIntoView();
}

document.querySelectorAll(".searchable").forEach(makeSearchable);
addEventListener("click", (event) => {
  const link = event.target.closest('a[href^="#"]');
  if (link) unfold(link.hash);
});
if (location.hash) unfold(location.hash);
