"use strict";
const form = document.querySelector("form");

async function showReading(box) {
  const typed = box.value;
  const body = new URLSearchParams({ part: box.name, typed });
  const reply = await fetch(form.dataset.read, { method: "POST", body });
  if (!reply.ok) return;
  const reading = await reply.json();
  if (box.value !== typed) return;
  const note = document.getElementById(`note-${box.name}`);
  note.textContent = reading.text;
  note.classList.toggle("warning", !reading.ok);
}

for (const box of form.querySelectorAll("input:not([type=hidden])")) {
  let timer;
  box.addEventListener("input", () => {
    clearTimeout(timer);
    timer = setTimeout(() => showReading(box).catch(() => {}), 300);
  });
  // Enter would press the first button, and the page would come back at the first problem.
  box.addEventListener("keydown", (event) => {
    if (event.key !== "Enter") return;
    event.preventDefault();
    form.requestSubmit(box.closest("section").querySelector("button"));
  });
}
