import { compareText } from '../messages/compare';
import { ACROSS_FILES_RULES } from './catalogue/across-files';
import { BASE_IMAGE_RULES } from './catalogue/base-images';
import { BREAKAGE_RULES } from './catalogue/breakages';
import { BUILD_CONTEXT_RULES } from './catalogue/build-context';
import { COMMAND_RULES } from './catalogue/commands';
import { DIRECTIVE_RULES } from './catalogue/directives';
import { DOWNLOAD_RULES } from './catalogue/downloads';
import { FILE_RULES } from './catalogue/files';
import { IMAGE_RULES } from './catalogue/images';
import { LABEL_RULES } from './catalogue/labels';
import { LAYOUT_RULES } from './catalogue/layout';
import { MISTAKE_RULES } from './catalogue/mistakes';
import { PACKAGE_RULES } from './catalogue/packages';
import { RUNTIME_RULES } from './catalogue/runtime';
import { SECRET_RULES } from './catalogue/secrets';
import { SHELL_RULES } from './catalogue/shell';
import { STAGE_RULES } from './catalogue/stages';
import { SYNTAX_RULES } from './catalogue/syntax';
import { USER_RULES } from './catalogue/users';
import { VARIABLE_RULES } from './catalogue/variables';
import type { Rule } from './rule';

/** Every built-in rule, sorted by id. */
export const ALL_RULES: readonly Rule[] = [
  ...ACROSS_FILES_RULES,
  ...BASE_IMAGE_RULES,
  ...BREAKAGE_RULES,
  ...BUILD_CONTEXT_RULES,
  ...COMMAND_RULES,
  ...DIRECTIVE_RULES,
  ...DOWNLOAD_RULES,
  ...FILE_RULES,
  ...IMAGE_RULES,
  ...LABEL_RULES,
  ...LAYOUT_RULES,
  ...MISTAKE_RULES,
  ...PACKAGE_RULES,
  ...RUNTIME_RULES,
  ...SECRET_RULES,
  ...SHELL_RULES,
  ...STAGE_RULES,
  ...SYNTAX_RULES,
  ...USER_RULES,
  ...VARIABLE_RULES,
].sort((left, right) => compareText(left.id, right.id));
