// The module's TypeScript declarations.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import ts from "typescript";

/**
 * Writes the declarations of a source file, and of each file that those import.
 * @param {string} file
 * @param {string} folder where they go
 * @param {Set<string>} done the files that are written
 */
export function declare(file, folder, done = new Set()) {
  if (done.has(file)) return;
  done.add(file);
  const { outputText, diagnostics = [] } = ts.transpileDeclaration(readFileSync(file, "utf8"), {
    fileName: file,
    reportDiagnostics: true,
    compilerOptions: { stripInternal: true, target: ts.ScriptTarget.ES2022 },
  });
  if (diagnostics[0])
    throw new Error(
      `${file}: ${ts.flattenDiagnosticMessageText(diagnostics[0].messageText, "\n")}`,
    );
  mkdirSync(folder, { recursive: true });
  writeFileSync(join(folder, basename(file, ".ts") + ".d.ts"), outputText);
  for (const { fileName } of ts.preProcessFile(outputText).importedFiles) {
    declare(
      join(dirname(file), fileName.replace(/\.js$/, ".ts")),
      join(folder, dirname(fileName)),
      done,
    );
  }
}
