import { readFile } from "node:fs/promises";

const NOTICE = "/*! Icons: Lucide, ISC licence */";

/** For each icon a token, --lintel-icon-NAME, and a class that shows it, .lintel-icon-NAME. */
export async function iconSheet(names: string[]): Promise<string> {
  const tokens = await Promise.all(names.map(async (name) => `--lintel-icon-${name}: url("${await dataUrl(name)}");`));
  const classes = names.map((name) => `.lintel-icon-${name} { --lintel-icon: var(--lintel-icon-${name}); }`);
  return [NOTICE, ":root {", ...tokens, "}", ...classes, ""].join("\n");
}

async function dataUrl(name: string): Promise<string> {
  const svg = (await readFile(`node_modules/lucide-static/icons/${name}.svg`, "utf8"))
    .replace(/<!--.*?-->|\sclass=".*?"/gs, "")
    .replace(/\s+/g, " ")
    .replace(/ ?(\/?>) ?/g, "$1")
    .replaceAll('"', "'")
    .trim();
  return "data:image/svg+xml," + svg.replace(/[%#]/g, encodeURIComponent);
}
