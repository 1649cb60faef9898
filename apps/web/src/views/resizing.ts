// A page is printed before any observer hears of the paper's size. So the plan first takes a size that fits any paper.
const printed = new Set<() => void>();

for (const type of ["beforeprint", "afterprint"]) {
  window.addEventListener(type, () => {
    document.body.classList.toggle("printing", type === "beforeprint");
    for (const onResize of printed) onResize();
  });
}

/** Calls back when the element has another size, also for printing. Returns what ends that. */
export function followSize(element: Element, onResize: () => void): () => void {
  const observer = new ResizeObserver(onResize);
  observer.observe(element);
  printed.add(onResize);
  return () => {
    observer.disconnect();
    printed.delete(onResize);
  };
}
