/** Builds NAME/src/main/frontend into NAME/target/frontend, for the extensions named as arguments or for all. */
import { existsSync, readFileSync } from "node:fs";
import { cp, mkdir, readdir, readFile, rm, writeFile } from "node:fs/promises";
import { join } from "node:path";
import { build } from "esbuild";
import { iconSheet } from "./icons";
import { licensesOf } from "./licenses";
import { extensionsWithFrontend, hashOfInputs, KIT_SOURCE, sourceOf } from "./sources";

/** An extension's assets.json: what it takes from packages. */
interface Assets {
  /** Names of Lucide icons, for skin/icons.css. */
  icons?: string[];
  /** For each path in the WAR, a path below node_modules. */
  files?: Record<string, string>;
  /** For each path in the WAR, a built file that is served there too. */
  copies?: Record<string, string>;
  /** The folder of the WAR that gets the console kit's style sheets. */
  kitStyles?: string;
}

/**
 * Each TypeScript file at the top of the folder becomes js/NAME.js; the folders beside them hold what they import.
 * NAME.module.ts becomes a module, whose dynamic imports are loaded on demand from js/chunks/.
 */
async function bundleScripts(source: string, target: string) {
  const entries = (await readdir(source)).filter((name) => /(?<!\.d|\.test)\.tsx?$/.test(name));
  const bundled: string[] = [];
  for (const modules of [false, true]) {
    const { metafile } = await build({
      entryPoints: entries
        .filter((name) => name.includes(".module.") === modules)
        .map((name) => ({ in: join(source, name), out: name.replace(/(\.module)?\.tsx?$/, "") })),
      outdir: join(target, "js"),
      bundle: true,
      minify: true,
      format: modules ? "esm" : "iife",
      splitting: modules,
      chunkNames: "chunks/[name]-[hash]",
      charset: modules ? "utf8" : "ascii",
      target: "es2023",
      logLevel: "warning",
      metafile: true,
    });
    bundled.push(...Object.keys(metafile.inputs));
  }
  const licenses = await licensesOf(bundled);
  if (licenses !== "") {
    await writeFile(join(target, "js/licenses.txt"), licenses);
  }
}

async function takeAssets(list: string, target: string) {
  const { icons = [], files = {}, copies = {}, kitStyles } = JSON.parse(await readFile(list, "utf8")) as Assets;
  if (icons.length > 0) {
    await mkdir(join(target, "skin"), { recursive: true });
    await writeFile(join(target, "skin/icons.css"), await iconSheet(icons));
  }
  for (const [path, origin] of Object.entries(files)) {
    await cp(join("node_modules", origin), join(target, path));
  }
  for (const [path, built] of Object.entries(copies)) {
    await cp(join(target, built), join(target, path));
  }
  if (kitStyles) {
    await cp(join(KIT_SOURCE, "styles"), join(target, kitStyles), { recursive: true });
  }
}

async function buildIfChanged(extension: string) {
  const target = join(extension, "target/frontend");
  const stamp = `${target}.sha256`;
  const inputs = hashOfInputs([sourceOf(extension)]);
  if (existsSync(target) && existsSync(stamp) && readFileSync(stamp, "utf8") === inputs) {
    return;
  }
  const assets = join(sourceOf(extension), "assets.json");
  await rm(stamp, { force: true });
  await rm(target, { recursive: true, force: true });
  await mkdir(target, { recursive: true });
  await bundleScripts(sourceOf(extension), target);
  if (existsSync(assets)) {
    await takeAssets(assets, target);
  }
  await writeFile(stamp, inputs);
}

const named = process.argv.slice(2);
for (const extension of named.length > 0 ? named : extensionsWithFrontend()) {
  await buildIfChanged(extension);
}
