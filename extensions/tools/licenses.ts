import { readdir, readFile } from "node:fs/promises";
import { join } from "node:path";

/** The licences of the packages that these bundled files come from, which must travel with their code. */
export async function licensesOf(files: string[]) {
  const folders = new Set(files.flatMap((file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? []));
  return (await Promise.all([...folders].sort().map(notice))).join("\n\n");
}

async function notice(folder: string) {
  const about = JSON.parse(await readFile(join(folder, "package.json"), "utf8")) as {
    name: string;
    version: string;
    license: string;
  };
  const file = (await readdir(folder)).find((name) => /^licen[sc]e/i.test(name));
  const text = file === undefined ? "" : await readFile(join(folder, file), "utf8");
  return `===== ${about.name} ${about.version} (${about.license})\n\n${text.trim()}\n`;
}
