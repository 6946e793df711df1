/** What other linters call our choices. */
const OTHER_NAMES = new Map([['warn', 'warning']]);

/** The choice that a user's word stands for, in any letter case. */
export function choiceMeantBy<Choice extends string>(word: string, choices: readonly Choice[]): Choice | undefined {
  const lower = word.toLowerCase();
  return choices.find((choice) => [lower, OTHER_NAMES.get(lower)].includes(choice.toLowerCase()));
}
