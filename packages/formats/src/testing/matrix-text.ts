import fc from "fast-check";

/** A piece of a request: its textproto tokens, and the same in JSON. */
export interface Written<Json = unknown> {
  readonly tokens: readonly string[];
  readonly json: Json;
}

const spelt = (json: number, token: string = String(json)): Written<number> => ({ tokens: [token], json });

const seconds = fc.oneof(
  { weight: 20, arbitrary: fc.nat(10_000).map((value) => spelt(value)) },
  fc.constantFrom(spelt(0), spelt(315_576_000_000), spelt(16, "0x10"), spelt(8, "010"), spelt(-1)),
);
const meters = fc.oneof(
  { weight: 5, arbitrary: fc.nat(10_000_000).map((value) => spelt(value / 100)) },
  fc.double({ min: 1e-30, max: 1e30, noNaN: true }).map((value) => spelt(value)),
  fc.constantFrom(spelt(0), spelt(5, "5."), spelt(1500, "1.5E3"), spelt(2, "2f"), spelt(-3), spelt(0.5, ".5")),
);

const style = fc.record({
  brackets: fc.constantFrom("{}", "<>"),
  colon: fc.constantFrom<string[]>([], [":"]),
  separator: fc.constantFrom<string[]>([], [], [","], [";"]),
  lists: fc.boolean(),
});
type Style = typeof style extends fc.Arbitrary<infer Value> ? Value : never;

function message({ brackets, separator }: Style, fields: readonly string[][]): string[] {
  return [brackets[0], ...fields.flatMap((field) => [...field, ...separator]), brackets[1]];
}

function repeated({ lists }: Style, head: string[], items: readonly Written[]): string[][] {
  if (!lists) return items.map(({ tokens }) => [...head, ...tokens]);
  return [[...head, "[", ...items.flatMap(({ tokens }, index) => (index > 0 ? [",", ...tokens] : tokens)), "]"]];
}

function duration(how: Style): fc.Arbitrary<Written> {
  const parts = fc.record({ seconds: fc.option(seconds), nanos: fc.option(fc.constantFrom(0, 5e8), { freq: 2 }) });
  return fc.tuple(parts, fc.boolean()).map(([{ seconds, nanos }, reversed]) => {
    const fields = [
      ...(seconds ? [["seconds", ":", ...seconds.tokens]] : []),
      ...(nanos === null ? [] : [["nanos", ":", String(nanos)]]),
    ];
    return {
      tokens: message(how, reversed ? fields.toReversed() : fields),
      json: { seconds: String(seconds?.json ?? 0), nanos: nanos ?? 0 },
    };
  });
}

const row = style.chain((how) =>
  fc
    .tuple(fc.array(duration(how), { maxLength: 6 }), fc.array(meters, { maxLength: 6 }), fc.boolean())
    .map(([times, distances, alternating]): Written => {
      const first = repeated(how, ["durations", ...how.colon], times);
      const second = repeated(how, ["meters", ":"], distances);
      const fields = alternating
        ? [
            ...first.flatMap((field, index) => [field, ...second.slice(index, index + 1)]),
            ...second.slice(first.length),
          ]
        : [...first, ...second];
      return {
        tokens: message(how, fields),
        json: { durations: times.map(({ json }) => json), meters: distances.map(({ json }) => json) },
      };
    }),
);

const DECOY = "rows { meters: 1 } # >";

const matrix = fc.tuple(style, fc.array(row, { maxLength: 3 })).map(
  ([how, rows]): Written => ({
    tokens: message(how, [...repeated(how, ["rows", ...how.colon], rows), ["vehicleStartTag", ":", `"${DECOY}"`]]),
    json: { rows: rows.map(({ json }) => json), vehicleStartTag: DECOY },
  }),
);

/** A bare model of matrices, in any mix of the syntax that textproto allows. */
export const writtenModels: fc.Arbitrary<Written<object>> = fc
  .tuple(
    style,
    fc.array(matrix, { minLength: 1, maxLength: 2 }),
    fc.constantFrom("durationDistanceMatrices", "duration_distance_matrices"),
  )
  .map(([how, matrices, name]) => ({
    tokens: repeated(how, [name], matrices).flat(),
    json: { durationDistanceMatrices: matrices.map(({ json }) => json) },
  }));

/** What comes between tokens, in turn. */
export const layouts: fc.Arbitrary<string[]> = fc.array(
  fc.constantFrom("", " ", " ", "\t", "\n", "\n          ", "\r\n  ", "\r", `# ${DECOY} "\n`, " # München 🚚\r\n"),
  { minLength: 1, maxLength: 5 },
);

/** With a gap before each token, so that the text of some first tokens is the start of the text of all. */
export function layOut(tokens: readonly string[], gaps: readonly string[]): string {
  const touches = (index: number): boolean =>
    index > 0 && /[\w.]$/.test(tokens[index - 1]) && /^\w/.test(tokens[index]);
  return tokens.map((token, index) => (gaps[index % gaps.length] || (touches(index) ? " " : "")) + token).join("");
}
