import { UserError } from '../messages/user-error';
import { type RuleId, type Severity, sourceOf } from '../rules/metadata';
import { NO_POLICY } from '../rules/policy';
import type { Options, Rule } from '../rules/rule';
import type { RuleIndex } from '../rules/rule-index';
import { defaultOptions, type RuleSetting } from '../rules/run-rule';
import type { ConfigLayer, RuleAdjustment } from './layer';
import { failLevelOf, ownSeverity, severityIn } from './presets';
import type { FailLevel, Preset, Settings } from './settings';

/** The flags that beat every config file. */
export interface RuleFlags {
  readonly preset?: Preset;
  readonly select?: readonly string[];
  readonly extendSelect?: readonly string[];
  readonly ignore?: readonly string[];
  readonly failLevel?: FailLevel;
  readonly directives?: boolean;
}

interface RuleState {
  isOn: boolean;
  severity: Severity;
  options: Options;
}

/** Which rules are on, as the layers and then the flags change it. */
class Selection {
  private readonly states: ReadonlyMap<RuleId, RuleState>;
  readonly ignored = new Set<RuleId>();

  constructor(
    private readonly index: RuleIndex,
    private readonly preset: Preset,
  ) {
    const initialState = (rule: Rule): RuleState => {
      const severity = severityIn(preset, rule);
      return {
        isOn: severity !== 'off',
        severity: severity === 'off' ? ownSeverity(rule) : severity,
        options: defaultOptions(rule),
      };
    };
    this.states = new Map(index.rules.map((rule) => [rule.id, initialState(rule)]));
  }

  adjust({ name, severity, options }: RuleAdjustment): void {
    const isExact = this.index.find(name) !== undefined;
    for (const id of this.index.resolve(name) ?? []) {
      // Syntax findings are reported whatever is selected, so a glob or `all` does not turn them off.
      if (sourceOf(id) === 'syntax' && !isExact) continue;
      // Only a rule that is turned off by name hides its twins. `hadolint/*: off` leaves BuildKit's checks on.
      if (severity === 'off' && !name.includes('*') && name.toLowerCase() !== 'all') this.ignored.add(id);
      else if (severity !== undefined) this.ignored.delete(id);
      const state = this.states.get(id);
      if (state === undefined) continue;
      if (severity !== undefined) state.isOn = severity !== 'off';
      if (severity !== undefined && severity !== 'off' && severity !== 'on') state.severity = severity;
      if (options) state.options = { ...state.options, ...options };
    }
  }

  get rules(): Map<RuleId, RuleSetting> {
    const settings = new Map<RuleId, RuleSetting>();
    const onlyWhatHadolintSees = this.preset === 'hadolint';
    const keepsSeverity = onlyWhatHadolintSees || this.preset === 'buildkit';
    for (const rule of this.index.rules) {
      const state = this.states.get(rule.id);
      if (state?.isOn)
        settings.set(rule.id, {
          rule,
          severity: state.severity,
          options: state.options,
          onlyWhatHadolintSees,
          keepsSeverity,
        });
    }
    return settings;
  }
}

export function checkRuleNames(adjustments: readonly RuleAdjustment[], index: RuleIndex): void {
  for (const { name, origin } of adjustments) {
    if (origin !== undefined && index.resolve(name) === undefined)
      throw new UserError(`${origin}: ${index.unknownRuleMessage(name)}`);
  }
}

export function flagAdjustments({ select = [], extendSelect = [], ignore = [] }: RuleFlags): RuleAdjustment[] {
  const each = (names: readonly string[], severity: 'on' | 'off', origin: string): RuleAdjustment[] =>
    names.map((name) => ({ name, severity, origin }));
  return [
    ...each(select.length > 0 ? ['all'] : [], 'off', '--select'),
    ...each(select, 'on', '--select'),
    ...each(extendSelect, 'on', '--extend-select'),
    ...each(ignore, 'off', '--ignore'),
  ];
}

/** `layers` are those that hold for the file, the weakest first. */
export function resolveSettings(layers: readonly ConfigLayer[], flags: RuleFlags, index: RuleIndex): Settings {
  const last = <Key extends keyof ConfigLayer>(key: Key): ConfigLayer[Key] | undefined =>
    layers.findLast((layer) => layer[key] !== undefined)?.[key];
  const preset = flags.preset ?? last('preset') ?? 'recommended';
  const selection = new Selection(index, preset);
  const withheld = layers
    .flatMap((layer) => layer.withheld ?? [])
    .map((name): RuleAdjustment => ({ name, severity: 'off' }));
  for (const adjustment of [...layers.flatMap(({ rules }) => rules ?? []), ...flagAdjustments(flags), ...withheld])
    selection.adjust(adjustment);
  return {
    preset,
    rules: selection.rules,
    ignored: selection.ignored,
    isNarrowed: (flags.select ?? []).length > 0,
    policy: {
      labelSchema: new Map(layers.flatMap(({ labelSchema }) => [...(labelSchema ?? [])])),
      ownImages: layers.flatMap(({ ownImages }) => ownImages ?? []),
      strictLabels: last('strictLabels') ?? NO_POLICY.strictLabels,
      trustedRegistries: last('trustedRegistries') ?? NO_POLICY.trustedRegistries,
    },
    failLevel: flags.failLevel ?? last('failLevel') ?? failLevelOf(preset),
    directives: flags.directives ?? last('directives') ?? true,
    resolveName: (name) => index.resolve(name),
    twinsOf: (id) => index.twinsOf(id),
    including: (rules) => resolveSettings(layers, flags, index.including(rules)),
  };
}
