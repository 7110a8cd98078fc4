/** Writes target/kit: the console's kit as an npm package of the version given, and a bundle of the console's phrases. */
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { cp, mkdir, rm, writeFile } from "node:fs/promises";
import { join, resolve } from "node:path";
import { build } from "esbuild";
import { extensionsWithFrontend, hashOfInputs, KIT_SOURCE, sourceOf } from "./sources";

const TARGET = "target/kit";
const PACKAGE = "target/console-kit";
const STAMP = `${TARGET}.sha256`;

const TEXT_FOLDERS = [KIT_SOURCE, ...extensionsWithFrontend().map(sourceOf)]
  .map((folder) => join(folder, "texts"))
  .filter((folder) => existsSync(folder));

const readJson = (file: string): unknown => JSON.parse(readFileSync(file, "utf8"));

async function writeTypes() {
  const config = `${PACKAGE}.tsconfig.json`;
  const compilerOptions = {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    types: [],
    rootDir: resolve(KIT_SOURCE),
    outDir: resolve(PACKAGE, "types"),
  };
  const include = [resolve(KIT_SOURCE, "index.ts")];
  await writeFile(config, JSON.stringify({ extends: resolve("tsconfig.json"), compilerOptions, include }));
  execFileSync("tsc", ["--project", config], { stdio: "inherit" });
  // The type of the kit's phrases is read from it.
  await cp(join(KIT_SOURCE, "texts/fr.json"), join(PACKAGE, "types/texts/fr.json"));
}

async function pack(version: string) {
  const { name, description } = readJson("console-kit/package.json") as Record<string, string>;
  const { devDependencies } = readJson("package.json") as { devDependencies: { preact: string } };
  await build({
    entryPoints: [join(KIT_SOURCE, "index.ts")],
    outfile: join(PACKAGE, "index.js"),
    bundle: true,
    packages: "external",
    format: "esm",
    charset: "utf8",
    target: "es2023",
    logLevel: "warning",
  });
  await writeTypes();
  await cp("../LICENSE", join(PACKAGE, "LICENSE"));
  const about = {
    name,
    version,
    description,
    license: "Apache-2.0",
    type: "module",
    sideEffects: false,
    exports: { ".": { types: "./types/index.d.ts", default: "./index.js" } },
    peerDependencies: { preact: `^${devDependencies.preact}` },
  };
  await writeFile(join(PACKAGE, "package.json"), JSON.stringify(about, null, 2));
  execFileSync("npm", ["pack", "--silent", "--pack-destination", resolve(TARGET)], { cwd: PACKAGE });
}

/** For those who reword or translate the console, to copy from. */
async function writePhrases() {
  const phrases = new Set(TEXT_FOLDERS.flatMap((folder) => Object.keys(readJson(join(folder, "fr.json")) as object)));
  const lines = [...phrases]
    .sort()
    .map((phrase) => `${phrase.replace(/[\\ :=#!]/g, "\\$&")}=${phrase.replaceAll("\\", "\\\\")}\n`);
  await writeFile(join(TARGET, "console_en.properties"), lines.join(""));
}

const version = process.argv[2];
if (!version) {
  throw new Error("Give the version: npm run pack-kit -- 1.2.3");
}
const inputs = version + hashOfInputs(TEXT_FOLDERS);
if (!existsSync(TARGET) || !existsSync(STAMP) || readFileSync(STAMP, "utf8") !== inputs) {
  await rm(STAMP, { force: true });
  for (const folder of [TARGET, PACKAGE]) {
    await rm(folder, { recursive: true, force: true });
    await mkdir(folder, { recursive: true });
  }
  await pack(version);
  await writePhrases();
  await writeFile(STAMP, inputs);
}
