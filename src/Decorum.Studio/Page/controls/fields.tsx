import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";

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

/** What is being typed survives a redraw, and counts on Enter or on leaving. */
export function Typed({
  label,
  value,
  step,
  onEnter,
}: {
  label: string;
  value: string | number;
  step?: number;
  onEnter: (text: string) => void;
}) {
  const input = useRef<HTMLInputElement>(null);
  useLayoutEffect(() => {
    input.current!.value = String(value);
  }, [value]);
  const enter = ({ currentTarget: field }: { currentTarget: HTMLInputElement }): void => {
    if (typeof value === "string" || Number.isFinite(field.valueAsNumber)) onEnter(field.value);
    else field.value = String(value);
  };
  return typeof value === "string" ? (
    <input ref={input} type="text" aria-label={label} onChange={enter} />
  ) : (
    <input ref={input} type="number" aria-label={label} step={step ?? "any"} onChange={enter} />
  );
}

export const Amount = ({
  label,
  value,
  step,
  least = -Infinity,
  onEnter,
}: {
  label: string;
  value: number;
  step?: number;
  least?: number;
  onEnter: (value: number) => void;
}) => (
  <label class="field">
    <span>{label}</span>
    <Typed label={label} value={value} step={step} onEnter={(text) => onEnter(Math.max(least, Number(text)))} />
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
