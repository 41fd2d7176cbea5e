/** Bad usage or input. The message names the cause and the fix; the command exits 2. */
export class InputError extends Error {
  override name = 'InputError';
}

/** A fault of the judge or of the problem, never of a submission; the command exits 3. */
export class JudgeError extends Error {
  override name = 'JudgeError';
}

export function messageOf(error: unknown): string {
  return typeof error === 'object' && error !== null && 'message' in error
    ? String(error.message)
    : String(error);
}

export function codeOf(error: unknown): string | undefined {
  return typeof error === 'object' && error !== null && 'code' in error ? String(error.code) : undefined;
}

const FILE_CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  ENOTDIR: 'a part of that path is not a folder',
  EISDIR: 'it is a folder',
  EEXIST: 'it already exists',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EROFS: 'the disk is read-only',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  ELOOP: 'its symbolic links form a loop',
  ENAMETOOLONG: 'the name is too long',
};

/** Why a file operation failed, in words. */
export function causeOf(error: unknown): string {
  return FILE_CAUSES[codeOf(error) ?? ''] ?? messageOf(error);
}

/** The first line of what a parser threw. */
export const parserComplaint = (error: unknown): string =>
  messageOf(error)
    .split('\n')[0]
    .replace(/:$/, '')
    .replace(/^Maximum call stack size exceeded/, 'it nests too deeply');

/** For `catch`: throws the error again, with where it arose before the message of one of ours. */
export const arisingIn =
  (place: string) =>
  (error: unknown): never => {
    if (error instanceof InputError || error instanceof JudgeError)
      error.message = `${place}: ${error.message}`;
    throw error;
  };
