/** Where the browser code is, relative to this package's folder. */
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";

export const KIT_SOURCE = "console-kit/src";

export const sourceOf = (extension: string) => join(extension, "src/main/frontend");

export const extensionsWithFrontend = () => readdirSync(".").filter((name) => existsSync(sourceOf(name)));

/** The files in a folder and its subfolders, sorted. */
export const filesIn = (folder: string) =>
  readdirSync(folder, { recursive: true, encoding: "utf8" })
    .map((name) => join(folder, name))
    .filter((path) => statSync(path).isFile())
    .sort();

/** A hash of these folders and of all else that a build reads. The lock file stands for the packages. */
export function hashOfInputs(folders: string[]) {
  const settings = ["package.json", "package-lock.json", "tsconfig.json", "console-kit/package.json"];
  const sources = [...folders, KIT_SOURCE, "tools"].flatMap(filesIn);
  const hash = createHash("sha256");
  for (const file of [...settings, ...sources].filter((path) => !path.endsWith(".test.ts"))) {
    hash.update(`\0${file}\0`).update(readFileSync(file));
  }
  return hash.digest("hex");
}
