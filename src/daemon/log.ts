import fs from 'node:fs';

const MAX_LOG_BYTES = 256 * 1024;
const MAX_ENTRY_LENGTH = 4000;

/** Appends an entry. A full log keeps its newer half. */
export function appendLog(file: string, text: string): void {
  try {
    fs.appendFileSync(file, `${new Date().toISOString()} ${text.trimEnd().slice(0, MAX_ENTRY_LENGTH)}\n`, {
      mode: 0o600,
    });
    if (fs.statSync(file).size <= MAX_LOG_BYTES) return;
    const bytes = fs.readFileSync(file);
    fs.writeFileSync(file, bytes.subarray(bytes.indexOf(10, MAX_LOG_BYTES / 2) + 1));
  } catch {
    // There is nowhere left to tell of a log that cannot be written.
  }
}
