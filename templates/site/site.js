"use strict";

{% include "parts/boxes.js" %}

async function showReading(box) {
  const typed = box.value;
  const body = new URLSearchParams({ part: box.name, typed });
  const reply = await fetch(box.form.dataset.read, { method: "POST", body });
  if (!reply.ok) return;
  const reading = await reply.json();
  if (box.value !== typed) return;
  const note = document.getElementById(`note-${box.name}`);
  note.textContent = reading.text;
  if (reading.maths) { // the site's own MathML, which holds nothing as it was typed
    note.innerHTML = `Will be read as ${reading.maths}. `;
    note.append(reading.remark);
  }
  note.classList.toggle("warning", !reading.ok);
}

// An LMS's frame or a private window may refuse storage. The window's name outlives a page too.
const lastingDrafts = (() => { try { return localStorage; } catch { return null; } })();
const passingDrafts = {
  all() { try { return { ...JSON.parse(window.name) }; } catch { return {}; } },
  getItem(key) { return this.all()[key]; },
  setItem(key, text) { window.name = JSON.stringify({ ...this.all(), [key]: text }); },
  removeItem(key) { if (this.getItem(key) !== undefined) this.setItem(key, undefined); },
};

// Those drafts would not outlive an error page, so the page stays if the site is away.
async function sendIfSiteIsUp(event) {
  event.preventDefault();
  const form = event.target;
  const reply = await fetch(form.dataset.read, { method: "POST" }).catch(() => null);
  if (reply && reply.status < 500) return form.submit();
  const note = form.querySelector("[role=alert]") ?? form.appendChild(document.createElement("p"));
  Object.assign(note, { className: "warning", role: "alert" });
  note.textContent = "The site cannot be reached, so nothing was sent. Keep this page open, and send again.";
}

// What is typed stays in the browser until the site shows that it has it.
function keepDraft(form, part) {
  const [box] = boxesIn(part);
  const key = ["heatset site", form.dataset.owner, form.elements.sheet.value, part.dataset.part].join("\n");
  const stored = (act) => { try { return act(lastingDrafts ?? passingDrafts); } catch { return null; } };
  const draft = stored((storage) => storage.getItem(key));
  if (!draft?.trim() || JSON.parse(part.dataset.sent).includes(draft.trim())) {
    stored((storage) => storage.removeItem(key));
  } else if (box) {
    box.value = draft;
  } else {
    const line = Object.assign(document.createElement("p"), { className: "below aside" });
    line.textContent = `Typed on this computer, but never sent: ${draft}`;
    part.append(line);
  }
  box?.addEventListener("input", () => stored((storage) => storage.setItem(key, box.value)));
}

for (const form of document.querySelectorAll("form[data-read]")) {
  for (const part of form.querySelectorAll("[data-part]")) keepDraft(form, part);
  if (!lastingDrafts) form.addEventListener("submit", sendIfSiteIsUp);
  for (const box of form.querySelectorAll(".box input")) {
    let timer;
    box.addEventListener("input", () => {
      clearTimeout(timer);
      timer = setTimeout(() => showReading(box).catch(() => {}), 300);
    });
  }
}
