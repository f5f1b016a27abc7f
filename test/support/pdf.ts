import { extractText, getDocumentProxy, getResolvedPDFJS } from "unpdf";

// Loading takes seconds, which would otherwise count against the first test's time limit.
await getResolvedPDFJS();

/** Opens a PDF with PDF.js, in workerd or Node. */
export function openPdf(bytes: Uint8Array | ArrayBuffer) {
  // PDF.js detaches the buffer it is given.
  return getDocumentProxy(new Uint8Array(bytes).slice(), { verbosity: 0 });
}

/** The text of each page, in the order drawn. */
export async function pdfPages(bytes: Uint8Array | ArrayBuffer): Promise<string[]> {
  const { text } = await extractText(await openPdf(bytes));
  return text;
}

/** The text of a PDF, with a line break wherever a line of it ends. */
export async function pdfText(bytes: Uint8Array | ArrayBuffer): Promise<string> {
  return (await pdfPages(bytes)).join("\n");
}
