import { Zip, ZipDeflate } from "fflate";

interface ZipWriter {
  /** Ends the current file, if any, and starts the next. */
  startFile(path: string): void;
  write(text: string): void;
  end(): void;
  /** Hands over the bytes made since the last call. */
  take(): Uint8Array[];
}

/** How much text is gathered before it is compressed, in characters. */
const BATCH = 64 * 1024;

/** Writes a zip archive of text files, one after another, holding only what has not been taken yet. */
export function createZip(): ZipWriter {
  const encoder = new TextEncoder();
  const output: Uint8Array[] = [];
  const zip = new Zip((error, chunk) => {
    if (error) throw error;
    if (chunk.length > 0) output.push(chunk);
  });
  let file: ZipDeflate | undefined;
  let pending = "";

  function flush({ final }: { final: boolean }): void {
    file?.push(encoder.encode(pending), final);
    pending = "";
  }

  return {
    startFile(path) {
      flush({ final: true });
      // At level 1 this costs about as much as the native CompressionStream, whose level cannot be set.
      file = new ZipDeflate(path, { level: 1 });
      zip.add(file);
    },
    write(text) {
      pending += text;
      if (pending.length >= BATCH) flush({ final: false });
    },
    end() {
      flush({ final: true });
      zip.end();
    },
    take: () => output.splice(0),
  };
}
