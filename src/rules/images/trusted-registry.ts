import { type ImageReference, isDockerHub } from '../../dockerfile/image-reference';
import { code, listed } from '../../messages/wording';
import { couldEqual, UNKNOWN_MARK, valueOf } from '../../source/value';
import { defineRule } from '../rule';
import { usedImages } from './used-images';

const DOCKER_HUB_NAMES = ['docker.io', 'index.docker.io', 'registry-1.docker.io', 'hub.docker.com'];

/** Every name of the image's registry. Undefined if an unknown value may hold a part of it. */
function registryNames({ registry, name }: ImageReference): readonly string[] | undefined {
  if ((registry ?? name.split('/', 1)[0])?.includes(UNKNOWN_MARK)) return undefined;
  return registry === undefined || isDockerHub(registry) ? DOCKER_HUB_NAMES : [registry.toLowerCase()];
}

export const untrustedRegistry = defineRule({
  id: 'hadolint/DL3026',
  name: 'untrusted-registry',
  category: 'security',
  severity: 'error',
  hadolintSeverity: 'error',
  summary: 'Pull images only from the trusted registries.',
  why: 'Whoever controls an image’s registry controls what you ship. The rule is silent until the config lists trusted registries; `*` in one stands for any text.',
  examples: {
    bad: 'FROM debian:12',
    good: 'FROM registry.example.com/debian:12',
    files: { '.hadolint.yaml': 'trustedRegistries: [registry.example.com]\n' },
  },

  check({ stages, policy: { trustedRegistries }, report }) {
    if (trustedRegistries.length === 0) return;
    const patterns = trustedRegistries.map((pattern) => valueOf(pattern.toLowerCase().replaceAll('*', UNKNOWN_MARK)));
    const trusted = listed(trustedRegistries.map(code), 'or');
    for (const { word, image, name } of usedImages(stages)) {
      const names = registryNames(image);
      if (!names || patterns.some((pattern) => names.some((each) => couldEqual(pattern, each)))) continue;
      report({
        at: word,
        subject: name,
        message: `Pull ${code(name)} from a trusted registry: ${trusted}.`,
      });
    }
  },
});
