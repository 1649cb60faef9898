export interface Curve {
  readonly name: string;
  readonly points: readonly { readonly seconds: number; readonly gap: number }[];
}

const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const [LEFT, RIGHT, TOP, BOTTOM] = [56, 470, 20, 280];

/** Gap against timeout as an SVG, with time on a logarithmic axis. */
export function plot(curves: readonly Curve[]): string {
  const points = curves.flatMap((curve) => curve.points);
  const times = [...new Set(points.map((point) => point.seconds))].sort((a, b) => a - b);
  const step = Math.ceil(Math.max(0.1, ...points.map((point) => point.gap)) / 6);
  const x = (seconds: number): string =>
    (
      LEFT +
      ((RIGHT - LEFT) * Math.log(seconds / times[0])) / (Math.log(times[times.length - 1] / times[0]) || 1)
    ).toFixed(1);
  const y = (gap: number): string => (BOTTOM - ((BOTTOM - TOP) * gap) / (6 * step)).toFixed(1);
  const label = (left: number | string, top: number | string, text: string, style: string): string =>
    `<text x="${left}" y="${top}" ${style}>${text.replace(/[<&]/g, "_")}</text>`;
  const grid = Array.from({ length: 7 }, (_, line) => line * step).flatMap((gap) => [
    `<path d="M${LEFT} ${y(gap)}H${RIGHT}" stroke="#ddd"/>`,
    label(LEFT - 8, y(gap), `${gap} %`, 'text-anchor="end" dy="4"'),
  ]);
  const lines = curves.flatMap(({ name, points: own }, at) => {
    const colour = COLOURS[at % COLOURS.length];
    const path = own.map(({ seconds, gap }) => `${x(seconds)},${y(gap)}`).join(" ");
    return [
      `<polyline points="${path}" fill="none" stroke="${colour}" stroke-width="2"/>`,
      label(RIGHT + 16, TOP + 10 + 20 * at, name, `fill="${colour}"`),
    ];
  });
  return [
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 680 325" font-family="sans-serif" font-size="13">',
    "<title>Gap to the best known cost against the timeout</title>",
    '<rect width="680" height="325" fill="#fff"/>',
    ...grid,
    ...times.map((seconds) => label(x(seconds), BOTTOM + 18, `${seconds} s`, 'text-anchor="middle"')),
    label((LEFT + RIGHT) / 2, BOTTOM + 38, "timeout, reading included", 'text-anchor="middle"'),
    ...lines,
    "</svg>\n",
  ].join("\n");
}
