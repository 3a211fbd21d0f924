// Ties the client's text, the spec, the heap and the table of the run to one current step.
const story = JSON.parse(document.getElementById("story").textContent);
const steps = story.steps;
const byId = (id) => document.getElementById(id);
let current = 0;

function html(parent, tag, className, text) {
  const element = Object.assign(document.createElement(tag), { className });
  if (text !== undefined) element.textContent = text;
  parent.append(element);
  return element;
}

function truth(parent, holds) {
  html(parent, "span", "truth " + holds, String(holds));
}

function tabulate() {
  const head = html(html(byId("trace"), "thead", ""), "tr", "");
  ["Step", "Statement"].forEach((text) => html(head, "th", "", text));
  story.terms.forEach((term) => html(html(head, "th", ""), "code", "", term));
  story.keywords.forEach((word) => html(html(head, "th", ""), "code", "keyword", word));
  const body = html(byId("trace"), "tbody", "");
  return steps.map((step, index) => {
    const row = html(body, "tr", "");
    row.addEventListener("click", () => show(index));
    const number = html(row, "td", "", index + " ");
    if (story.marks.includes(index)) html(number, "b", "mark", story.marks.indexOf(index) + 1);
    const action = html(row, "td", "action");
    for (let depth = 1; depth < step.depth; depth++) html(action, "span", "nest");
    html(action, "code", "", step.action);
    step.messages.filter((message) => message.isCallback).forEach((message) => {
      html(action, "span", "callback", `${message.sender} calls back ${message.receiver}.${message.text}`);
    });
    step.values.forEach((value, term) => {
      const changed = index > 0 && steps[index - 1].values[term] !== value;
      html(html(row, "td", ""), "code", changed ? "changed" : "", value);
    });
    step.truth.forEach((holds) => truth(html(row, "td", ""), holds));
    return row;
  });
}

function showCalls(step) {
  const calls = byId("calls");
  calls.replaceChildren();
  const stack = html(calls, "p", "");
  html(stack, "span", "aside", "Stack");
  step.stack.reduce((outer, name) => html(outer, "code", "frame", name), stack);
  for (const message of step.messages) {
    const line = html(calls, "p", "");
    html(line, "span", "aside", message.isReturn ? "Return" : message.isCallback ? "Callback" : "Call");
    html(line, "code", "", `${message.sender} → ${message.receiver}  ${message.text}`);
  }
}

function show(wanted) {
  current = Math.max(0, Math.min(steps.length - 1, wanted));
  const step = steps[current];
  byId("slider").value = current;
  byId("previous").disabled = current === 0;
  byId("next").disabled = current === steps.length - 1;
  byId("position").textContent = `Step ${current} of ${steps.length - 1}, ${step.place}`;
  lines.forEach((line, index) => (line.className = index + 1 === step.line ? "current " + step.relation : ""));
  rows.forEach((row, index) => row.classList.toggle("current", index === current));
  [...byId("clauses").rows].forEach((row, clause) => {
    row.lastElementChild.replaceChildren();
    truth(row.lastElementChild, step.truth[clause]);
  });
  drawHeap(byId("heap"), layout, step, steps[current - 1], story.bindings);
  showCalls(step);
  const line = lines[step.line - 1];
  if (line) line.parentElement.scrollTop = line.offsetTop - line.parentElement.clientHeight / 2;
}

function stepFor(key) {
  const moves = new Map([
    ["ArrowLeft", current - 1],
    ["ArrowRight", current + 1],
    ["Home", 0],
    ["End", steps.length - 1],
    ...story.marks.map((step, mark) => [String(mark + 1), step]),
  ]);
  return moves.get(key);
}

steps.forEach((step) => (step.things = step.things.map((index) => story.things[index])));
const layout = layOut(steps);
const lines = [...document.querySelectorAll("#client li")];
const rows = tabulate();

// A Java subject that did not repeat itself has no states to step through.
if (steps.length > 0) {
  ["stepper", "state", "run"].forEach((id) => (byId(id).hidden = false));
  byId("slider").max = steps.length - 1;
  byId("slider").addEventListener("input", (event) => show(Number(event.target.value)));
  byId("previous").addEventListener("click", () => show(current - 1));
  byId("next").addEventListener("click", () => show(current + 1));
  lines.forEach((line, index) =>
    line.addEventListener("click", () => {
      const visits = [...steps.keys()].filter((step) => steps[step].line === index + 1);
      if (visits.length) show(visits.find((step) => step > current) ?? visits[0]);
    }),
  );
  document.addEventListener("keydown", (event) => {
    const step = event.altKey || event.ctrlKey || event.metaKey ? undefined : stepFor(event.key);
    if (step !== undefined) {
      event.preventDefault();
      show(step);
    }
  });
  const linked = /^#step-(\d+)$/.exec(location.hash);
  show(linked ? Number(linked[1]) : story.marks[0]);
}
