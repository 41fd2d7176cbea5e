// The mistakes that fail a right algorithm, with what a student should change.

export const CAUSES = {
  prompts: {
    summary: 'Prints prompts, or words around the answer',
    advice:
      'Your answer is right here, but your program also prints a prompt or a label. Print only the answer: in Python, write input() with nothing in its brackets.',
  },
  'debug-output': {
    summary: 'Prints other lines besides the answer, as for debugging',
    advice:
      'Your output has the right answer here, and other lines too. Remove the lines that you print for debugging, or print them to standard error.',
  },
  'closing-pause': {
    summary: 'Waits for a key at the end',
    advice:
      'Your program waits for a key before it ends, and nobody is there to press one. Remove that last input(), nextLine() or getch().',
  },
  'function-not-called': {
    summary: 'Has a function that is never called',
    advice:
      'Your program defines a function, but never calls it. Add a main part that reads the input, calls the function, and prints its result.',
  },
  'letter-case': {
    summary: 'Prints the answer with wrong capital letters',
    advice:
      'Your output differs from the answer only in capital and small letters. Copy the spelling from the statement.',
  },
  decimals: {
    summary: 'Prints a different number of decimals',
    advice:
      'Your number is equal or very close to the answer, but it is written differently. Print as many decimals as the statement shows.',
  },
  'reads-file': {
    summary: 'Reads or writes a file',
    advice:
      'Your program opens a file, as freopen or open does. Here it must read standard input and write standard output.',
  },
};

export type Cause = keyof typeof CAUSES;

export interface Diagnosis {
  cause?: Cause;
  /** The flags that excuse it. */
  forgivenBy?: string;
}

/** For whoever runs the judge, and so can give it a flag. */
export const adviceOn = ({ cause, forgivenBy }: Diagnosis): string | undefined =>
  cause && `${CAUSES[cause].advice}${forgivenBy ? ` To allow that, pass ${forgivenBy}.` : ''}`;
