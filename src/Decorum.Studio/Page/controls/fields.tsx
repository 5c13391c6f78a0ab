import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef, useState } from "preact/hooks";
import { trouble } from "../project/files";

export const count = (number: number, noun: string): string =>
  `${number.toLocaleString("en")} ${noun}${number === 1 ? "" : "s"}`;

/** A class attribute of those names that apply. */
export const classes = (...names: (string | false)[]): string => names.filter(Boolean).join(" ");

export const Group = ({ title, children }: { title: string; children: ComponentChildren }) => (
  <section class="group" aria-label={title}>
    <h2>{title}</h2>
    {children}
  </section>
);

export const Empty = ({ children }: { children: ComponentChildren }) => <div class="empty">{children}</div>;

export function Pick({
  label,
  value,
  options,
  onPick,
}: {
  label: string;
  value: string | undefined;
  options: (string | [string, string])[];
  onPick: (value: string) => void;
}) {
  return (
    <label class="field">
      <span>{label}</span>
      <select aria-label={label} value={value} onChange={(event) => onPick(event.currentTarget.value)}>
        {options
          .map((option) => (typeof option === "string" ? [option, option] : option))
          .map(([key, text]) => (
            <option key={key} value={key}>
              {text}
            </option>
          ))}
      </select>
    </label>
  );
}

export function Dial({
  label,
  value,
  min = 0,
  max = 1,
  step = 0.05,
  onTurn,
}: {
  label: string;
  value: number;
  min?: number;
  max?: number;
  step?: number;
  onTurn: (value: number) => void;
}) {
  return (
    <label class="field">
      <span>{label}</span>
      <input
        type="range"
        aria-label={label}
        min={min}
        max={max}
        step={step}
        value={value}
        onInput={(event) => onTurn(event.currentTarget.valueAsNumber)}
      />
      <span class="amount" aria-hidden="true">
        {value}
      </span>
    </label>
  );
}

/** The numbers that a field takes. */
interface Range {
  least?: number;
  most?: number;
  /** A number must be more than this. */
  above?: number;
  whole?: boolean;
}

/** Why a field does not take a number, if it does not. */
function refusalOf(number: number, { least = -Infinity, most = Infinity, above = -Infinity, whole }: Range) {
  if (!Number.isFinite(number)) return "Type a number.";
  if (number <= above) return `${number} is too small. It must be more than ${above}.`;
  if (number < least) return `${number} is too small. The least is ${least}.`;
  if (number > most) return `${number} is too large. The most is ${most}.`;
  return whole && !Number.isInteger(number) ? `${number} is not a whole number.` : undefined;
}

/** What is being typed survives a redraw, and counts on Enter or on leaving. What is refused changes nothing. */
export function Typed({
  label,
  value,
  onEnter,
  ...range
}: Range & { label: string; value: string | number; onEnter: (text: string) => void }) {
  const input = useRef<HTMLInputElement>(null);
  const [refusal, setRefusal] = useState<string>();
  const showValue = (): void => {
    input.current!.value = String(value);
  };
  useLayoutEffect(() => {
    showValue();
    setRefusal(undefined);
  }, [value]);
  // The change that was asked for has failed, so the field still stands for its old value.
  useLayoutEffect(() => {
    if (trouble.value) showValue();
  }, [trouble.value]);
  const enter = ({ currentTarget: field }: { currentTarget: HTMLInputElement }): void => {
    const why = typeof value === "string" ? undefined : refusalOf(field.valueAsNumber, range);
    setRefusal(why);
    if (why) showValue();
    else onEnter(field.value);
  };
  if (typeof value === "string") return <input ref={input} type="text" aria-label={label} onChange={enter} />;
  return (
    <>
      <input
        ref={input}
        type="number"
        aria-label={label}
        step={range.whole ? 1 : "any"}
        onInput={() => setRefusal(undefined)}
        onChange={enter}
      />
      {refusal && (
        <span class="refusal bad" role="alert">
          {refusal}
        </span>
      )}
    </>
  );
}

export const Amount = ({
  onEnter,
  ...field
}: Range & { label: string; value: number; onEnter: (value: number) => void }) => (
  <label class="field">
    <span>{field.label}</span>
    <Typed {...field} onEnter={(text) => onEnter(Number(text))} />
  </label>
);

export const Words = ({ label, value, onEnter }: { label: string; value: string; onEnter: (text: string) => void }) => (
  <label class="field">
    <span>{label}</span>
    <Typed label={label} value={value} onEnter={(text) => onEnter(text.trim())} />
  </label>
);

export const Check = ({
  label,
  on,
  colour,
  onSwitch,
}: {
  label: string;
  on: boolean;
  colour?: string;
  onSwitch: (on: boolean) => void;
}) => (
  <label class="check">
    <input type="checkbox" checked={on} onChange={(event) => onSwitch(event.currentTarget.checked)} />
    {label}
    {colour && <span class="swatch" style={{ background: colour }} />}
  </label>
);

export function Choices<T extends string>({
  label,
  value,
  options,
  onPick,
}: {
  label: string;
  value: T;
  options: readonly T[];
  onPick: (value: T) => void;
}) {
  return (
    <div class="row" role="group" aria-label={label}>
      {options.map((option) => (
        <button key={option} aria-pressed={option === value} onClick={() => onPick(option)}>
          {option}
        </button>
      ))}
    </div>
  );
}

export function Stepper({
  label,
  value,
  last,
  caption,
  onStep,
}: {
  label: string;
  value: number;
  last: number;
  caption: string;
  onStep: (value: number) => void;
}) {
  return (
    <div class="bar">
      <span>{label}</span>
      <button aria-label="Step back" disabled={value === 0} onClick={() => onStep(value - 1)}>
        ‹
      </button>
      <input
        type="range"
        aria-label={label}
        min={0}
        max={last}
        value={value}
        onInput={(event) => onStep(event.currentTarget.valueAsNumber)}
      />
      <button aria-label="Step on" disabled={value === last} onClick={() => onStep(value + 1)}>
        ›
      </button>
      <span class="dim">
        {value} / {last}
      </span>
      <p class="caption" aria-live="polite">
        {caption}
      </p>
    </div>
  );
}
