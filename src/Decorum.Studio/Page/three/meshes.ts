/** Turns the server's triangles into three.js objects. The meshes of props are fetched and built once. */
import {
  BufferAttribute,
  BufferGeometry,
  Color,
  DoubleSide,
  FrontSide,
  Group,
  LineSegments,
  type Material,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  type Object3D,
  RepeatWrapping,
  SRGBColorSpace,
  type Texture,
  TextureLoader,
} from "three";
import { mergeGeometries } from "three/addons/utils/BufferGeometryUtils.js";
import type { Finish, Model, Part, Posed, Scene } from "../model";
import { ask, floats } from "../project/server";

interface Look {
  takesFinish: boolean;
  parts: Part[];
}

const looks = new Map<string, Look>();
const textures = new Map<string, Texture>();
const materials = new Map<string, Material>();
const built = new Map<string, Group>();
/** Geometry that many objects share, which `discard` spares. */
const kept = new WeakSet<BufferGeometry>();

/** A texture that cannot be loaded leaves its parts in their plain colour. */
async function loadTexture(key: string): Promise<void> {
  const texture = await new TextureLoader().loadAsync(`textures/${key}`).catch(() => null);
  if (!texture) return;
  texture.wrapS = RepeatWrapping;
  texture.wrapT = RepeatWrapping;
  // As in glTF, a texture's first row is its top.
  texture.flipY = false;
  texture.colorSpace = SRGBColorSpace;
  textures.set(key, texture);
}

export async function loadTextures(parts: Part[]): Promise<void> {
  const keys = new Set(parts.flatMap((part) => part.texture ?? []));
  const missing = [...keys].filter((key) => !textures.has(key));
  await Promise.all(missing.map(loadTexture));
}

export async function loadMeshes(keys: string[]): Promise<void> {
  const missing = [...new Set(keys)].filter((key) => !looks.has(key));
  if (missing.length === 0) return;
  const { meshes } = await ask<{ meshes: Record<string, Look> }>("meshes", { meshes: missing });
  await loadTextures(Object.values(meshes).flatMap((look) => look.parts));
  for (const [key, look] of Object.entries(meshes)) looks.set(key, look);
}

export async function loadScene(scene: Scene | undefined): Promise<void> {
  const rooms = scene?.rooms ?? [];
  const props = rooms.flatMap((room) => room.items.map((item) => item.mesh));
  const shells = rooms.flatMap((room) => [
    ...room.ground,
    ...room.stairsApart,
    ...room.stairsWhole,
    ...room.surround,
    ...room.walls.flatMap((wall) => wall.whole),
  ]);
  await Promise.all([loadMeshes(props), loadTextures(shells)]);
}

function materialOf({ texture, glows, opacity }: Part, bothSides: boolean): Material {
  const map = textures.get(texture ?? "") ?? null;
  const key = [map?.id, glows, opacity, bothSides].join();
  if (!materials.has(key)) {
    const side = bothSides ? DoubleSide : FrontSide;
    const settings = { vertexColors: true, side, map, opacity, transparent: opacity < 1 };
    materials.set(key, glows ? new MeshBasicMaterial(settings) : new MeshLambertMaterial(settings));
  }
  return materials.get(key)!;
}

function geometryOf(part: Part, colour: string): BufferGeometry {
  const corners = floats(part.corners);
  const colours = part.tints ? floats(part.tints) : new Float32Array(corners.length).fill(1);
  const paint = new Color(colour).toArray();
  for (let i = 0; i < colours.length; i++) colours[i]! *= paint[i % 3]!;
  const geometry = new BufferGeometry()
    .setAttribute("position", new BufferAttribute(corners, 3))
    .setAttribute("color", new BufferAttribute(colours, 3));
  if (part.normals) geometry.setAttribute("normal", new BufferAttribute(floats(part.normals), 3));
  else geometry.computeVertexNormals();
  if (part.uvs && textures.has(part.texture ?? ""))
    geometry.setAttribute("uv", new BufferAttribute(floats(part.uvs), 2));
  return geometry;
}

/** Parts that share a material are drawn as one, with their paints as vertex colours. */
export function objectOf(parts: Part[], casts: boolean, repaint: Record<string, string> = {}): Group {
  const byMaterial = new Map<Material, BufferGeometry[]>();
  for (const part of parts) {
    // A level's walls may be single faces, which are seen from behind once they are cut down.
    const material = materialOf(part, !casts);
    const colour = Object.hasOwn(repaint, part.paint) ? repaint[part.paint]! : part.colour;
    const earlier = byMaterial.get(material) ?? [];
    byMaterial.set(material, [...earlier, geometryOf(part, colour)]);
  }
  const group = new Group();
  for (const [material, all] of byMaterial) {
    const mesh = new Mesh(all.length > 1 ? mergeGeometries(all) : all[0], material);
    mesh.castShadow = casts && !material.transparent;
    mesh.receiveShadow = true;
    group.add(mesh);
  }
  return group;
}

/** A loaded mesh, in the frame of its model file. */
export function propObject(key: string, finish: Finish | null = null): Group {
  const look = looks.get(key);
  if (!look) return new Group();
  const repaints = look.takesFinish && finish && look.parts.some((part) => Object.hasOwn(finish.paint, part.paint));
  const repaint = repaints ? finish.paint : {};
  const name = `${key}\n${JSON.stringify(repaint)}`;
  if (!built.has(name)) {
    const object = objectOf(look.parts, true, repaint);
    for (const mesh of object.children) keep((mesh as Mesh).geometry);
    built.set(name, object);
  }
  return built.get(name)!.clone();
}

/** The same where it stands in the world. */
export function posedObject({ mesh, position, rotation, scale }: Posed, finish: Finish | null): Group {
  const object = propObject(mesh, finish);
  object.position.set(...position);
  object.quaternion.set(...rotation);
  object.scale.setScalar(scale);
  return object;
}

/** The same in the prop's own frame: in metres, on the origin, and facing +Z. */
export function standing(model: Model): Group {
  const object = propObject(model.mesh);
  object.position.set(...model.pivot);
  object.quaternion.set(...model.rotation);
  object.scale.setScalar(model.scale);
  object.updateMatrix();
  return object;
}

export function keep<T extends BufferGeometry>(geometry: T): T {
  kept.add(geometry);
  return geometry;
}

/** Takes an object out of its scene, and frees what only it used. */
export function discard(object: Object3D): void {
  object.removeFromParent().traverse((inner) => {
    if ((inner instanceof Mesh || inner instanceof LineSegments) && !kept.has(inner.geometry)) inner.geometry.dispose();
    if ("isInstancedMesh" in inner && "dispose" in inner) (inner.dispose as () => void)();
  });
}
