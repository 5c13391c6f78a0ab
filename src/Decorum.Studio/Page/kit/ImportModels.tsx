import { useState } from "preact/hooks";
import { Group } from "../controls/fields";
import { attempt, create, freeName } from "../project/files";
import { ask } from "../project/server";
import { choose } from "../project/settings";

/** Makes a kit of a folder of models, as "decorum kit import" does, and shows it. */
export function ImportModels() {
  const [folder, setFolder] = useState("");
  const [problems, setProblems] = useState<string[]>([]);
  const run = async (): Promise<void> => {
    const name = folder.match(/[\p{L}\p{N}_-]+/gu)?.at(-1) ?? "models";
    const file = freeName(`${name}.yaml`);
    const kit = await ask<{ text: string; problems: string[] }>("import", { folder: folder.trim(), file });
    setProblems(kit.problems);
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
      {problems.map((line) => (
        <p key={line} class="bad">
          {line}
        </p>
      ))}
    </Group>
  );
}
