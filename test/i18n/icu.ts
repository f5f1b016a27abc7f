import { IntlMessageFormat } from "intl-messageformat";

const LITERAL = 0;
const SELECT = 5;

function collect(elements) {
  return elements.flatMap(({ type, value, options = {} }) => [
    ...(type === LITERAL || value === undefined ? [] : [value]),
    ...(type === SELECT ? Object.keys(options).map((branch) => `${value}=${branch}`) : []),
    ...Object.values(options).flatMap((option) => collect(option.value)),
  ]);
}

/** The parameters of an ICU message, with the branches of each `select`. Throws if it is not valid. */
export function parametersOf(source) {
  const message = new IntlMessageFormat(source, "en", undefined, { ignoreTag: true });
  return [...new Set(collect(message.getAst()))].sort();
}
