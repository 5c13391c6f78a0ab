/** The plants of a tile: as spires from afar, and as their models from near. */
import {
  Color,
  ConeGeometry,
  Group,
  InstancedMesh,
  Matrix4,
  type Mesh,
  MeshLambertMaterial,
  Quaternion,
  Vector3,
} from "three";
import type { World } from "../model";
import { radians } from "../points";
import { keep, standing } from "../three/meshes";

/** Its x, y, z, facing, scale and species. */
export const numbersPerPlant = 6;
/** Metres. A plant that is no taller has no spire. */
const shrubHeight = 1.5;
/** A spire is larger than its plant, since a cone fills little of its box. */
const spireScale = 1.2;

const up = new Vector3(0, 1, 0);
const spire = keep(new ConeGeometry(0.55, 1, 4, 1, true).translate(0, 0.5, 0));
const leaves = new MeshLambertMaterial();

function* each(plants: Float32Array): Generator<{ species: number; place: Matrix4 }> {
  for (let i = 0; i < plants.length; i += numbersPerPlant) {
    const position = new Vector3().fromArray(plants, i);
    const rotation = new Quaternion().setFromAxisAngle(up, radians(plants[i + 3]!));
    const scale = new Vector3().setScalar(plants[i + 4]!);
    yield { species: plants[i + 5]!, place: new Matrix4().compose(position, rotation, scale) };
  }
}

export function spiresOf(plants: Float32Array, { species }: World): InstancedMesh {
  const tall = [...each(plants)].filter((plant) => species[plant.species]!.size[1] > shrubHeight);
  const mesh = new InstancedMesh(spire, leaves, tall.length);
  tall.forEach((plant, i) => {
    const { size, colour } = species[plant.species]!;
    mesh.setMatrixAt(i, plant.place.scale(new Vector3(...size).multiplyScalar(spireScale)));
    mesh.setColorAt(i, new Color(colour));
  });
  return mesh;
}

export function modelsOf(plants: Float32Array, { species }: World): Group {
  const all = [...each(plants)];
  const group = new Group();
  for (const index of new Set(all.map((plant) => plant.species))) {
    const model = standing(species[index]!);
    const these = all.filter((plant) => plant.species === index);
    for (const { geometry, material } of model.children as Mesh[]) {
      const mesh = new InstancedMesh(geometry, material, these.length);
      these.forEach((plant, i) => mesh.setMatrixAt(i, plant.place.clone().multiply(model.matrix)));
      group.add(mesh);
    }
  }
  return group;
}
