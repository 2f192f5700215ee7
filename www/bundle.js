// Turns the generated bindings, the scripts and the styles into dist/. Run by `cargo xtask dist`.

import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { gzip } from "libdeflate";
import { singleFile } from "./js/single-file.js";

const FONT = "node_modules/@fontsource-variable/inter";
const MATH_FONT = "node_modules/@fontsource/stix-two-text";

/** @type {(path: string) => string} */
const text = (path) => readFileSync(path, "utf8");

const fontLicenses = [
  `It includes the Inter typeface:\n\n${text(`${FONT}/LICENSE`)}`,
  `It includes the STIX Two Text typeface:\n\n${text(`${MATH_FONT}/LICENSE`)}`,
].join("\n");

/** What a script gets by importing `embedded:NAME`. @type {Record<string, string>} */
const embedded = {
  // libdeflate packs the module 5% tighter than zlib does.
  wasm: Buffer.from(gzip(readFileSync("www/generated/bindings_bg.wasm"), 12)).toString("base64"),
  font: readFileSync(`${FONT}/files/inter-latin-wght-normal.woff2`).toString("base64"),
  mathfont: readFileSync(`${MATH_FONT}/files/stix-two-text-latin-400-italic.woff2`).toString("base64"),
  page: text("index.html"),
  notices: `/*! chromacut\n\n${text("LICENSE")}\n${fontLicenses}*/\n`,
};

/** @type {(entry: string, format?: import("esbuild").Format) => Promise<string>} */
async function bundle(entry, format = "iife") {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    minify: true,
    write: false,
    format,
    target: "es2022",
    logLevel: "error",
    legalComments: "eof",
    plugins: [
      {
        name: "embedded",
        setup(plugin) {
          plugin.onResolve({ filter: /^embedded:/ }, ({ path }) => ({
            path: path.split(":")[1],
            namespace: "embedded",
          }));
          plugin.onLoad({ filter: /./, namespace: "embedded" }, ({ path }) => ({
            contents: embedded[path],
            loader: "text",
          }));
        },
      },
    ],
  });
  return outputFiles[0].text;
}

embedded.styles = await bundle("www/styles/index.css");
embedded.worker = await bundle("www/js/worker.ts");
const script = `${embedded.notices}(function chromacutScript(){${await bundle("www/js/main.ts")}})();`;

const files = {
  "index.html": embedded.page,
  "chromacut.js": script,
  "chromacut.html": singleFile(embedded.page, script, ""),
  "chromacut.mjs": await bundle("www/js/api.ts", "esm"),
  "chromacut.d.mts": text("www/js/api-types.d.ts"),
};
rmSync("dist", { recursive: true, force: true });
mkdirSync("dist");
for (const [name, contents] of Object.entries(files)) writeFileSync(`dist/${name}`, contents);
const kilobytes = Math.round(gzipSync(embedded.page + script).length / 1000);
console.error(`dist/ is written. The app's download is ${kilobytes} kB gzipped.`);
