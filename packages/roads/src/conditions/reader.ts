/** Reads a text from left to right, passing over spaces. */
export class Reader {
  private rest: string;

  constructor(text: string) {
    this.rest = text.trim();
  }

  get isDone(): boolean {
    return this.rest === "";
  }

  /** The pattern must begin with `^`. */
  take(pattern: RegExp): RegExpExecArray | undefined {
    const match = pattern.exec(this.rest) ?? undefined;
    if (match) this.rest = this.rest.slice(match[0].length).trimStart();
    return match;
  }

  /** Takes nothing unless `read` succeeds. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const { rest } = this;
    const value = read();
    if (value === undefined) this.rest = rest;
    return value;
  }

  /** Items between commas. A comma before anything else is left, since it may begin another rule. */
  list<T>(read: () => T | undefined): T[] {
    const items: T[] = [];
    for (let item = this.attempt(read); item !== undefined; item = this.attempt(() => this.take(/^,/) && read())) {
      items.push(item);
    }
    return items;
  }
}
