/** Less than this is a click that slipped. */
const LEAST_PIXELS = 12;

let isFollowing = false;

/** For `touchmove`, or the browser would take the finger for scrolling. It must be listened for before the touch. */
export function holdStill(event: TouchEvent): void {
  if (isFollowing && event.cancelable) event.preventDefault();
}

export interface DragHandlers {
  move(event: PointerEvent): void;
  drop(): void;
  /** After a drop, a click or Escape alike. */
  end(): void;
}

/** Follows a pointer from its press. Escape gives up, and the click that ends a drag is swallowed. */
export function followDrag(press: PointerEvent, handlers: DragHandlers): void {
  const listening = new AbortController();
  const options = { signal: listening.signal, capture: true };
  let hasMoved = false;
  isFollowing = true;
  function finish(): void {
    isFollowing = false;
    listening.abort();
    document.body.classList.remove("dragging");
    handlers.end();
  }
  function onMove(event: PointerEvent): void {
    hasMoved ||= Math.hypot(event.clientX - press.clientX, event.clientY - press.clientY) >= LEAST_PIXELS;
    if (!hasMoved) return;
    document.body.classList.add("dragging");
    handlers.move(event);
  }
  function onRelease(): void {
    if (hasMoved) {
      window.addEventListener("click", (click) => click.stopPropagation(), {
        capture: true,
        signal: AbortSignal.timeout(0),
      });
      handlers.drop();
    }
    finish();
  }
  window.addEventListener("pointermove", onMove, options);
  window.addEventListener("pointerup", onRelease, options);
  window.addEventListener("pointercancel", finish, options);
  window.addEventListener("keydown", (event) => event.key === "Escape" && finish(), options);
}
