// Draws one state. Text from the run only ever goes into text nodes.
function svg(parent, tag, attributes, text) {
  const element = document.createElementNS("http://www.w3.org/2000/svg", tag);
  Object.entries(attributes).forEach(([name, value]) => element.setAttribute(name, value));
  if (text !== undefined) element.textContent = text;
  parent.append(element);
  return element;
}

const rowTop = (node, row) => node.y + BOX.head + 3 + row * BOX.row;

function route(layout, source, row, target) {
  const start = rowTop(source, row) + BOX.row / 2;
  const end = target.y + BOX.head / 2;
  if (source.column === target.column) {
    const [x, out] = source.external ? [source.x, -1] : [source.x + source.width, 1];
    const bend = x + out * 32;
    return { x, y: start, path: `M${x} ${start}C${bend} ${start} ${bend} ${end} ${x + out * 2} ${end}` };
  }
  const way = Math.sign(target.column - source.column);
  const near = (box) => (way > 0 ? box.x : box.x + box.width);
  const far = (box) => (way > 0 ? box.x + box.width : box.x);
  let [x, y] = [far(source), start];
  let path = `M${x} ${y}`;
  const reach = (toX, toY) => `C${(x + toX) / 2} ${y} ${(x + toX) / 2} ${toY} ${toX} ${toY}`;
  for (let column = source.column + way; column !== target.column; column += way) {
    const lane = layout.lanes.get(column + " " + target.name);
    path += reach(near(lane), lane.y) + "H" + far(lane);
    [x, y] = [far(lane), lane.y];
  }
  return { x: far(source), y: start, path: path + reach(near(target) - way * 9, end) + "h" + way * 7 };
}

function drawArrow(layer, layout, node, row, slot, kind) {
  const target = slot.reference && layout.nodes.get(slot.value);
  if (target) {
    const { x, y, path } = route(layout, node, row, target);
    const arrow = svg(layer, "g", { class: "arrow " + kind, "data-from": node.name, "data-to": target.name });
    svg(arrow, "path", { d: path, "marker-end": `url(#tip-${kind})` });
    svg(arrow, "circle", { cx: x, cy: y, r: 3 });
  }
}

function drawRow(box, node, row, slot, old, kind) {
  const top = rowTop(node, row);
  const line = svg(box, "g", { class: "slot " + kind });
  svg(line, "title", {}, slot.label + " = " + slot.value + (kind === "dropped" ? " (no longer held)" : ""));
  svg(line, "rect", { x: node.x + 3, y: top, width: node.width - 6, height: BOX.row, rx: 4 });
  const [label, was, value] = rowOf(slot, old);
  svg(line, "text", { x: node.x + BOX.pad, y: top + 15.5 }, label);
  const right = svg(line, "text", { x: node.x + node.width - BOX.pad, y: top + 15.5, "text-anchor": "end" });
  svg(right, "tspan", { class: "was" }, was);
  svg(right, "tspan", { class: "value" }, value);
}

function drawThing(layers, layout, thing, step, previous, tags) {
  const node = layout.nodes.get(thing.name);
  const before = previous && previous.things.find((other) => other.name === thing.name);
  const rows = step.rows.get(thing.name);
  const classes = ["thing", thing.external ? "external" : "internal"];
  if (previous && !before) classes.push("new");
  const box = svg(layers.boxes, "g", { class: classes.join(" "), "data-name": thing.name });
  svg(box, "title", {}, thing.name + ": " + thing.className);
  const frame = { x: node.x, y: node.y, width: node.width, height: heightOf(rows.length), rx: thing.external ? 13 : 3 };
  svg(box, "rect", { class: "frame", ...frame });
  if (rows.length) svg(box, "path", { class: "rule", d: `M${node.x} ${node.y + BOX.head}h${node.width}` });
  const title = svg(box, "text", { x: node.x + BOX.pad, y: node.y + 18.5 });
  svg(title, "tspan", { class: "name" }, titleOf(thing)[0]);
  svg(title, "tspan", { class: "was" }, ": " + titleOf(thing)[1]);
  svg(box, "text", { class: "tag", x: node.x + node.width - 4, y: node.y - 5, "text-anchor": "end" }, tags);

  const slots = keyed(thing.slots);
  const olds = keyed(before ? before.slots : []);
  rows.forEach((key, row) => {
    const [slot, old] = [slots.get(key), olds.get(key)];
    const kind = !slot ? "dropped" : previous && old?.value !== slot.value ? "changed" : "same";
    drawRow(box, node, row, slot || old, old, before ? kind : "same");
    if (old && kind !== "same") drawArrow(layers.arrows, layout, node, row, old, "dropped");
    if (slot) drawArrow(layers.arrows, layout, node, row, slot, kind);
  });
}

function drawHeap(holder, layout, step, previous, bindings) {
  holder.replaceChildren();
  const { width, height, border } = layout;
  const picture = svg(holder, "svg", { viewBox: `0 0 ${width} ${height}`, role: "img" });
  picture.setAttribute("aria-label", "The objects " + step.place + ", and who holds what");
  Object.assign(picture.style, { maxWidth: width * 1.15 + "px", minWidth: width * 0.6 + "px" });
  for (const kind of ["same", "changed", "dropped"]) {
    const size = { viewBox: "0 0 10 10", markerWidth: 9, markerHeight: 9, markerUnits: "userSpaceOnUse" };
    const tip = svg(picture, "marker", { id: "tip-" + kind, refX: 8, refY: 5, orient: "auto", ...size });
    svg(tip, "path", { class: "tip " + kind, d: "M0 0L10 5L0 10z" });
  }
  svg(picture, "rect", { class: "zone external", width: border - 3, height, rx: 8 });
  svg(picture, "rect", { class: "zone internal", x: border + 3, width: width - border - 3, height, rx: 8 });
  svg(picture, "text", { class: "caption external", x: 12, y: 19 }, "CLIENT · external");
  svg(picture, "text", { class: "caption internal", x: border + 15, y: 19 }, "MODULE · internal");
  const layers = { boxes: svg(picture, "g", {}), arrows: svg(picture, "g", {}) };
  for (const thing of step.things) {
    const names = bindings.filter(([, value]) => value === thing.name).map(([name]) => name);
    const tags = names.length ? ["the spec's " + clip(names.join(", "), 12)] : [];
    if (step.stack.at(-1) === thing.name) tags.push("running");
    drawThing(layers, layout, thing, step, previous, tags.join(" · "));
  }
}
