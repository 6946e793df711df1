// What each ruleset brought. A ruleset is all that one release can find, and a baseline names the one that it was
// accepted under. Add to the last ruleset until it is released. After that it never changes: start the next one.
import type { BuildKind } from '../../invocations/build-kind';
import type { Severity } from '../../rules/metadata';
import { DROPPED_CASES_IN_2, type DroppedCase, NEW_CASES_IN_2, type NewCase } from './changed-rules';

/**
 * Where builds come from. Besides the kinds of build file:
 * - `file-lists`: the Bake and Compose files that `COMPOSE_FILE` or the config's `build-files` puts together;
 * - `inferred-contexts`: the context that is worked out for a Dockerfile on its own.
 *
 * The runs of Bake and Compose that a workflow or a script starts come with that kind of file.
 */
export type BuildOrigin = BuildKind | 'file-lists' | 'inferred-contexts';

export interface Ruleset {
  /** The short ids of its new rules, and of older ones whose severity it raised, by severity in `recommended`. */
  readonly rules: Readonly<Partial<Record<Severity | 'off', string>>>;
  readonly newCases: readonly NewCase[];
  readonly droppedCases: readonly DroppedCase[];
  readonly builds: readonly BuildOrigin[];
  /** It knows of the releases and runtimes that had reached their end of life before this day. */
  readonly endOfLifeDay: string;
}

const RULESET_1: Ruleset = {
  rules: {
    error: `
      circular-stages hardcoded-secret invalid-json-form shell-run-in-scratch unknown-target-stage DL3011 DL3023
      DL3026 DL3043 DL3061 SC1018 SC1035 SC1045 SC1065 SC1066 SC1068 SC1072 SC1073 SC1081 SC1086 SC1099 SC2283
      invalid-arguments invalid-flag invalid-hcl invalid-json invalid-parser-directive invalid-stage-name
      invalid-substitution invalid-value invalid-yaml limit-exceeded line-too-long missing-from unknown-flag
      unknown-instruction unknown-stage-number unreadable-file unterminated-heredoc wrong-encoding`,
    warning: `
      CopyIgnoredFile DuplicateStageName ExposeInvalidFormat JSONArgsRecommended MultipleInstructionsDisallowed
      NoEmptyContinuation ReservedStageName SecretsUsedInArgOrEnv UndefinedArgInFrom UndefinedVar WorkdirRelativePath
      apt-update-alone arg-out-of-scope copy-outside-context copy-sensitive-file crlf-heredoc curl-pipe-shell
      exec-form-variable expired-directive heredoc-without-errexit insecure-download invalid-directive
      invisible-character missing-build-secret missing-dockerfile secret-in-build-arg unused-build-arg DL3002 DL3004
      DL3006 DL3007 DL3012 DL3013 DL3014 DL3016 DL3022 DL3024 DL3028 DL3030 DL3034 DL3038 DL3044 DL3046 DL3051 DL3052
      DL3053 DL3054 DL3055 DL3056 DL3058 DL3062 DL3063 DL3064 DL4003 DL4004 SC1007 SC1010 SC1075 SC1077 SC1087 SC1097
      SC2034 SC2046 SC2048 SC2061 SC2068 SC2076 SC2086 SC2088 SC2091 SC2094 SC2114 SC2115 SC2140 SC2153 SC2154 SC2155
      SC2164 SC2215 SC2216 SC3001 SC3009 SC3010 SC3014 SC3020 SC3024 SC3028 SC3030 SC3034 SC3037 SC3040 SC3045 SC3046
      SC3057 SC3060`,
    info: `
      FromPlatformFlagConstDisallowed InvalidDefaultArgInFrom MaintainerDeprecated add-url-without-checksum
      copy-after-user-without-chown copy-all-before-install copy-source-missing curl-without-fail duplicate-port
      missing-dockerignore redefined-proxy-arg runs-as-root unreachable-stage unresolved-build unused-named-context
      world-writable DL3001 DL3008 DL3009 DL3010 DL3015 DL3018 DL3019 DL3020 DL3021 DL3027 DL3029 DL3032 DL3033 DL3035
      DL3036 DL3037 DL3040 DL3041 DL3042 DL3045 DL3049 DL3050 DL3060 DL4000 DL4005 DL4006 SC1001 SC1078 SC1083 SC2013
      SC2015 SC2021 SC2026 SC2027 SC2028 SC2038 SC2043 SC2044 SC2045 SC2059 SC2064 SC2069 SC2102 SC2103 SC2125 SC2145
      SC2162 SC2206 SC2207 SC2209 SC2211 SC2226 SC2231 SC2251`,
    style: `
      ConsistentInstructionCasing ExposeProtoCasing FromAsCasing LegacyKeyValueFormat RedundantTargetPlatform
      StageNameCasing DL3003 DL3047 DL3048 DL3065 DL4001 SC2001 SC2003 SC2004 SC2005 SC2006 SC2010 SC2012 SC2035
      SC2116 SC2126 SC2129 SC2166 SC2174 SC2181 SC2185 SC2196 SC2236 SC2295`,
    off: `
      InvalidDefinitionDescription apk-virtual apt-upgrade combine-instructions consistent-indentation
      directive-without-reason explicit-uid max-lines network-tool-installed network-tool-used
      newline-per-chained-call no-init-process pin-digest port-not-exposed prefer-add-unpack prefer-cache-mount
      prefer-copy-chmod prefer-copy-heredoc prefer-run-heredoc unused-directive write-after-volume DL1001 DL3000
      DL3025 DL3057 DL3059 DL3066 DL3067 SC2002 SC2016`,
  },
  newCases: [],
  droppedCases: [],
  builds: ['bake', 'compose'],
  endOfLifeDay: '0000-01-01',
};

const RULESET_2: Ruleset = {
  rules: {
    error: `
      accidental-redirect apt-without-lists archived-release copy-source-missing crlf-script dev-dependencies-omitted
      exec-form-shell-syntax externally-managed-python id-taken libc-mismatch missing-ca-certificates missing-command
      missing-lockfile missing-path missing-shell needs-root not-executable output-in-cache-mount refused-build
      toolchain-too-old trailing-comment unavailable-package unknown-image unknown-user withdrawn-image`,
    warning: `
      double-dollar end-of-life-image listens-on-loopback lost-shell-state platform-arg-default removed-in-later-layer
      runtime-variable-in-build wrong-architecture InvalidBaseImagePlatform`,
    info: 'arg-busts-cache outdated-digest',
  },
  newCases: NEW_CASES_IN_2,
  droppedCases: DROPPED_CASES_IN_2,
  builds: [
    'workflow',
    'gitlab',
    'script',
    'devcontainer',
    'skaffold',
    'cloudbuild',
    'quadlet',
    'file-lists',
    'inferred-contexts',
  ],
  endOfLifeDay: '2026-12-21',
};

/** Ruleset N is the Nth. */
export const RULESETS: readonly Ruleset[] = [RULESET_1, RULESET_2];
