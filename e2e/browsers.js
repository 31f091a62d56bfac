import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Returns the browser that an environment variable names, or else the first of some names on PATH. */
export function findBrowser(variable, usualNames) {
  const chosen = process.env[variable] || undefined;
  const folders = (process.env.PATH ?? "").split(delimiter);
  const paths = (chosen ? [chosen] : usualNames).flatMap((name) =>
    folders.map((folder) => join(folder, name)),
  );
  return paths.find(existsSync) ?? chosen;
}
