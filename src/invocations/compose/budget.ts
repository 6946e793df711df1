import { LIMITS, Quota } from '../../source/limits';

const CHARACTERS_PER_SETTING = 100;

/** Bounds the work on one project, which `include` and `extends` could multiply without end. */
export class Budget extends Quota {
  constructor() {
    super(LIMITS.composeSettings, `This project expands to more than ${LIMITS.composeSettings} settings.`);
  }

  override spendOnText(length: number): void {
    this.spend(1 + length / CHARACTERS_PER_SETTING);
  }
}
