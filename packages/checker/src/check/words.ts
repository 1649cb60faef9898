/** A piece of a sentence, with what it names. */
export interface Piece {
  readonly text: string;
  readonly subject?:
    | { readonly case: "shipmentIndex" | "vehicleIndex"; readonly value: number }
    | { readonly case: "load"; readonly value: { readonly type: string; readonly amount: number } };
}

/** A sentence that knows which of its pieces are names and loads, so that a view can write those its own way. */
export class Words {
  constructor(readonly pieces: readonly Piece[]) {}

  static joined(parts: readonly Words[], separator: string): Words {
    return new Words(parts.flatMap(({ pieces }, index) => (index === 0 ? pieces : [{ text: separator }, ...pieces])));
  }

  toString(): string {
    return this.pieces.map(({ text }) => text).join("");
  }
}

/** A template that keeps the pieces of the `Words` put in it. */
export function say(texts: TemplateStringsArray, ...parts: (Words | string | number)[]): Words {
  const pieces: Piece[] = [{ text: texts[0] }];
  parts.forEach((part, index) => {
    pieces.push(...(part instanceof Words ? part.pieces : [{ text: String(part) }]), { text: texts[index + 1] });
  });
  return new Words(pieces.filter(({ text }) => text !== ""));
}
