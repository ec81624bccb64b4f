import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join, resolve, sep } from "node:path";
import { repository } from "../support/child.js";

// TypeScript 7 has no JavaScript API.
const ts = createRequire(join(repository, "tests", "typescript-5", "package.json"))("typescript");
const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
const distOf = (name) => join(repository, "packages", name, "dist") + sep;
const byName = (a, b) => (a.name < b.name ? -1 : a.name > b.name ? 1 : 0);

/** A package's public entry points, as `{ specifier, file }`. */
function entriesOf(name) {
  const folder = join(repository, "packages", name);
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return Object.entries(exports)
    .filter(([path, target]) => target.require && !path.startsWith("./internal"))
    .map(([path, target]) => ({
      specifier: `@bento/${name}${path.slice(1)}`,
      file: join(folder, target.require.types),
    }));
}

/**
 * For each package, what its entry points export, then every declaration of its own that those reach.
 * What a plugin takes from core is declared in core's report.
 */
export function reportDeclarations(names) {
  const entries = Object.fromEntries(names.map((name) => [name, entriesOf(name)]));
  const roots = Object.values(entries).flatMap((list) => list.map(({ file }) => file));
  const program = ts.createProgram(roots, { module: ts.ModuleKind.Node16, noLib: true, types: [] });
  const checker = program.getTypeChecker();
  const target = (symbol) =>
    symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;
  const packageOf = (node) =>
    names.find((name) => resolve(node.getSourceFile().fileName).startsWith(distOf(name)));
  const exportsOf = (file) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(file)));

  const reached = new Set();
  function reach(declaration) {
    const statement = ts.findAncestor(declaration, (node) => node.parent && ts.isSourceFile(node.parent));
    if (!statement || reached.has(statement) || !packageOf(statement)) return;
    reached.add(statement);
    const visit = (node) => {
      const symbol = ts.isIdentifier(node) && checker.getSymbolAtLocation(node);
      if (symbol) target(symbol).declarations?.forEach(reach);
      ts.forEachChild(node, visit);
    };
    visit(statement);
  }
  const exported = roots.flatMap(exportsOf).flatMap((symbol) => target(symbol).declarations ?? []);
  exported.forEach(reach);
  // What a package adds to its runner's types is public without being exported.
  for (const file of program.getSourceFiles()) file.statements.filter(ts.isModuleDeclaration).forEach(reach);

  function report(name) {
    const lists = entries[name].map(({ specifier, file }) => {
      const lines = exportsOf(file)
        .toSorted(byName)
        .map((symbol) => `${target(symbol).flags & ts.SymbolFlags.Value ? "" : "type "}${symbol.name}`);
      return `## ${specifier}\n\n${block(lines.toSorted((a, b) => a.startsWith("type ") - b.startsWith("type ")).join("\n"), "text")}`;
    });
    const declarations = [...reached]
      .filter((statement) => packageOf(statement) === name)
      .map((statement) => {
        const own = statement.declarationList?.declarations[0] ?? statement;
        const source = statement.getSourceFile();
        const text = printer.printNode(ts.EmitHint.Unspecified, statement, source);
        const isHidden = !exported.includes(own) && !ts.isModuleDeclaration(statement);
        const file = resolve(source.fileName).slice(distOf(name).length).replaceAll(sep, "/");
        // The adapters use the same names, so their files tell them apart.
        const notes = [file.startsWith("adapters/") && file.replace(".d.ts", ""), isHidden && "not exported"];
        const note = notes.filter(Boolean).join(", ");
        const shown = text
          .replace(/^(export (?!default))?(declare (?!module|global))?/, "")
          .replace(/import\("\.[^"]*"\)\./g, "");
        return { name: `${own.name?.text ?? "default"} ${note}`, text: (note && `// ${note}\n`) + shown };
      })
      .toSorted(byName);
    return [
      ...lists,
      `## Declarations\n\n${block(declarations.map(({ text }) => text).join("\n\n"), "ts")}`,
    ].join("\n");
  }
  return Object.fromEntries(names.map((name) => [name, report(name)]));
}

export function block(text, language) {
  return `\`\`\`${language}\n${text}\n\`\`\`\n`;
}
