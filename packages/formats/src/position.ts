export interface Position {
  /** Both count from 1, the column in UTF-16 code units as editors do. */
  line: number;
  column: number;
}

/** The positions of `text`, whose lines end in `\n`. Many offsets cost little more than one. */
export function positionsIn(text: string): (offset: number) => Position {
  // The start of every 1,024th line, as far as they are known.
  const milestones = [0];
  return (offset) => {
    const nearest = milestones.findLastIndex((start) => start <= offset);
    let line = nearest << 10;
    let start = milestones[nearest];
    for (let end = text.indexOf("\n", start); end >= 0 && end < offset; end = text.indexOf("\n", start)) {
      start = end + 1;
      if (++line === milestones.length << 10) milestones.push(start);
    }
    return { line: line + 1, column: offset - start + 1 };
  };
}
