/** What is drawn around a prop to show how it is measured. Marks are sized by its longest side, its reach. */
import {
  ArrowHelper,
  Box3,
  Box3Helper,
  CapsuleGeometry,
  CircleGeometry,
  GridHelper,
  Group,
  Mesh,
  MeshBasicMaterial,
  MeshLambertMaterial,
  type Object3D,
  PlaneGeometry,
  SphereGeometry,
  Vector3,
} from "three";
import type { Anchor, Prop } from "../model";
import { radians } from "../points";

export const fromFront = new Vector3(0.5, 0.5, 1).normalize();
export const boxOf = ({ size: [x, y, z] }: Prop): Box3 =>
  new Box3(new Vector3(-x / 2, 0, -z / 2), new Vector3(x / 2, y, z / 2));

const blue = "#1667d9";
const orange = "#e0761a";
const purple = "#9a4fe0";
const ledge = new MeshBasicMaterial({ color: "#1fa85c", transparent: true, opacity: 0.45 });
const point = new MeshBasicMaterial({ color: purple, depthTest: false, transparent: true });
const figure = new MeshLambertMaterial({ color: "#9aa3b2" });
/** In metres. Its middle stands `aside` from the prop's side. */
const person = { height: 1.8, radius: 0.2, trunk: 1.4, aside: 0.35 };
const mostGridCells = 40;

/** Cells of half a metre, or larger under a large prop. */
function floorGrid(reach: number): GridHelper {
  const side = Math.ceil(reach * 1.5);
  return new GridHelper(side, Math.min(2 * side, mostGridCells), "#b9b2a6", "#d9d3c8");
}

function frontArrow(prop: Prop, reach: number): ArrowHelper {
  const foot = new Vector3(0, 0.01, prop.size[2] / 2);
  const length = reach * 0.3;
  const headLength = reach * 0.16;
  const headWidth = reach * 0.1;
  return new ArrowHelper(new Vector3(0, 0, 1), foot, length, blue, headLength, headWidth);
}

function surfaceMark({ centre: [x, y, z], size, round }: Prop["surfaces"][number], reach: number): Mesh {
  const shape = round ? new CircleGeometry(0.5) : new PlaneGeometry();
  const mesh = new Mesh(shape.scale(...size, 1).rotateX(-Math.PI / 2), ledge);
  // A little above the model, so as not to flicker with it.
  mesh.position.set(x, y + reach / 300, z);
  return mesh;
}

function anchorMarks({ at, facing }: Anchor, reach: number): Object3D[] {
  const ball = new Mesh(new SphereGeometry(reach / 40), point);
  ball.position.set(...at);
  const way = new Vector3(0, 0, 1).applyAxisAngle(new Vector3(0, 1, 0), radians(facing));
  return [ball, new ArrowHelper(way, new Vector3(...at), reach / 6, purple)];
}

const personX = (prop: Prop): number => -prop.size[0] / 2 - person.aside;

function personBeside(prop: Prop): Mesh {
  const mesh = new Mesh(new CapsuleGeometry(person.radius, person.trunk), figure);
  mesh.position.set(personX(prop), person.height / 2, 0);
  return mesh;
}

export const boxWithPerson = (prop: Prop): Box3 =>
  boxOf(prop).expandByPoint(new Vector3(personX(prop) - person.radius, person.height, 0));

/** Its front as a blue arrow, its boxes in orange, its surfaces in green and its anchors in purple. */
export function marksOf(prop: Prop, withPerson: boolean): Group {
  const reach = Math.max(...prop.size);
  const marks = new Group().add(floorGrid(reach), frontArrow(prop, reach));
  for (const { min, max } of prop.boxes)
    marks.add(new Box3Helper(new Box3(new Vector3(...min), new Vector3(...max)), orange));
  for (const surface of prop.surfaces) marks.add(surfaceMark(surface, reach));
  for (const anchor of prop.anchors) marks.add(...anchorMarks(anchor, reach));
  if (withPerson) marks.add(personBeside(prop));
  return marks;
}
