/** Turns the server's triangles into three.js objects. The meshes of props are fetched and built once. */
import {
  BufferAttribute,
  BufferGeometry,
  Color,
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
import type { Finish, Model, Part, Scene } from "../model";
import { ask, floats } from "../project/server";

interface Look {
  takesFinish: boolean;
  parts: Part[];
}

const looks = new Map<string, Look>(),
  textures = new Map<string, Texture>(),
  materials = new Map<string, Material>(),
  built = new Map<string, Group>();
const kept = new WeakSet<BufferGeometry>();

export async function loadTextures(parts: Part[]): Promise<void> {
  await Promise.all(
    [...new Set(parts.flatMap((part) => part.texture ?? []))]
      .filter((key) => !textures.has(key))
      .map(async (key) => {
        const texture = await new TextureLoader().loadAsync(`textures/${key}`).catch(() => null);
        if (texture)
          textures.set(
            key,
            Object.assign(texture, {
              wrapS: RepeatWrapping,
              wrapT: RepeatWrapping,
              flipY: false,
              colorSpace: SRGBColorSpace,
            }),
          );
      }),
  );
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
  await Promise.all([
    loadMeshes(rooms.flatMap((room) => room.items.map((item) => item.mesh))),
    loadTextures(rooms.flatMap((room) => [...room.ground, ...room.walls.flatMap((wall) => wall.whole)])),
  ]);
}

function materialOf({ texture, glows, opacity }: Part): Material {
  const map = textures.get(texture ?? "") ?? null,
    key = [map?.id, glows, opacity].join();
  if (!materials.has(key))
    materials.set(
      key,
      new (glows ? MeshBasicMaterial : MeshLambertMaterial)({
        vertexColors: true,
        map,
        opacity,
        transparent: opacity < 1,
      }),
    );
  return materials.get(key)!;
}

function geometryOf(part: Part, colour: string): BufferGeometry {
  const corners = floats(part.corners),
    colours = part.tints ? floats(part.tints) : new Float32Array(corners.length).fill(1),
    paint = new Color(colour).toArray();
  for (let i = 0; i < colours.length; i++) colours[i]! *= paint[i % 3]!;
  const geometry = new BufferGeometry()
    .setAttribute("position", new BufferAttribute(corners, 3))
    .setAttribute("color", new BufferAttribute(colours, 3));
  if (part.normals) geometry.setAttribute("normal", new BufferAttribute(floats(part.normals), 3));
  else geometry.computeVertexNormals();
  return part.uvs && textures.has(part.texture ?? "")
    ? geometry.setAttribute("uv", new BufferAttribute(floats(part.uvs), 2))
    : geometry;
}

/** Parts that share a material are drawn as one, with their paints as vertex colours. */
export function objectOf(parts: Part[], casts: boolean, repaint: Record<string, string> = {}): Group {
  const byMaterial = new Map<Material, BufferGeometry[]>(),
    group = new Group();
  for (const part of parts)
    byMaterial.set(materialOf(part), [
      ...(byMaterial.get(materialOf(part)) ?? []),
      geometryOf(part, Object.hasOwn(repaint, part.paint) ? repaint[part.paint]! : part.colour),
    ]);
  for (const [material, all] of byMaterial)
    group.add(
      Object.assign(new Mesh(all.length > 1 ? mergeGeometries(all) : all[0], material), {
        castShadow: casts && !material.transparent,
        receiveShadow: true,
      }),
    );
  return group;
}

/** A loaded mesh, in the frame of its model file. */
export function propObject(key: string, finish: Finish | null = null): Group {
  const look = looks.get(key),
    repaints = look?.takesFinish && finish && look.parts.some((part) => Object.hasOwn(finish.paint, part.paint)),
    name = `${key}\n${repaints ? JSON.stringify(finish.paint) : ""}`;
  if (!look) return new Group();
  if (!built.has(name)) {
    built.set(name, objectOf(look.parts, true, repaints ? finish.paint : {}));
    for (const mesh of built.get(name)!.children) kept.add((mesh as Mesh).geometry);
  }
  return built.get(name)!.clone();
}

/** The same in the prop's own frame: in metres, on the origin, and facing +Z. */
export function standing(model: Model): Group {
  const object = propObject(model.mesh);
  object.position.set(...model.pivot);
  object.rotation.y = (-model.front * Math.PI) / 180;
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
