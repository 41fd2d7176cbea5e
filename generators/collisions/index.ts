export { birthdayCollision } from './birthday.ts';
export { collide, type CollideOptions, type FoundCollision } from './collide.ts';
export { composeCollision } from './compose.ts';
export { collides, hashOf, type Collision, type Hash } from './hash.ts';
export { latticeCollision, type LatticeOptions } from './lattice/attack.ts';
export {
  evenBaseCollision,
  powerOfTwoCollision,
  shortThueMorseCollision,
  thueMorseCollision,
} from './power-of-two.ts';
export { treeCollision } from './tree.ts';
