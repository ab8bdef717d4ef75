/** Bytes to text: the one place where encodings are told apart. */

import { FileError } from "./errors.ts";

/** Decoded text. `guessed` names the code page when the file does not say and is not UTF-8. */
export interface Decoded {
  text: string;
  guessed?: string;
}

/** Tried in this order; an earlier one wins a tie. */
const CODE_PAGES = ["windows-1252", "windows-1251", "gb18030", "big5", "shift_jis", "euc-kr", "windows-1250"];

/**
 * Decodes by byte-order mark, then the caller's `encoding`, then as UTF-8, then by an XML declaration.
 * Failing those it picks the code page under which the file's opening gets the best `score`.
 */
export function decode(
  bytes: Uint8Array,
  { file, encoding, score }: { file: string; encoding?: string; score: (opening: string) => number },
): Decoded {
  const read = (label: string): string => {
    try {
      // A DOS end-of-file mark, or a second byte-order mark, is not content.
      const text = new TextDecoder(label, { fatal: true }).decode(bytes).replace(/^\uFEFF+/, "");
      return text.endsWith("\x1A") ? text.slice(0, -1) : text;
    } catch (error) {
      const cause = error instanceof RangeError
        ? `there is no encoding "${label}"`
        : `it is not ${label} text`;
      throw new FileError(file, `${cause}; name the encoding with --encoding, or save the file as UTF-8`);
    }
  };
  const known = markedEncoding(bytes) ?? encoding;
  if (known) return { text: read(known) };
  try {
    return { text: read("utf-8") };
  } catch {
    const opening = (label: string): string => new TextDecoder(label).decode(bytes.subarray(0, 4096));
    const declared = /^\s*<\?xml[^>]*encoding=["']([\w-]+)/.exec(opening("latin1"))?.[1];
    if (declared && !/^utf/i.test(declared)) return { text: read(declared) };
    const scores = CODE_PAGES.map((label) => score(opening(label)));
    const guessed = CODE_PAGES[scores.indexOf(Math.max(...scores))];
    return { text: read(guessed), guessed };
  }
}

function markedEncoding(bytes: Uint8Array): string | undefined {
  const [a, b, c] = bytes;
  if (a === 0xEF && b === 0xBB && c === 0xBF) return "utf-8";
  if (a === 0xFF && b === 0xFE) return "utf-16le";
  if (a === 0xFE && b === 0xFF) return "utf-16be";
  // UTF-16 without a mark shows as a zero in every other byte.
  const opening = bytes.subarray(0, 200), zeros = [0, 0];
  opening.forEach((byte, k) => zeros[k & 1] += Number(byte === 0));
  if (Math.max(...zeros) > opening.length / 5 && Math.min(...zeros) * 8 < Math.max(...zeros)) {
    return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
  }
}

/** Text that is safe on a terminal: control characters and direction overrides become spaces. */
export function printable(text: string): string {
  return text.replace(/[\p{Cc}\u202A-\u202E\u2066-\u2069\u2028\u2029]/gu, " ");
}
