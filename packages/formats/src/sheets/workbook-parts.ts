import type { Archive, XmlVisitor } from "./workbook-archive.js";
import { type NumberFormat, numberFormatOf } from "./workbook-formats.js";

export interface Tab {
  readonly name: string;
  readonly path: string;
  readonly isHidden: boolean;
}

/** What the tabs of a workbook share. */
export interface Book {
  readonly archive: Archive;
  readonly tabs: readonly Tab[];
  readonly strings: readonly string[];
  /** By a cell's style. */
  readonly formats: readonly NumberFormat[];
  /** The Unix time from which days are counted. */
  readonly dayZero: number;
}

interface Link {
  readonly id?: string;
  readonly type: string;
  readonly path: string;
}

export function bookOf(archive: Archive): Book {
  const main = linksOf(archive, "").find(({ type }) => type === "officeDocument")?.path ?? "xl/workbook.xml";
  if (!main.endsWith(".xml")) throw archive.noWorkbook();
  const links = linksOf(archive, main);
  const tabs: Tab[] = [];
  let dayZero = Date.UTC(1899, 11, 30) / 1000;
  archive.walk(main, {
    open(element, attributes) {
      if (element === "workbookPr" && /^(1|true)$/.test(attributes.date1904 ?? "")) dayZero = Date.UTC(1904, 0) / 1000;
      if (element !== "sheet") return;
      const [, id] = Object.entries(attributes).find(([name]) => name.endsWith(":id")) ?? [];
      const path = links.find((link) => link.id === id)?.path ?? "";
      tabs.push({ name: attributes.name ?? "", path, isHidden: /hidden/i.test(attributes.state ?? "") });
    },
  });
  if (tabs.length === 0) throw archive.noWorkbook();
  const pathOf = (type: string): string => links.find((link) => link.type === type)?.path ?? `xl/${type}.xml`;
  const [strings, formats] = [stringsOf(archive, pathOf("sharedStrings")), formatsOf(archive, pathOf("styles"))];
  return { archive, tabs, strings, formats, dayZero };
}

/** Joins the runs of a rich text, without the phonetic guides of East Asian text. */
export class RichText implements XmlVisitor {
  private text = "";
  private isGuide = false;

  open(element: string): void {
    if (element === "rPh") this.isGuide = true;
  }

  close(element: string, text: string): void {
    if (element === "rPh") this.isGuide = false;
    else if (element === "t" && !this.isGuide) this.text += text;
  }

  /** The text since the last call. */
  take(): string {
    const { text } = this;
    this.text = "";
    return text.replace(/_x([\da-f]{4})_/gi, (_, code) => String.fromCharCode(Number.parseInt(code, 16)));
  }
}

function linksOf(archive: Archive, part: string): Link[] {
  const folder = part.slice(0, part.lastIndexOf("/") + 1);
  const links: Link[] = [];
  archive.walk(`${folder}_rels/${part.slice(folder.length)}.rels`, {
    open(element, { Id: id, Type: type = "", Target: target = "" }) {
      if (element !== "Relationship") return;
      const path = (/^(\/|xl\/)/.test(target) ? target : folder + target).replace(/^\/|[^/]+\/\.\.\/|\.\//g, "");
      links.push({ id, type: type.slice(type.lastIndexOf("/") + 1), path });
    },
  });
  return links;
}

function stringsOf(archive: Archive, path: string): string[] {
  const strings: string[] = [];
  const rich = new RichText();
  archive.walk(path, {
    open: (element) => rich.open(element),
    close: (element, text) => (element === "si" ? strings.push(rich.take()) : rich.close(element, text)),
  });
  return strings;
}

function formatsOf(archive: Archive, path: string): NumberFormat[] {
  const codes = new Map<number, string | undefined>();
  const ids: number[] = [];
  let list = "";
  archive.walk(path, {
    open(element, { numFmtId = "0", formatCode }) {
      if (/^(numFmts|cellXfs|cellStyleXfs|dxfs)$/.test(element)) list = element;
      else if (element === "numFmt" && list === "numFmts") codes.set(Number(numFmtId), formatCode);
      else if (element === "xf" && list === "cellXfs") ids.push(Number(numFmtId));
    },
  });
  return ids.map((id) => numberFormatOf(id, codes.get(id)));
}
