// Under Yarn Plug'n'Play there is no node_modules: a thread or process finds packages only with Yarn's hooks.
import { existsSync } from "node:fs";
import Module from "node:module";
import { dirname, join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

interface WithPnp {
  findPnpApi?(path: string): { resolveToUnqualified(request: string, issuer: null): string } | null;
}

function pnpFile(): string | undefined {
  return (Module as WithPnp)
    .findPnpApi?.(fileURLToPath(import.meta.url))
    ?.resolveToUnqualified("pnpapi", null);
}

/** The flags with which `require` works there. None under any other package manager. */
export function pnpRequireFlags(): string[] {
  const file = pnpFile();
  return file ? ["--require", file] : [];
}

/** The flags with which `import` works too. Yarn writes that loader only for projects that need it. */
export function pnpImportFlags(): string[] {
  const file = pnpFile();
  const loader = file && join(dirname(file), ".pnp.loader.mjs");
  const hasLoader = loader && existsSync(loader);
  return [...pnpRequireFlags(), ...(hasLoader ? ["--experimental-loader", pathToFileURL(loader).href] : [])];
}
