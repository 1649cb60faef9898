import { keysOf, wordsOf } from "./spelling.js";

/** A country is known by its name in these, and in its own language. */
const LANGUAGES = ["en", "de", "fr", "es", "pt", "it", "nl", "pl"];
const OTHER_NAMES = {
  US: ["USA", "United States of America"],
  GB: ["UK", "Great Britain", "England", "Scotland", "Wales", "Northern Ireland"],
  NL: ["Holland", "The Netherlands"],
  CZ: ["Czech Republic"],
  TR: ["Turkey"],
};

let known: { byName: Map<string, string>; codes: Set<string> } | undefined;

/** The ISO code of the country that has this name. */
export function countryNamed(words: readonly string[]): string | undefined {
  known ??= listCountries();
  return keysOf(words)
    .map((key) => known?.byName.get(key))
    .find(Boolean);
}

/** Two letters may just as well stand for a state. */
export function countryCoded(word: string): string | undefined {
  known ??= listCountries();
  return known.codes.has(word.toUpperCase()) ? word.toUpperCase() : undefined;
}

function listCountries(): NonNullable<typeof known> {
  const namers = new Map<string, Intl.DisplayNames>();
  function nameOf(code: string, language: string): string | undefined {
    const namer = namers.get(language) ?? new Intl.DisplayNames([language, "en"], { type: "region", fallback: "none" });
    namers.set(language, namer);
    return namer.of(code);
  }
  const letters = [..."ABCDEFGHIJKLMNOPQRSTUVWXYZ"];
  // A code that is out of use has the name of its successor.
  const codes = letters
    .flatMap((first) => letters.map((second) => first + second))
    .filter((code) => nameOf(code, "en") && new Intl.Locale(`und-${code}`).region === code);
  const names = codes.map((code): [string, string[]] => {
    const languages = [...LANGUAGES, new Intl.Locale(`und-${code}`).maximize().language];
    return [code, languages.flatMap((language) => nameOf(code, language) ?? [])];
  });
  const byName = new Map<string, string>();
  for (const [code, all] of [...names, ...Object.entries(OTHER_NAMES)]) {
    for (const key of all.flatMap((name) => keysOf(wordsOf(name)))) if (key !== "") byName.set(key, code);
  }
  return { byName, codes: new Set(codes) };
}
