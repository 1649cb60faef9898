import fc from "fast-check";
import { expect, test } from "vitest";
import { importedCsv } from "../testing/sheets.js";

const RUNS = 150;
const HEADINGS = {
  name: ["Customer", "Kunde", "customer_name", "Client"],
  lat: ["Lat", "Breitengrad", "location_y", "stop_latitude"],
  lng: ["Long", "Längengrad", "location_x", "stop_longitude"],
  weight: ["Weight (kg)", "Gewicht in kg", "weight_kg", "Poids [kg]"],
  minutes: ["Service time (min)", "Dauer (Min.)", "service_min", "Durée (mn)"],
  skill: ["Required skill", "Qualifikation", "skills", "Compétence"],
  window: ["Delivery window", "Zeitfenster", "time_window", "Créneau"],
  from: ["From", "Von", "tw_start", "Début"],
  to: ["To", "Bis", "tw_end", "Fin"],
};
const FLEET =
  "Van,lat,lng,Payload (kg),Skills,Shift\nA,52.5,13.4,900,gas,07:00-18:00\nB,52.5,13.4,900,water,07:00-18:00";

const two = (count) => `${count}`.padStart(2, "0");
const CLOCKS = {
  padded: (hour, minute) => `${two(hour)}:${two(minute)}`,
  compact: (hour, minute) => two(hour) + two(minute),
  french: (hour, minute) => `${hour}h${two(minute)}`,
  marked: (hour, minute) => `${hour % 12 || 12}:${two(minute)} ${hour < 12 ? "AM" : "PM"}`,
  unmarked: (hour, minute) => `${hour % 12 || 12}${minute ? `:${minute}` : ""}`,
  counted: (hour, minute) => `${hour * 60 + minute}`,
};
const PLAIN = {
  language: 0,
  delimiter: ",",
  mark: ".",
  clock: "padded",
  isOneCell: false,
  unit: "",
  rotation: 0,
  newline: "\n",
};

const day = fc.array(
  fc.record({
    lat: fc.integer({ min: 5241, max: 5259 }).map((at) => at / 100 + 0.0003),
    lng: fc.integer({ min: 1331, max: 1349 }).map((at) => at / 100 + 0.0007),
    weight: fc.integer({ min: 1, max: 2000 }).map((tenths) => tenths / 10),
    minutes: fc.integer({ min: 1, max: 40 }),
    skill: fc.constantFrom("gas", "water"),
    from: fc.integer({ min: 16, max: 30 }).map((halves) => halves * 30),
    length: fc.constantFrom(60, 90, 120),
  }),
  { minLength: 4, maxLength: 6 },
);
const dialect = fc.record({
  language: fc.nat(3),
  delimiter: fc.constantFrom(",", ";", "\t", "|"),
  mark: fc.constantFrom(".", ","),
  clock: fc.constantFrom(...Object.keys(CLOCKS)),
  isOneCell: fc.boolean(),
  unit: fc.constantFrom("", " kg"),
  rotation: fc.nat(7),
  newline: fc.constantFrom("\n", "\r\n"),
  title: fc.constantFrom("", "Round of the day"),
  hasTotal: fc.boolean(),
});

/** Each gives the cells that it changes. The message belongs at one of those. */
const DAMAGES = [
  () => ({ weight: "" }),
  () => ({ minutes: "" }),
  () => ({ lng: "" }),
  () => ({ weight: "#N/A" }),
  () => ({ minutes: "ten" }),
  () => ({ weight: "90000" }),
  () => ({ minutes: "900" }),
  () => ({ skill: "gass" }),
  ({ weight }) => ({ weight: `-${weight}` }),
  ({ lat, lng }) => ({ lat: lng, lng: lat }),
  ({ lat }) => ({ lat: `-${lat}` }),
  ({ window }) => (window ? { window: "20:00-21:00" } : { from: "20:00", to: "21:00" }),
  ({ window }) => (window ? { window: "16:00-10:00" } : { from: "16:00", to: "10:00" }),
  ({ window }) => (window ? { window: "soon" } : { to: "25:61" }),
  ({ name }) => ({ name: `  ${name} ` }),
  ({ skill }) => ({ skill: skill.toUpperCase() }),
];

function written(orders, style, damagedRow = -1, damage = DAMAGES[0]) {
  const number = (value) => `${Number(value.toFixed(4))}`.replace(".", style.mark);
  const clock = (at) => CLOCKS[style.clock](Math.floor(at / 60), at % 60);
  let changed = {};
  const records = orders.map((order, row) => {
    const [from, to] = [clock(order.from), clock(order.from + order.length)];
    const cells = {
      name: `Shop ${row}`,
      lat: number(order.lat),
      lng: number(order.lng),
      weight: number(order.weight) + style.unit,
      minutes: `${order.minutes}`,
      skill: order.skill,
      ...(style.isOneCell ? { window: `${from}-${to}` } : { from, to }),
    };
    if (row !== damagedRow) return cells;
    changed = damage(cells);
    return { ...cells, ...changed };
  });
  const [name, ...rest] = Object.keys(records[0]);
  const keys = [name, ...rest.map((_, at) => rest[(at + style.rotation) % rest.length])];
  const line = (cells) =>
    cells.map((text) => (text.includes(style.delimiter) ? `"${text}"` : text)).join(style.delimiter);
  const lines = [
    ...(style.title ? [style.title, ""] : []),
    line(keys.map((key) => HEADINGS[key][style.language])),
    ...[...records, ...(style.hasTotal ? [{ name: "Total", weight: "99" }] : [])].map((cells) =>
      line(keys.map((key) => cells[key] ?? "")),
    ),
  ];
  return { text: lines.join(style.newline), columns: Object.keys(changed).map((key) => keys.indexOf(key)) };
}

const read = (text) => importedCsv(text, FLEET);

test("one day gives the same request in every dialect, and with one damage the same or a message at the cell", async () => {
  const outcomes = { same: 0, asked: 0, refused: 0 };
  const property = fc.asyncProperty(
    day,
    dialect,
    fc.nat(3),
    fc.constantFrom(...DAMAGES),
    async (orders, style, row, damage) => {
      const plain = await read(written(orders, PLAIN).text);
      const whole = await read(written(orders, style).text);
      expect([plain.errors, plain.questions, whole.errors, whole.shipments]).toEqual([[], [], [], plain.shipments]);

      const { text, columns } = written(orders, style, row, damage);
      const { shipments, errors, assumed, questions } = await read(text);
      const known = new Set(whole.assumed.map((remark) => JSON.stringify(remark)));
      const news = [...errors, ...questions, ...assumed.filter((remark) => !known.has(JSON.stringify(remark)))];
      const isSame = errors.length === 0 && JSON.stringify(shipments) === JSON.stringify(plain.shipments);
      outcomes[isSame ? "same" : errors.length > 0 ? "refused" : "asked"]++;
      if (!isSame)
        expect(
          news.some((at) => at.sheet === 0 && at.row === row && columns.includes(at.column)),
          text,
        ).toBe(true);
    },
  );
  await fc.assert(property, { seed: 1, numRuns: RUNS });
  expect(outcomes.same + outcomes.asked).toBeGreaterThan(RUNS / 2);
  expect(Math.min(...Object.values(outcomes))).toBeGreaterThan(RUNS / 20);
});
