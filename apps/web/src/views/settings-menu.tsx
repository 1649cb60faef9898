import type { Signal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { isTileUrl } from "./map-frame.js";
import { choose, clock, tileCredit, tileUrl, timeZone } from "./settings.js";

/** Props that tie a form field to a setting. */
export function bound(setting: Signal<string>): { value: string; onChange: (event: Event) => void } {
  return {
    value: setting.value,
    onChange: (event) => choose(setting, (event.target as HTMLInputElement).value.trim()),
  };
}

export function SettingsMenu({ children }: { children?: ComponentChildren }): VNode {
  const zones = new Set([clock.value.timeZone, "UTC", ...Intl.supportedValuesOf("timeZone")]);
  return (
    <>
      <button type="button" popovertarget="settings">
        Settings
      </button>
      <div id="settings" class="menu" popover="auto">
        <label>
          Time zone
          <select {...bound(timeZone)}>
            {[...zones].sort().map((zone) => (
              <option key={zone}>{zone}</option>
            ))}
          </select>
        </label>
        <label>
          Map tiles
          <input type="url" placeholder="https://host/{z}/{x}/{y}.png" {...bound(tileUrl)} />
          {tileUrl.value && !isTileUrl(tileUrl.value) ? (
            <small class="bad">{"The address needs {z}, {x} and {y}, and may have {s} and {r}."}</small>
          ) : (
            <small>Left empty, the map loads nothing from other hosts.</small>
          )}
        </label>
        <label>
          Credit for the tiles
          <input type="text" {...bound(tileCredit)} />
        </label>
        {children}
      </div>
    </>
  );
}
