import { autocompletion, closeBrackets } from "@codemirror/autocomplete";
import { defaultKeymap } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { type Diagnostic, lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation, type EditorState, type Text } from "@codemirror/state";
import { EditorView, type ViewUpdate, drawSelection, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { useLayoutEffect, useRef } from "preact/hooks";
import { spot } from "../controls/shared";
import type { Kind, Names, Problem } from "../model";
import { clamp } from "../points";
import { write } from "../project/files";
import { complete } from "./completion";

/** Milliseconds without typing after which a new step of undo starts. */
const typingPause = 900;
/** The most letters that an error underlines. */
const longestMark = 60;
/** Marks a change that the editor is told of, which it must not write back. */
const fromOutside = Annotation.define<boolean>();
const colours = HighlightStyle.define([
  { tag: tags.propertyName, color: "#f0b35c" },
  { tag: tags.comment, color: "#a39cb0", fontStyle: "italic" },
  { tag: tags.string, color: "#a5d6a7" },
  { tag: tags.punctuation, color: "#b2abbd" },
]);
const theme = EditorView.theme(
  {
    ".cm-scroller": {
      fontFamily: "ui-monospace, Consolas, 'DejaVu Sans Mono', monospace",
      fontSize: "12.5px",
      lineHeight: "1.55",
    },
    ".cm-gutters": { background: "#1d1b21", color: "#a39cb0", border: "none" },
    ".cm-activeLine": { background: "#ffffff0d" },
    ".cm-tooltip": { background: "#35313d", maxWidth: "560px" },
    ".cm-completionDetail": { color: "#d5cfdd", fontFamily: "system-ui", fontStyle: "normal", marginLeft: "1em" },
  },
  { dark: true },
);

function offsetOf(text: Text, { line = 1, column = 1 }: Problem): number {
  const row = text.line(clamp(line, 1, text.lines));
  return Math.min(row.from + Math.max(column, 1) - 1, row.to);
}

/** Underlines the word at which a problem is. */
function diagnosticOf(state: EditorState, problem: Problem): Diagnostic {
  const from = offsetOf(state.doc, problem);
  const word = /^[\w&|!.-]*/.exec(state.sliceDoc(from, from + longestMark))![0];
  const to = Math.min(state.doc.length, from + Math.max(1, word.length));
  return { from, to, severity: "error", message: problem.message };
}

/** One change between two texts that spares their common start and end, so that the cursor keeps its place. */
function changeBetween(old: string, text: string): { from: number; to: number; insert: string } {
  let from = 0;
  while (from < old.length && old[from] === text[from]) from++;
  const longestTail = Math.min(old.length, text.length) - from;
  let tail = 0;
  while (tail < longestTail && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
  return { from, to: old.length - tail, insert: text.slice(from, text.length - tail) };
}

/** A listener that writes what is typed to a file, each burst of typing as one gesture. */
function writerTo(path: string): (update: ViewUpdate) => void {
  let burst = {};
  let lastTyped = 0;
  return (update) => {
    if (!update.docChanged || update.transactions.some((change) => change.annotation(fromOutside))) return;
    const now = performance.now();
    if (now - lastTyped >= typingPause) burst = {};
    lastTyped = now;
    write(path, update.state.doc.toString(), burst);
  };
}

interface Props {
  path: string;
  kind: Kind;
  text: string;
  problem?: Problem;
  names?: Names;
}

/** Its undo is the page's, which also holds the changes made by eye. A pause in typing starts a new step. */
export function Editor(props: Props) {
  const { path, text, problem } = props;
  const host = useRef<HTMLDivElement>(null);
  const view = useRef<EditorView | null>(null);
  const latest = useRef(props);
  latest.current = props;
  useLayoutEffect(() => {
    const made = new EditorView({
      parent: host.current!,
      doc: text,
      extensions: [
        lineNumbers(),
        lintGutter(),
        drawSelection(),
        highlightActiveLine(),
        bracketMatching(),
        closeBrackets(),
        yaml(),
        syntaxHighlighting(colours),
        theme,
        EditorView.lineWrapping,
        autocompletion({
          icons: false,
          override: [(context) => complete(context, latest.current.kind, latest.current.names)],
        }),
        keymap.of(defaultKeymap),
        EditorView.contentAttributes.of({ "aria-label": `Text of ${path}`, tabindex: "0" }),
        EditorView.updateListener.of(writerTo(path)),
      ],
    });
    view.current = made;
    return () => made.destroy();
  }, [path]);
  useLayoutEffect(() => {
    const old = view.current!.state.doc.toString();
    if (old !== text) view.current!.dispatch({ changes: changeBetween(old, text), annotations: fromOutside.of(true) });
  }, [text]);
  useLayoutEffect(() => {
    const { state } = view.current!;
    const diagnostics = problem?.file === path ? [diagnosticOf(state, problem)] : [];
    view.current!.dispatch(setDiagnostics(state, diagnostics));
  }, [path, problem]);
  useLayoutEffect(() => {
    if (spot.value?.file !== path) return;
    view.current!.dispatch({
      selection: { anchor: offsetOf(view.current!.state.doc, spot.value) },
      scrollIntoView: true,
    });
    view.current!.focus();
    spot.value = null;
  }, [path, spot.value]);
  return <div class="editor" ref={host} />;
}
