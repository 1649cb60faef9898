import type { RefObject } from "preact";
import { useEffect, useRef } from "preact/hooks";

/** Scrolls the nearest `.scroll` box to the element. Unlike `scrollIntoView`, this never moves the page on a phone. */
function reveal(element: HTMLElement): void {
  const box = element.closest(".scroll");
  if (!box) return;
  const inner = element.getBoundingClientRect();
  const outer = box.getBoundingClientRect();
  const above = inner.top - outer.top - (Number.parseFloat(getComputedStyle(box).scrollPaddingTop) || 0);
  const below = inner.bottom - outer.top - box.clientHeight;
  if (above < 0 || below > 0) box.scrollTop += Math.min(above, Math.max(below, 0) || above);
}

/** A ref for an element that should come into view when it becomes the selected one. */
export function useReveal<T extends HTMLElement>(isSelected: boolean): RefObject<T | null> {
  const ref = useRef<T>(null);
  useEffect(() => {
    if (isSelected && ref.current) reveal(ref.current);
  }, [isSelected]);
  return ref;
}
