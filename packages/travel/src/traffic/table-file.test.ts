import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../roads/src/testing/maps.js";
import { openTraffic } from "./open-traffic.js";

async function opened(content, { speeds = "", ...config } = {}) {
  const folder = scratchFolder();
  writeFileSync(join(folder, "traffic.csv"), content);
  writeFileSync(join(folder, "speeds.csv"), speeds);
  return openTraffic({ traffic: join(folder, "traffic.csv"), ...config });
}

const PLAIN = "weekday,hours,road class,multiple\nMon-Fri,07:30-09:30,,1.6\nSat,13:00-14:00,living_street,1.25\n";

test.each([
  ["plainly", PLAIN],
  ["with a BOM and CRLF", `\ufeff${PLAIN.replaceAll("\n", "\r\n")}`],
  ["in UTF-16 with tabs", Buffer.from(`\ufeff${PLAIN.replaceAll(",", "\t")}`, "utf16le")],
  ["with semicolons and decimal commas", `sep=;\n${PLAIN.replaceAll(",", ";").replaceAll(".", ",")}`],
  ["under a title, in capitals", `Traffic, 2027\n\n${PLAIN.toUpperCase()},,,\n`],
  [
    "in other words",
    'Day,Local hour,Class,Factor,Note\n"Mo, Tu, Wednesday to fri",7:30 am – 9:30 am,all,160%,school\nSaturdays,13,Living street,"1,25"',
  ],
  ["with from and to", "multiple,from,to,weekday,highway\n1.6,7h30,09:30:00,weekdays\n1.25,13,14,sa,living_street"],
])("a table is read %s", async (_, content) => {
  expect((await opened(content)).traffic.rows).toEqual([
    { weekdays: [0, 1, 2, 3, 4], from: 27_000, to: 34_200, multiple: 1.6 },
    { weekdays: [5], from: 46_800, to: 50_400, roadClass: "living_street", multiple: 1.25 },
  ]);
});

test.each([
  ["Fri-Mon,0:30-2,,2", "its hours overlap those of line 2"],
  ["Mon,8,,0", 'the multiple "0"'],
  ["Mon,8,,160", 'the multiple "160"'],
  ["Mon,8,,", 'the multiple ""'],
  ["Montag,8,,2", '"Montag" is no weekday'],
  ["1,8,,2", '"1" is no weekday'],
  ["Mon,7.30,,2", '"7.30" is no time'],
  ["Mon,25,,2", '"25" is no time'],
  ["Mon,4-6pm,,2", '"4-6pm" needs am or pm on both'],
  ["Mon,4pm-6,,2", '"4pm-6" needs am or pm on both'],
  ["S.,8,,2", '"S." is no weekday'],
  ["Mon,8,avenue,2", '"avenue" is no road class'],
  ["Mon,8,,2,Lisbon", '"Lisbon" is no time zone'],
  ["Mon,8,,2,Asia/Tokyo", "a table has one time zone"],
  ["Mon,8,,2,,,5", '"5" is under no heading'],
  ["Mon,8,,2,,speeds.csv", "give speeds a row of their own"],
  ["Mon,8,,,,lost.csv", "cannot read"],
])("the row %s is refused by its line", async (row, message) => {
  const table = `weekday,hours,class,multiple,zone,speeds\nSun,23-1,,2,UTC\n\n${row}\n`;
  await expect(opened(table, { osm: "map" })).rejects.toThrow(`traffic.csv, line 4: ${message}`);
});

test("headings and zones are checked", async () => {
  await expect(opened("weekday,hours,multiple,lane\n")).rejects.toThrow('line 1: the heading "lane" is unknown');
  await expect(opened("1,2,30\n")).rejects.toThrow("name it in the speeds column");
  await expect(opened(PLAIN, { trafficTimeZone: "Porto" })).rejects.toThrow('"Porto" is unknown');
  const inUtc = "day,hour,factor,zone\nMon,8,2,UTC";
  await expect(opened(inUtc, { trafficTimeZone: "Asia/Tokyo" })).rejects.toThrow("Keep one");
});

test("speeds are read as OSRM writes them, and as a spreadsheet does", async () => {
  const read = async (speeds) => [
    ...(await opened("day,hour,speeds\nMon,8,speeds.csv", { speeds, osm: "map" })).speedsFiles.values(),
  ];
  const plain = await read("12000000001,2,32.5,30.3,a remark\n2,3,0\n");
  expect(plain).toMatchObject([{ from: Float64Array.of(12_000_000_001, 2), kmh: Float64Array.of(32.5, 0) }]);
  expect(await read("\ufefffrom;to;km/h\r\n12000000001.0;2;32,5\r\n2;3;0")).toEqual(plain);
  await expect(read("1,2,30\n1.2E+10,2,30")).rejects.toThrow("speeds.csv, line 2: write the ids");
  await expect(read("1,2,-4")).rejects.toThrow('speeds.csv, line 1: the speed "-4"');
});
