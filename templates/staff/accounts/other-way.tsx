import type { Child } from "hono/jsx";
import type { JSX } from "hono/jsx/jsx-runtime";

interface OtherWayProps {
  readonly form: Child;
  readonly text: string;
  readonly href: string;
  readonly label: string;
}

/** A form, and below it the way in for those whom it is not for. */
export function OtherWay({ form, text, href, label }: OtherWayProps): JSX.Element {
  return (
    <>
      {form}
      <p class="fw-staff-help">
        {text} <a href={href}>{label}</a>
      </p>
    </>
  );
}
