import type { Argument } from '../../shell/argument';
import type { Command } from '../../shell/command';
import { parseArguments } from '../../shell/flags';
import { UNKNOWN_MARK } from '../../source/value';
import type { Builder } from './written-build';

/** What a command asks for, and the arguments that follow the words that say so. */
export interface ToolUse {
  readonly tool: Builder | 'bake' | 'compose';
  readonly args: readonly Argument[];
}

const DOCKER_OPTIONS = {
  valued: '-c -H -l --builder --config --context --host --log-level --tlscacert --tlscert --tlskey',
  stopsAtOperand: true,
};

const PODMAN_OPTIONS = {
  valued:
    '-c --cgroup-manager --connection --log-level --root --runroot --runtime --storage-driver --storage-opt --url',
  stopsAtOperand: true,
};

/** A program such as `$(CONTAINER_TOOL)`, whose value is not known, is taken for Docker. */
const VARIABLE_FOR_DOCKER = /^(?!.*(?:compose|buildx))[^]*(?:docker|podman|container|engine|oci)/i;

function subcommandUse(builder: 'docker' | 'buildah', args: readonly Argument[]): ToolUse | undefined {
  const options = builder === 'docker' ? DOCKER_OPTIONS : PODMAN_OPTIONS;
  const words = parseArguments(args, options).operands;
  const isInGroup = ['builder', 'buildx', 'image'].includes(words[0]?.text ?? '');
  const [subcommand, ...rest] = isInGroup ? parseArguments(words.slice(1), options).operands : words;
  switch (subcommand?.text) {
    case 'build':
    case 'bud':
    case 'build-using-dockerfile':
      return { tool: builder, args: rest };
    case 'bake':
    case 'compose':
      return { tool: subcommand.text, args: rest };
    default:
      return undefined;
  }
}

export function toolUseOf({ name, program, args }: Command): ToolUse | undefined {
  switch (name) {
    case 'buildx':
    case 'depot':
    case 'docker':
    case 'docker-buildx':
    case 'nerdctl':
      return subcommandUse('docker', args);
    case 'buildah':
    case 'podman':
      return subcommandUse('buildah', args);
    case 'docker-compose':
    case 'podman-compose':
      return { tool: 'compose', args };
    case 'executor':
      return program.text.includes('kaniko') || args.some(({ text }) => text.startsWith('--dockerfile'))
        ? { tool: 'kaniko', args }
        : undefined;
    case UNKNOWN_MARK:
      return VARIABLE_FOR_DOCKER.test(program.shown) ? subcommandUse('docker', args) : undefined;
    default:
      return undefined;
  }
}
