import { useState } from "preact/hooks";
import { Group } from "../controls/fields";
import { attempt, create, freeName } from "../project/files";
import { ask } from "../project/server";
import { choose } from "../project/settings";

interface Imported {
  text: string;
  problems: string[];
  /** What was decided for the whole folder, and the guesses that most need a look. */
  notes: string[];
}

/** Makes a kit of a folder of models, as "decorum kit import" does, and shows it. */
export function ImportModels() {
  const [folder, setFolder] = useState("");
  const [imported, setImported] = useState<Imported>();
  const run = async (): Promise<void> => {
    const name = folder.match(/[\p{L}\p{N}_-]+/gu)?.at(-1) ?? "models";
    const file = freeName(`${name}.yaml`);
    const kit = await ask<Imported>("import", { folder: folder.trim(), file });
    setImported(kit);
    choose("kit", create(file, "kit", kit.text));
  };
  return (
    <Group title="Import models">
      <input
        type="text"
        aria-label="Folder of models"
        placeholder="models/props"
        value={folder}
        onInput={(event) => setFolder(event.currentTarget.value)}
      />
      <button disabled={folder.trim() === ""} onClick={() => void attempt(run)}>
        Import
      </button>
      <p class="dim">A folder of glTF files in this project. Check the guesses, then tick the kit in Rooms.</p>
      {imported?.problems.map((line) => (
        <p key={line} class="bad">
          {line}
        </p>
      ))}
      {imported?.notes.map((line) => (
        <p key={line}>{line}</p>
      ))}
    </Group>
  );
}
