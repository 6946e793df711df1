// Sums up the image that a build makes as a profile, for the Dockerfiles that are built on it. Their findings then point
// at their own FROM, and never into the other file.
import { isStep, type Stage } from '../model/model';
import { shippedSteps } from '../model/image';
import { UNKNOWN_MARK } from '../source/value';
import { accountIn } from './accounts';
import { ANYTHING, type AccountKind } from './changes';
import { mayHaveChanged } from './files/changed';
import { isExactPath } from './files/path-patterns';
import { changesOf, type Image, withEffects } from './image';
import type { ImageModel } from './image-model';
import { aptListsIn, caCertificatesIn, mayHaveOtherSources } from './packages';
import { type Accounts, type ImageProfile, type Programs, UNKNOWN_PROFILE } from './profiles/profile';
import { trackedPrograms } from './profiles/programs';
import { programIn } from './programs';
import { mayHaveOtherLibc, mayHaveOtherRuntime } from './replacements';

/** Where a build lifts pip's refusal to install into the system's Python, or puts another Python. */
const PIP_SETTINGS = ['/usr/lib', '/usr/local/bin', '/etc/pip.conf', '/root/.config', '/root/.pip', '/opt'];

function programsIn(image: Image): Programs {
  const names = [...new Set([...trackedPrograms(), ...image.base.profile.programs.present])];
  const facts = names.map((name) => ({ name, fact: programIn(image, name) }));
  return {
    present: new Set(facts.filter(({ fact }) => fact.answer === 'yes').map(({ name }) => name)),
    absent: new Set(facts.filter(({ fact }) => fact.answer === 'no' && fact.isCertain).map(({ name }) => name)),
  };
}

function accountsIn(image: Image, kind: AccountKind, inherited: Accounts): Accounts {
  const changes = [...changesOf(image)];
  const made = changes.flatMap((change) => (change.kind === 'account' && change.account === kind ? [change.name] : []));
  const names = [...inherited.ids.keys(), ...made.filter((name) => name !== undefined)];
  const found = names.map((name) => accountIn(image, kind, name)).filter((fact) => fact.answer === 'yes');
  const mayHaveOthers =
    made.includes(undefined) ||
    changes.some((change) => change.kind === 'install' || change.kind === 'account-edit') ||
    mayHaveChanged(image, '/etc/passwd', '/etc/group');
  return {
    ids: new Map(found.map(({ name, id }) => [name, id])),
    possible: inherited.possible && !mayHaveOthers ? new Set([...inherited.possible, ...names]) : undefined,
  };
}

function environmentOf(image: Image, { final: { variables } }: Stage): Map<string, string> {
  const own = variables.names().filter((name) => variables.get(name)?.kind === 'env');
  const values = own.map((name) => {
    const value = image.variable(name);
    return [name, value && !value.isPrivate ? value.shape : UNKNOWN_MARK] as const;
  });
  return new Map([...image.base.profile.env, ...values]);
}

export function builtProfile(imageModel: ImageModel): ImageProfile {
  const { model } = imageModel.source;
  const { target } = model;
  if (!target) return UNKNOWN_PROFILE;
  const built = imageModel.after(target);
  const { profile, cause } = built.base;
  // Triggers run in the next build, and so does the image's SHELL, which may read start-up files.
  const hasMoreToCome = target.steps.some(({ isTrigger }) => isTrigger) || target.final.shell !== undefined;
  const image = hasMoreToCome && cause ? withEffects(built, [ANYTHING], cause) : built;
  return {
    ...profile,
    libc: mayHaveOtherLibc(image) ? undefined : profile.libc,
    shell: target.final.shell || mayHaveChanged(image, '/bin/sh') ? undefined : profile.shell,
    runtime: mayHaveOtherRuntime(image) ? undefined : profile.runtime,
    programs: programsIn(image),
    isComplete: false,
    users: accountsIn(image, 'user', profile.users),
    groups: accountsIn(image, 'group', profile.groups),
    user: hasTrigger(target, 'USER') ? undefined : image.user.name,
    workdir: isExactPath(image.workdir) && !hasTrigger(target, 'WORKDIR') ? image.workdir : undefined,
    env: hasTrigger(target, 'ENV') ? new Map() : environmentOf(image, target),
    entrypoint: shippedSteps(model).some((step) => isStep(step, 'ENTRYPOINT')) ? undefined : profile.entrypoint,
    caCertificates: caCertificatesIn(image).answer,
    externallyManagedPython: mayHaveChanged(image, ...PIP_SETTINGS) ? 'unknown' : profile.externallyManagedPython,
    aptLists: aptListsIn(image).answer,
    hasUsualSources: profile.hasUsualSources && !mayHaveOtherSources(image),
  };
}

function hasTrigger({ steps }: Stage, kind: 'USER' | 'WORKDIR' | 'ENV'): boolean {
  return steps.some((step) => step.isTrigger && isStep(step, kind));
}
