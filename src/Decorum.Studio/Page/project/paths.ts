const isRooted = (path: string): boolean => /^([a-z]:)?[/\\]/i.test(path);

/** A path from the project's folder as a file of the project writes it: from that file's own folder. */
export function seenFrom(file: string, path: string): string {
  if (isRooted(path)) return path;
  const from = file.split("/").slice(0, -1);
  const to = path.split("/");
  const shared = from.findIndex((folder, i) => folder !== to[i]);
  const same = shared < 0 ? from.length : shared;
  return [...from.slice(same).map(() => ".."), ...to.slice(same)].join("/") || ".";
}

/** The same for a kit, which may be "starter", a file or PACK=MODELS-DIR. */
export function kitSeenFrom(file: string, kit: string): string {
  const [pack, models] = kit.split(/=(.*)/);
  if (models !== undefined) return `${pack}=${seenFrom(file, models)}`;
  return kit === "starter" ? kit : seenFrom(file, kit);
}
