/** Some sources and targets of a square table, by index. */
export interface Block {
  readonly rows: readonly number[];
  readonly columns: readonly number[];
}

/**
 * At most three blocks that hold every unknown (NaN) cell, listing places in the given order.
 * When places were added to a known table they hold nothing else: new to all, and old to new.
 */
export function coverUnknown(seconds: Float64Array, order: readonly number[]): Block[] {
  const size = order.length;
  const groups = [0, 1, 2].map(() => ({ rows: [] as number[], wanted: new Uint8Array(size) }));
  for (const row of order) {
    const cells = seconds.subarray(row * size, (row + 1) * size);
    let unknown = 0;
    for (let column = 0; column < size; column++) if (Number.isNaN(cells[column])) unknown++;
    if (unknown === 0) continue;
    const { rows, wanted } = groups[unknown === size ? 0 : 2 * unknown > size ? 1 : 2];
    rows.push(row);
    for (let column = 0; column < size; column++) if (Number.isNaN(cells[column])) wanted[column] = 1;
  }
  return groups
    .filter(({ rows }) => rows.length > 0)
    .map(({ rows, wanted }) => ({ rows, columns: order.filter((column) => wanted[column]) }));
}

export function tilesOf({ rows, columns }: Block, limit: { sources: number; targets: number }): Block[] {
  const columnChunks = chunks(columns, limit.targets);
  return chunks(rows, limit.sources).flatMap((rows) => columnChunks.map((columns) => ({ rows, columns })));
}

export function halvesOf(block: Block): Block[] {
  const [sources, targets] = [block.rows.length, block.columns.length];
  return tilesOf(
    block,
    sources > targets ? { sources: Math.ceil(sources / 2), targets } : { sources, targets: Math.ceil(targets / 2) },
  );
}

/** Of about equal length, since an engine answers a sliver nearly as slowly as a full tile. */
function chunks(indices: readonly number[], most: number): number[][] {
  const count = Math.ceil(indices.length / most);
  const edge = (chunk: number): number => Math.round((chunk * indices.length) / count);
  return Array.from({ length: count }, (_, chunk) => indices.slice(edge(chunk), edge(chunk + 1)));
}
