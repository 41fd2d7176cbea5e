// Pairs of programs with much structure in common: a lead for a teacher, never a verdict.
//
// dolos-core picks fingerprints from each program's syntax tokens, in which names and comments do
// not show. Pairs are found through an index from fingerprints to programs. A fingerprint that very
// many programs have says nothing and is dropped, which also keeps the work linear in the class size.
import { fingerprint } from '../base/digest.ts';
import { collectGarbage } from '../base/garbage.ts';
import type { Source } from '../languages/types.ts';
import { parse } from '../syntax/parse.ts';

const TOKENS_IN_FINGERPRINT = 15;
const WINDOW = 5;
const MIN_FINGERPRINTS = 8;
const MIN_SIMILARITY = 0.6;
const MAX_PAIRS = 50;
const MAX_COMPARED_CHARACTERS = 60_000;
/** The dead syntax trees of a large class would be the judge's peak of memory. */
const COLLECT_EVERY = 200;

export interface SimilarPair {
  /** Places in the list of programs. */
  indices: [number, number];
  /** The share of both programs' telling fingerprints that they have in common, from 0 to 1. */
  similarity: number;
  /** For each, the character ranges of its `listing` that match the other. */
  ranges: [number, number][][];
}

interface Prints {
  hashes: Int32Array;
  starts: Int32Array;
  ends: Int32Array;
}

/** All of a program's files as one text. */
export function listing({ files, language }: Source): string {
  const entries = Object.entries(files);
  const heading = (path: string) =>
    entries.length > 1 ? `${language.startsWith('py') ? '#' : '//'} ---- ${path} ----\n` : '';
  return entries
    .map(([path, text]) => heading(path) + text)
    .join('\n')
    .slice(0, MAX_COMPARED_CHARACTERS);
}

async function printsOf(source: Source, window = WINDOW): Promise<Prints> {
  const leaves = (await parse(source.language, listing(source))).filter(
    ({ children }) => children.length === 0,
  );
  const { WinnowFilter } = await import('@dodona/dolos-core');
  const found = new WinnowFilter(TOKENS_IN_FINGERPRINT, window).fingerprints(leaves.map(({ type }) => type));
  return {
    hashes: Int32Array.from(found, ({ hash }) => hash),
    starts: Int32Array.from(found, ({ start }) => leaves[start].start),
    ends: Int32Array.from(found, ({ stop }) => leaves[stop].end),
  };
}

/** Every run of tokens in the starter code, since winnowing may pick different ones once code is added. */
async function starterHashes(starters: Source[]): Promise<Set<number>> {
  const prints = await Promise.all(starters.map((starter) => printsOf(starter, 1)));
  return new Set(prints.flatMap(({ hashes }) => [...hashes]));
}

/** The most similar pairs first, and how many more there are. */
export async function similarPairs(
  programs: (Source | undefined)[],
  starters: Source[],
): Promise<{ pairs: SimilarPair[]; omitted: number }> {
  const ignored = await starterHashes(starters);
  // Programs that are the same but for names are one entry, so that a ring of copies does not look like common code.
  const alike = new Map<string, { telling: number[]; members: number[] }>();
  const prints = new Map<number, Prints>();
  for (const [index, source] of programs.entries()) {
    if (!source) continue;
    if (index % COLLECT_EVERY === COLLECT_EVERY - 1) collectGarbage();
    const own = await printsOf(source);
    prints.set(index, own);
    const key = fingerprint([source.language, own.hashes.join()]);
    const entry = alike.get(key) ?? {
      telling: [...new Set(own.hashes)].filter((hash) => !ignored.has(hash)),
      members: [],
    };
    entry.members.push(index);
    alike.set(key, entry);
  }
  const entries = [...alike.values()].filter(({ telling }) => telling.length >= MIN_FINGERPRINTS);
  const owners = new Map<number, number[]>();
  entries.forEach(({ telling }, entry) =>
    telling.forEach((hash) => owners.get(hash)?.push(entry) ?? owners.set(hash, [entry])),
  );
  const commonFrom = Math.min(40, Math.max(8, entries.length / 4));
  for (const [hash, { length }] of owners) if (length > commonFrom) ignored.add(hash);
  const rare = entries.map(({ telling }) => telling.filter((hash) => !ignored.has(hash)));

  const found: Omit<SimilarPair, 'ranges'>[] = [];
  for (const [entry, { members }] of entries.entries()) {
    for (const copy of members.slice(1)) found.push({ indices: [members[0], copy], similarity: 1 });
    const shared = new Map<number, number>();
    for (const hash of rare[entry])
      for (const other of owners.get(hash) ?? [])
        if (other > entry) shared.set(other, (shared.get(other) ?? 0) + 1);
    for (const [other, count] of shared) {
      const similarity = (2 * count) / (rare[entry].length + rare[other].length);
      if (count >= MIN_FINGERPRINTS && similarity >= MIN_SIMILARITY)
        found.push({ indices: [members[0], entries[other].members[0]], similarity });
    }
  }

  function rangesOf(index: number, other: number, isCopy: boolean): [number, number][] {
    const [{ hashes, starts, ends } = { hashes: [], starts: [], ends: [] }, theirs] = [
      prints.get(index),
      new Set(prints.get(other)?.hashes),
    ];
    return Array.from(hashes).flatMap((hash, i): [number, number][] =>
      theirs.has(hash) && (isCopy ? owners.has(hash) : !ignored.has(hash)) ? [[starts[i], ends[i]]] : [],
    );
  }
  const pairs = found
    .sort((a, b) => b.similarity - a.similarity)
    .slice(0, MAX_PAIRS)
    .map(({ indices: [a, b], similarity }): SimilarPair => ({
      indices: [a, b],
      similarity,
      ranges: [rangesOf(a, b, similarity === 1), rangesOf(b, a, similarity === 1)],
    }));
  return { pairs, omitted: found.length - pairs.length };
}
