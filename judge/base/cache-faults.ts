import { statfsSync } from 'node:fs';
import { causeOf, codeOf, JudgeError, messageOf } from './errors.ts';
import { MIB } from './files.ts';
import { cacheFolder } from './places.ts';

const LEAST_ROOM_BYTES = 64 * MIB;

/** A compiler that finds no room says so only in its own words. */
export const isForLackOfRoom = (error: unknown): boolean =>
  /^(ENOSPC|EDQUOT)$/.test(codeOf(error) ?? '') ||
  (/No space left on device|quota exceeded/.test(messageOf(error)) &&
    statfsSync(cacheFolder()).bavail * statfsSync(cacheFolder()).bsize < LEAST_ROOM_BYTES);

export function unusable(error: unknown): JudgeError {
  if (isForLackOfRoom(error))
    return new JudgeError(
      `The cache is full: the disk of ${cacheFolder()} has no free space. Free some space there, or set HASHJUDGE_CACHE to a folder on another disk.`,
    );
  return new JudgeError(
    `Cannot use the cache in ${cacheFolder()}: ${causeOf(error)}. Set HASHJUDGE_CACHE to a folder that you can write to.`,
  );
}
