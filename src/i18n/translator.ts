export type Params = Readonly<Record<string, string | number | Date>>;
