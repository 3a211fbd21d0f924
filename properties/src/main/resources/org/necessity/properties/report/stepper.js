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

// Before the spec's objects exist, its clauses are neither true nor false.
function truth(parent, step, clause) {
  const holds = step.truth[clause];
  const style = step.decisive[clause] ? "decisive" : holds;
  html(parent, "span", holds === undefined ? "aside" : "truth " + style, String(holds ?? "–"));
}

const callOf = (message) => (message.text.startsWith("new ") ? "" : message.receiver + ".") + message.text;

function tabulate() {
  const head = html(html(byId("trace"), "thead", ""), "tr", "");
  ["Step", "Statement"].forEach((text) => html(head, "th", "", text));
  story.keywords.forEach((word) => html(html(head, "th", ""), "code", "keyword", word));
  story.terms.forEach((term) => html(html(head, "th", ""), "code", "", term));
  const body = html(byId("trace"), "tbody", "");
  return steps.map((step, index) => {
    const row = html(body, "tr", "");
    row.addEventListener("click", () => show(index));
    const number = html(row, "td", "", index + " ");
    if (story.marks.includes(index)) html(number, "b", "mark", story.marks.indexOf(index) + 1);
    const action = html(row, "td", "action");
    for (let depth = 0; depth < step.nesting; depth++) html(action, "span", "nest");
    html(action, "span", "aside", step.words && step.words + " ");
    html(action, "code", "", step.statement);
    step.messages.filter((message) => message.isCallback).forEach((message) => {
      html(action, "span", "callback", `${message.sender} calls back ${callOf(message)}`);
    });
    story.keywords.forEach((_, clause) => truth(html(row, "td", ""), step, clause));
    step.values.forEach((value, term) => {
      const changed = index > 0 && steps[index - 1].values[term] !== value;
      html(html(row, "td", ""), "code", changed ? "changed" : "", value);
    });
    return row;
  });
}

function showCalls(step) {
  const calls = byId("calls");
  calls.replaceChildren();
  const open = [{ name: step.stack[0], text: step.stack[0] }];
  for (const message of steps.slice(0, current + 1).flatMap((past) => past.messages)) {
    if (message.isReturn) open.pop();
    else open.push({ name: message.receiver, text: callOf(message) });
  }
  html(calls, "span", "aside", "Stack");
  const stack = html(calls, "div", "");
  for (const { name, text } of open) {
    html(stack, "code", layout.nodes.get(name)?.external ? "call external" : "call internal", text);
  }
  html(calls, "span", "aside", "This step");
  const events = html(calls, "div", "");
  for (const message of step.messages.filter((each) => !each.isBare)) {
    const line = html(events, "div", "");
    html(line, "code", "", message.sender);
    const returns = message.text.startsWith("throws ") ? " " : " returns ";
    line.append(message.isReturn ? returns : message.isCallback ? " calls back " : " calls ");
    html(line, "code", "", message.isReturn ? message.text : callOf(message));
  }
  if (!events.hasChildNodes()) html(events, "code", "", step.statement || "–");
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
    truth(row.lastElementChild, step, clause);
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
  document.querySelector(".columns").classList.toggle("wide", layout.width > 780);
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
