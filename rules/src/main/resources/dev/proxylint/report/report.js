"use strict";
const findings = [...document.querySelectorAll(".finding")];
const field = (id) => document.getElementById(id);

function filter() {
  const rule = field("rule").value;
  const severity = field("severity").value;
  const file = field("file").value.trim().toLowerCase();
  let shown = 0;
  for (const finding of findings) {
    finding.hidden =
      (rule !== "" && finding.dataset.rule !== rule) ||
      (severity !== "" && finding.dataset.severity !== severity) ||
      !finding.dataset.file.toLowerCase().includes(file);
    shown += finding.hidden ? 0 : 1;
  }
  field("shown").textContent = `${shown} of ${findings.length}`;
  field("none").hidden = shown > 0;
}

if (findings.length > 0) {
  field("filters").addEventListener("input", filter);
  field("filters").addEventListener("submit", (event) => event.preventDefault());
  window.addEventListener("pageshow", filter);
  for (const finding of findings) {
    finding.querySelector("summary a").addEventListener("click", () => {
      field(finding.dataset.rule).open = true;
    });
  }
}
