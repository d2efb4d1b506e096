import { figure } from "../format.js";

const LATEX_ESCAPES = new Map([
  ["\\", "\\textbackslash{}"],
  ["^", "\\textasciicircum{}"],
  ["~", "\\textasciitilde{}"],
  ["<", "\\textless{}"],
  [">", "\\textgreater{}"],
  ["|", "\\textbar{}"],
  ['"', "\\texttt{\\char34}"],
  // These would extend the \\ that ends the row before.
  ["[", "{[}"],
  ["*", "{*}"],
]);

function oneLine(text) {
  return text.replace(/[\p{Cc}\p{Zl}\p{Zp}]+/gu, " ");
}

/** Spreadsheets run a cell that starts like a formula, unless an apostrophe comes first. */
function csvText(text) {
  const inert = oneLine(text).replace(/(^|;)(?=[\s"]*[=+\-@])/g, "$1'");
  return /[",;]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

function markdownText(text) {
  return oneLine(text).replace(/[\\`*_[\]<>|&~$!@]|:(?=\/\/)|(?<=www)\./gi, "\\$&");
}

function latexText(text) {
  return oneLine(text).replace(/[\\^~<>|"[*{}$&#%_]/g, (c) => LATEX_ESCAPES.get(c) ?? `\\${c}`);
}

function latexNumber(digits) {
  const math = digits.replace(/e([+-]\d+)$/, "\\cdot10^{$1}");
  return /[-^]/.test(math) ? `$${math}$` : math;
}

/** Returns the cells of a table for print, rounded, in a notation's own terms. */
function printedRows({ columns, rows }, { text, number, bold }) {
  const cell = (column, row) => {
    const value = column.value(row);
    const mark = text(column.mark?.(row) ?? "");
    if (value === undefined) return mark.trim();
    if (!column.numeric) return text(value) + mark;
    const digits = number(typeof value === "number" && !column.whole ? figure(value) : `${value}`);
    return (column.bold?.(row) ? bold(digits) : digits) + mark;
  };
  return [
    columns.map(({ title }) => text(title)),
    ...rows.map((row) => columns.map((column) => cell(column, row))),
  ];
}

function toCsv(table) {
  const columns = table.columns.flatMap((column) => [column, column.csvBeside]).filter(Boolean);
  const cell = (column, value = "") => (column.numeric ? `${value}` : csvText(value));
  const lines = [
    columns.map(({ title }) => csvText(title)),
    ...table.rows.map((row) => columns.map((column) => cell(column, column.value(row)))),
  ];
  return lines.map((cells) => `${cells.join(",")}\r\n`).join("");
}

function toMarkdown(table) {
  const notation = { text: markdownText, number: String, bold: (digits) => `**${digits}**` };
  const [head, ...body] = printedRows(table, notation);
  const rule = table.columns.map((column) => (column.numeric ? "---:" : "---"));
  const lines = [head, rule, ...body].map((cells) => `| ${cells.join(" | ")} |\n`);
  return `${markdownText(table.caption)}\n\n${lines.join("")}`;
}

function toLatex(table) {
  const bold = (digits) => `\\textbf{${digits.startsWith("$") ? "\\boldmath" : ""}${digits}}`;
  const cells = printedRows(table, { text: latexText, number: latexNumber, bold });
  const [head, ...body] = cells.map((row) => `${row.join(" & ")} \\\\`);
  return [
    `% ${oneLine(table.caption).replaceAll("^", "")}`,
    "% Needs \\usepackage{booktabs}.",
    `\\begin{tabular}{${table.columns.map((column) => (column.numeric ? "r" : "l")).join("")}}`,
    "\\toprule",
    head,
    "\\midrule",
    ...body,
    "\\bottomrule",
    "\\end{tabular}\n",
  ].join("\n");
}

export const TABLE_FORMATS = [
  { title: "CSV", extension: "csv", type: "text/csv", write: toCsv },
  { title: "Markdown", extension: "md", type: "text/markdown", write: toMarkdown },
  { title: "LaTeX", extension: "tex", type: "application/x-tex", write: toLatex },
];
