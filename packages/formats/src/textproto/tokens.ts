import { excerpt } from "../read-error.js";
import type { Trail } from "../trail.js";

const NAME = /[A-Za-z_]\w*/y;
const WORD = /[\w.+-]+/y;
const NEXT_TOKEN = /"[^"\n]{0,80}"?|[\w.+-]{1,80}|[\s\S]/uy;

/** Finds where the tokens of a textproto begin and end. What a value means is left to `scalarOf`. */
export class Tokens {
  offset = 0;

  constructor(
    readonly text: string,
    private readonly trail: Trail,
  ) {}

  /** Skips white space and comments, and gives the next character, or "" at the end. */
  peek(): string {
    const { text } = this;
    for (; this.offset < text.length; this.offset++) {
      const char = text[this.offset];
      if (char === "#") {
        const end = text.indexOf("\n", this.offset);
        this.offset = end < 0 ? text.length - 1 : end;
      } else if (char !== " " && (char < "\t" || char > "\r")) return char;
    }
    return "";
  }

  take(char: string): boolean {
    if (this.peek() !== char) return false;
    this.offset++;
    return true;
  }

  name(): string | undefined {
    this.peek();
    const start = this.offset;
    return this.skip(NAME) ? this.text.slice(start, this.offset) : undefined;
  }

  /** Skips a number, a name, or strings side by side, and gives them as written. */
  scalar(): string {
    const first = this.peek();
    const start = this.offset;
    let end = start;
    if (first === '"' || first === "'") {
      for (let quote = first as string; quote === '"' || quote === "'"; quote = this.peek())
        end = this.skipString(quote);
    } else {
      if (this.take("-")) this.peek();
      if (!this.skip(WORD)) this.unexpected("a value");
      end = this.offset;
    }
    return this.text.slice(start, end);
  }

  private skipString(quote: string): number {
    const { text, offset: start } = this;
    for (this.offset++; text[this.offset] !== quote; this.offset += text[this.offset] === "\\" ? 2 : 1) {
      if (this.offset >= text.length || text[this.offset] === "\n")
        this.trail.fail("this string is never closed", start);
    }
    return ++this.offset;
  }

  private skip(pattern: RegExp): boolean {
    pattern.lastIndex = this.offset;
    if (!pattern.test(this.text)) return false;
    this.offset = pattern.lastIndex;
    return true;
  }

  unexpected(expected: string): never {
    this.peek();
    NEXT_TOKEN.lastIndex = this.offset;
    const token = NEXT_TOKEN.exec(this.text)?.[0];
    let found = token === undefined ? "the end of the input" : excerpt(token);
    if (token === "/") found = '"/" (comments start with #)';
    else if (token && !token.startsWith('"')) found = `"${found}"`;
    this.trail.fail(`expected ${expected}, but found ${found}`, this.offset);
  }
}
