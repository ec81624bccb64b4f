const UNITS = ["B", "KiB", "MiB", "GiB", "TiB"];

export function formatSize(bytes: number): string {
  const power = bytes < 1024 ? 0 : Math.min(Math.floor(Math.log2(bytes) / 10), UNITS.length - 1);
  return `${(bytes / 1024 ** power).toFixed(power === 0 ? 0 : 1)} ${UNITS[power]}`;
}

export function formatTime(time: number | string): string {
  return new Date(time).toISOString().replace(/\.\d+Z$/, "Z");
}

/** The line that sets a variable in the user's shell. */
export function exportLine(name: string, value: string): string {
  if (process.platform === "win32") return `$env:${name}='${value.replaceAll("'", "''")}'`;
  return `export ${name}=${/^[\w:/.-]+$/.test(value) ? value : `'${value.replaceAll("'", "'\\''")}'`}`;
}

export function unsetLine(name: string): string {
  return process.platform === "win32" ? `$env:${name}=$null` : `unset ${name}`;
}
