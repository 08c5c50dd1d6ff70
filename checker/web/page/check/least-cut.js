// Parting a network in two where that breaks the least: a minimum cut, by Edmonds and Karp's augmenting paths.

export class Network {
  #leaders = new Map();
  #links = [];

  #leaderOf(node) {
    let leader = node;
    while (this.#leaders.has(leader)) leader = this.#leaders.get(leader);
    if (leader !== node) this.#leaders.set(node, leader);
    return leader;
  }

  /** These nodes are never parted. */
  join(...nodes) {
    const [first, ...rest] = new Set(nodes.map((node) => this.#leaderOf(node)));
    for (const leader of rest) this.#leaders.set(leader, first);
  }

  /** These two are parted only at a cost. */
  link(first, second, cost) {
    this.#links.push([first, second, cost]);
  }

  /** For each of two nodes, a test of what must stay with it when they are parted. Null if they cannot be. */
  parted(first, second) {
    const [source, sink] = [first, second].map((node) => this.#leaderOf(node));
    if (source === sink) return null;
    const room = new Map([source, sink].map((node) => [node, new Map()]));
    const add = (from, to, amount) => {
      if (!room.has(from)) room.set(from, new Map());
      room.get(from).set(to, (room.get(from).get(to) ?? 0) + amount);
    };
    for (const [a, b, cost] of this.#links) {
      add(this.#leaderOf(a), this.#leaderOf(b), cost);
      add(this.#leaderOf(b), this.#leaderOf(a), cost);
    }
    const reached = (start, isOpen) => {
      const cameFrom = new Map([[start, null]]);
      for (const node of cameFrom.keys()) {
        for (const next of room.get(node).keys()) if (!cameFrom.has(next) && isOpen(node, next)) cameFrom.set(next, node);
      }
      return cameFrom;
    };
    const forwards = (from, to) => room.get(from).get(to) > 0;
    let fromSource;
    while ((fromSource = reached(source, forwards)).has(sink)) {
      const path = [];
      for (let node = sink; node !== source; node = fromSource.get(node)) path.push([fromSource.get(node), node]);
      const flow = Math.min(...path.map(([from, to]) => room.get(from).get(to)));
      for (const [from, to] of path) {
        add(from, to, -flow);
        add(to, from, flow);
      }
    }
    const toSink = reached(sink, (from, to) => forwards(to, from));
    return [fromSource, toSink].map((side) => (node) => side.has(this.#leaderOf(node)));
  }
}
