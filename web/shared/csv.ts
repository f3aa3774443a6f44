export type Cell = string | number | undefined;

/** CSV as a spreadsheet in the given locale expects it: with semicolons where the decimal mark is a comma. */
export function toCsv(rows: Cell[][], decimal: string): string {
  function write(cell: Cell = ""): string {
    if (typeof cell === "number") return String(cell).replace(".", decimal);
    // A spreadsheet would run text that starts like a formula.
    const text = /^(\s*[=+\-@＝＋－＠]|[\t\r\n])/.test(cell) ? `'${cell}` : cell;
    return /[",;\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
  }
  const lines = rows.map((row) => row.map((cell) => write(cell)).join(decimal === "," ? ";" : ","));
  // Excel needs the byte order mark to read UTF-8.
  return `\uFEFF${lines.join("\r\n")}\r\n`;
}
