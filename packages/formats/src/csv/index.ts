export { type CsvFile, type CsvOptions, type ImportedCsv, readCsv } from "./read-csv.js";
export { writeStopList } from "./stop-list.js";
