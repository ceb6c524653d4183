// Bundles the browser's code and styles into the host's wwwroot. "dotnet build" runs this.
import { readFile, rm } from "node:fs/promises";
import { build } from "esbuild";

const outdir = "src/Host/wwwroot/assets";

// Icons go into the stylesheet, without the licence comment and indentation that each file repeats.
const compactIcons = {
  name: "compact-icons",
  setup(bundler) {
    bundler.onLoad({ filter: /lucide-static.*\.svg$/ }, loadIcon);
  },
};

async function loadIcon({ path }) {
  const svg = await readFile(path, "utf8");
  const withoutCommentsAndClasses = svg.replace(/<!--.*?-->|class="[^"]*"/gs, "");
  const oneLine = withoutCommentsAndClasses.replace(/\s+/g, " ").trim();
  return { loader: "dataurl", contents: oneLine };
}

await rm(outdir, { recursive: true, force: true });

const shared = { outdir, bundle: true, minify: true, target: ["chrome111", "firefox115", "safari16.4"] };

// The service worker is built apart, since it must be one file that imports nothing.
await build({
  ...shared,
  entryPoints: ["src/Modules/Places/Features/Places/Browse/KeepOffline/worker.ts"],
});

await build({
  ...shared,
  entryPoints: ["src/Host/Browser/site.ts", "src/Host/Browser/site.css", "src/Host/Browser/map.css"],
  splitting: true,
  format: "esm",
  chunkNames: "hashed/[name]-[hash]",
  assetNames: "hashed/[name]-[hash]",
  loader: { ".woff2": "file", ".png": "file" },
  plugins: [compactIcons],
  // htmx holds an eval that our configuration turns off and the content security policy forbids.
  logOverride: { "direct-eval": "silent" },
  logLevel: "warning",
});
