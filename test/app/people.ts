/** Valid posts to the shipped forms. */
export const ada = {
  name: "Ada Lovelace",
  email: "ada@example.com",
  username: "ada",
  track: "online",
  terms: "on",
};

export const person = (number, rest = {}) => ({
  ...ada,
  email: `person${number}@example.com`,
  username: `person${number}`,
  ...rest,
});

export const stay = {
  name: "Ada Lovelace",
  email: "ada@example.com",
  site: "north",
  room: "n1",
  arrival: "2090-03-10",
  departure: "2090-03-14",
  guests: "2",
};

export const claim = {
  username: "ada",
  iban: "GB82 WEST 1234 5698 7654 32",
  "items.0.date": "2026-03-01",
  "items.0.description": "Train",
  "items.0.amount": "120",
};

export const scan = (name = "ticket.pdf", rest = "ticket") => new File([`%PDF-1.7\n${rest}`], name);

export const times = (count, make) => Promise.all(Array.from({ length: count }, (_, index) => make(index)));

export function encode(fields) {
  const entries = Object.entries(fields).flatMap(([name, value]) =>
    [value ?? []].flat().map((one) => [name, one]),
  );
  if (!entries.some(([, value]) => value instanceof File)) return new URLSearchParams(entries);
  const body = new FormData();
  for (const [name, value] of entries) body.append(name, value);
  return body;
}
