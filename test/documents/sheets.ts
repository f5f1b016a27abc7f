import type { Cell, Sheet } from "../../src/documents/sheet.ts";

export const number = (value: string): Cell => ({ type: "number", value });
export const date = (value: string): Cell => ({ type: "date", value });
export const time = (value: string): Cell => ({ type: "time", value });
export const dateTime = (value: string): Cell => ({ type: "dateTime", value });

export function sheetOf(rows: Cell[][], overrides: Partial<Sheet> = {}): Sheet {
  async function* pages() {
    yield rows;
  }
  return { name: "Responses", locale: "en-GB", columns: ["Answer"], pages: pages(), ...overrides };
}

export async function bytesOf(stream: ReadableStream<Uint8Array>): Promise<Uint8Array> {
  return new Uint8Array(await new Response(stream).arrayBuffer());
}
