import { ascii } from "./bytes.js";

export type NumberField = "seconds" | "nanos" | "meters";

/** A place in the grammar of a matrix row. */
export interface State {
  /** By the token's first byte. */
  readonly moves: (Move | undefined)[];
  /** Set where a number may come. */
  number?: { readonly field: NumberField; readonly to: State };
  /** The text that followed when a reader was last here: after a token, and after a comment. */
  readonly lastStretches: [Stretch | undefined, Stretch | undefined];
}

/** Names, punctuation and white space, up to a number, a comment or the end of the row. */
export interface Stretch {
  readonly start: number;
  readonly length: number;
  /** How many it opens. */
  readonly durations: number;
  readonly to: State | undefined;
}

interface Move {
  readonly token: Uint8Array;
  /** Undefined where the row ends. */
  readonly to: State | undefined;
  readonly opensDuration: boolean;
}

const BRACKETS = ["{}", "<>"];

/** The state before a row's opening bracket. States remember stretches, so each text needs its own. */
export function rowGrammar(): State {
  return stateOf(BRACKETS.map(([opening, closing]) => move(opening, row(closing))));
}

function row(closing: string): State {
  const [beforeField, afterField] = [stateOf([]), stateOf([])];
  const durations = oneOrList(duration, afterField);
  const meters = oneOrList((to) => number("meters", to), afterField);
  const fields = [
    move("durations", also(durations, move(":", durations))),
    move("meters", colon(meters)),
    move(closing),
  ];
  Object.assign(beforeField, stateOf(fields));
  Object.assign(afterField, separated(beforeField));
  return beforeField;
}

function oneOrList(item: (to: State) => State, to: State): State {
  const afterItem = stateOf([]);
  const listed = item(afterItem);
  Object.assign(afterItem, stateOf([move(",", listed), move("]", to)]));
  return also(item(to), move("[", also(listed, move("]", to))));
}

function duration(to: State): State {
  const body = (left: readonly NumberField[], closing: string): State =>
    stateOf([
      move(closing, to),
      ...left.map((field) => {
        const rest = body(
          left.filter((other) => other !== field),
          closing,
        );
        return move(field, colon(number(field, separated(rest))));
      }),
    ]);
  return stateOf(BRACKETS.map(([opening, closing]) => move(opening, body(["seconds", "nanos"], closing), true)));
}

function number(field: NumberField, to: State): State {
  return stateOf([], { field, to });
}

function colon(to: State): State {
  return stateOf([move(":", to)]);
}

/** As `state`, with or without the separator that may follow a field. */
function separated(state: State): State {
  return also(state, move(",", state), move(";", state));
}

function also(state: State, ...moves: Move[]): State {
  return stateOf([...state.moves.filter((known) => known !== undefined), ...moves], state.number);
}

function stateOf(moves: readonly Move[], number?: State["number"]): State {
  const byFirstByte: State["moves"] = [];
  for (const one of moves) byFirstByte[one.token[0]] = one;
  return { moves: byFirstByte, number, lastStretches: [undefined, undefined] };
}

function move(token: string, to?: State, opensDuration = false): Move {
  return { token: ascii(token), to, opensDuration };
}
