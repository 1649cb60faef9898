/** In units of about one gap priced. Like the `WorkMeter`, it reads the same on every machine. */
export let work: i32 = 0;

export function spend(units: i32): void {
  work += units;
}

export function resetMeter(): void {
  work = 0;
}
