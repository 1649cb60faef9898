/** Set so that whatever is within them fits a heap of 4 GB. docs/formats.md states them. */
export const LIMITS = {
  bytes: 500_000_000,
  "levels of nesting": 64,
  shipments: 200_000,
  vehicles: 50_000,
  "matrix cells": 25_000_000,
  messages: 8_000_000,
  "numbers and strings": 64_000_000,
} as const;

export function overLimit(what: keyof typeof LIMITS): string {
  return `the input is over the limit of ${LIMITS[what].toLocaleString("en")} ${what}`;
}
