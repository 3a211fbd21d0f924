// Places every object of the run once, so that nothing moves while the reader steps.
// The client's objects fill column 0. The module's follow, each to the right of what holds it.
const BOX = { char: 7.9, pad: 10, head: 28, row: 22, gapX: 62, gapY: 22, lane: 4, top: 44, side: 30 };
const LAST_COLUMN = 3;

const clip = (text, most) => (text.length > most ? text.slice(0, most - 1) + "…" : text);
const heightOf = (rows) => BOX.head + (rows ? rows * BOX.row + 6 : 0);
const titleOf = (thing) => [clip(thing.name, 24), clip(thing.className, 24)];
const rowOf = (slot, old) => [
  clip(slot.label, 28),
  old && !slot.reference && old.value !== slot.value ? clip(old.value, 20) + " → " : "",
  slot.value === slot.label ? "" : clip(slot.value, 24),
];

// Two frames of one object may have a variable of the same name.
function keyed(slots) {
  const seen = new Map();
  return new Map(
    slots.map((slot) => {
      seen.set(slot.label, (seen.get(slot.label) || 0) + 1);
      return [seen.get(slot.label) + " " + slot.label, slot];
    }),
  );
}

// An object's rows are its slots, and those that it has just lost, in the order they first appeared.
function measure(steps) {
  const nodes = new Map();
  for (const step of steps) {
    step.rows = new Map();
    for (const thing of step.things) {
      if (!nodes.has(thing.name)) {
        const chars = titleOf(thing).join(": ").length;
        const rest = { holds: new Set(), slots: new Map(), ages: new Map(), depth: 0 };
        nodes.set(thing.name, { name: thing.name, external: thing.external, chars, ...rest });
      }
      const node = nodes.get(thing.name);
      const slots = keyed(thing.slots);
      for (const [key, slot] of slots) {
        if (!node.ages.has(key)) node.ages.set(key, node.ages.size);
        node.chars = Math.max(node.chars, rowOf(slot, node.slots.get(key)).join("").length + 3);
        if (slot.reference) node.holds.add(slot.value);
      }
      const keys = [...new Set([...node.slots.keys(), ...slots.keys()])];
      keys.sort((a, b) => node.ages.get(a) - node.ages.get(b));
      step.rows.set(thing.name, keys);
      Object.assign(node, { slots, depth: Math.max(node.depth, keys.length) });
    }
  }
  return nodes;
}

function assignColumns(nodes) {
  const inner = [...nodes.values()].filter((node) => !node.external);
  const held = new Set(inner.flatMap((node) => [...node.holds].filter((name) => name !== node.name)));
  nodes.forEach((node) => (node.column = node.external ? 0 : undefined));
  for (const root of [...inner.filter((node) => !held.has(node.name)), ...inner]) {
    const queue = root.column === undefined ? [Object.assign(root, { column: 1 })] : [];
    for (const node of queue) {
      for (const next of [...node.holds].map((name) => nodes.get(name))) {
        if (next && next.column === undefined) {
          queue.push(Object.assign(next, { column: Math.min(LAST_COLUMN, node.column + 1) }));
        }
      }
    }
  }
}

// An arrow that crosses a column gets a lane there, so that it never passes behind a box.
function layOut(steps) {
  const nodes = measure(steps);
  assignColumns(nodes);
  const columns = [[], []];
  const lanes = new Map();
  let age = 0;
  for (const node of nodes.values()) {
    node.age = age++;
    node.height = heightOf(node.depth);
    (columns[node.column] ||= []).push(node);
  }
  for (const node of nodes.values()) {
    for (const target of [...node.holds].map((name) => nodes.get(name)).filter(Boolean)) {
      const [low, high] = [node.column, target.column].sort();
      for (let column = low + 1; column < high; column++) {
        const key = column + " " + target.name;
        if (!lanes.has(key)) {
          lanes.set(key, { height: BOX.lane, chars: 0, age: target.age, holds: new Set([target.name]) });
          columns[column].push(lanes.get(key));
        }
      }
    }
  }
  let x = BOX.side;
  let bottom = BOX.top + 60;
  const edges = columns.map((members, column) => {
    const width = Math.max(112, ...members.map((member) => member.chars * BOX.char + 2 * BOX.pad));
    for (const member of members) {
      const holders = column > 1 ? columns[column - 1].filter((other) => other.holds.has(member.name)) : [];
      // Sorting by the height of the slot that points here keeps the arrows from crossing.
      const heights = holders.map((holder) => holder.y + [...holder.holds].indexOf(member.name) * BOX.lane);
      member.wish = heights.reduce((sum, y) => sum + y, 0) / (holders.length || 1);
      member.isStray = column > 1 && holders.length === 0;
    }
    members.sort((a, b) => a.isStray - b.isStray || a.wish - b.wish || a.age - b.age);
    let y = BOX.top;
    for (const member of members) {
      Object.assign(member, { x, y: Math.max(y, member.wish), width });
      y = member.y + member.height + BOX.gapY;
    }
    bottom = Math.max(bottom, y);
    x += width + BOX.gapX + (column === 0 ? 24 : 0);
    return x;
  });
  const border = edges[0] - (BOX.gapX + 24) / 2;
  return { nodes, lanes, border, width: x - BOX.gapX + BOX.side + 8, height: bottom };
}
