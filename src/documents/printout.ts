/** A document to print. Every string is plain text, already in the reader's language. */
export interface Printout {
  /** A BCP 47 tag. It becomes the document's language and picks the paper size. */
  locale: string;
  /** Who issues the document. Shown on every page. */
  site: string;
  title: string;
  subtitle?: string;
  /** `#rrggbb`. */
  accent?: string;
  blocks: readonly Block[];
  /** Words a page number, such as "Page 1 of 3". */
  pageLabel(page: number, pages: number): string;
}

export type Block =
  | { type: "heading"; text: string }
  | { type: "answer"; label: string; text: string }
  | {
      type: "table";
      label: string;
      columns: readonly { label: string; numeric: boolean }[];
      rows: readonly (readonly string[])[];
    };
