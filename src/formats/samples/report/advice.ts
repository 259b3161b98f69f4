/** Adds to a file's warnings and errors how to settle them, in the caller's own terms. */
import {
  type Answer,
  type Question,
  type RowProblem,
  type SampleFile,
  SampleFileError,
} from './sample-file.js';

export interface Wording {
  /** For bad rows. */
  remedies: Partial<Record<NonNullable<RowProblem['fix']> | 'skipBadRows', string>>;
  /** An answer as flags, or as the keys of a market file. */
  spell(options: Answer): string;
}

const choicesOf = ({ choices }: Question, { spell }: Wording): string[] =>
  choices.map(
    ({ label, options, assumed }) => `  ${label}${assumed ? ' (assumed)' : ''}: ${spell(options)}`,
  );

export function advisedWarnings({ warnings, questions }: SampleFile, wording: Wording): string[] {
  return warnings.map((warning) => {
    const question = questions.find(({ text }) => text === warning);
    return question ? [warning, ...choicesOf(question, wording)].join('\n') : warning;
  });
}

export function advisedError(error: unknown, wording: Wording): unknown {
  if (!(error instanceof SampleFileError)) return error;
  const { problems, questions } = error.findings;
  const remedies = new Set(problems.map(({ fix }) => fix ?? 'skipBadRows'));
  const advice = [
    ...[...remedies].flatMap((remedy) => wording.remedies[remedy] ?? []),
    // A wrong guess may be the cause, so it is shown too. A refusal is its own question.
    ...questions.flatMap((question) => [
      ...(question.choices[0].assumed ? [question.text] : []),
      ...choicesOf(question, wording),
    ]),
  ];
  return new SampleFileError(error.place, [error.reason, ...advice].join('\n'), error.findings);
}
