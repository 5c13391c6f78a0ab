import { autocompletion, closeBrackets } from "@codemirror/autocomplete";
import { defaultKeymap } from "@codemirror/commands";
import { yaml } from "@codemirror/lang-yaml";
import { HighlightStyle, bracketMatching, syntaxHighlighting } from "@codemirror/language";
import { lintGutter, setDiagnostics } from "@codemirror/lint";
import { Annotation, type Text } from "@codemirror/state";
import { EditorView, drawSelection, highlightActiveLine, keymap, lineNumbers } from "@codemirror/view";
import { tags } from "@lezer/highlight";
import { useLayoutEffect, useRef } from "preact/hooks";
import { spot } from "../controls/shared";
import type { Kind, Names, Problem } from "../model";
import { write } from "../project/files";
import { complete } from "./completion";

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
  const row = text.line(Math.min(Math.max(line, 1), text.lines));
  return Math.min(row.from + Math.max(column, 1) - 1, row.to);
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
  const { path, text, problem } = props,
    host = useRef<HTMLDivElement>(null),
    view = useRef<EditorView | null>(null),
    latest = useRef(props);
  latest.current = props;
  useLayoutEffect(() => {
    let burst = {},
      last = 0;
    const made = (view.current = new EditorView({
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
        EditorView.updateListener.of((update) => {
          if (!update.docChanged || update.transactions.some((change) => change.annotation(fromOutside))) return;
          [burst, last] = [performance.now() - last < 900 ? burst : {}, performance.now()];
          write(path, update.state.doc.toString(), burst);
        }),
      ],
    }));
    return () => made.destroy();
  }, [path]);
  useLayoutEffect(() => {
    const old = view.current!.state.doc.toString();
    let from = 0,
      tail = 0;
    while (from < old.length && old[from] === text[from]) from++;
    while (tail < Math.min(old.length, text.length) - from && old.at(-1 - tail) === text.at(-1 - tail)) tail++;
    if (old !== text)
      view.current!.dispatch({
        changes: { from, to: old.length - tail, insert: text.slice(from, text.length - tail) },
        annotations: fromOutside.of(true),
      });
  }, [text]);
  useLayoutEffect(() => {
    const { state } = view.current!,
      from = problem ? offsetOf(state.doc, problem) : 0,
      word = /^[\w&|!.-]*/.exec(state.sliceDoc(from, from + 60))![0];
    view.current!.dispatch(
      setDiagnostics(
        state,
        problem?.file === path
          ? [
              {
                from,
                to: Math.min(state.doc.length, from + Math.max(1, word.length)),
                severity: "error",
                message: problem.message,
              },
            ]
          : [],
      ),
    );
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
