import { code } from '../../messages/wording';
import { DockerfileError } from '../error';

/** A variable for Docker to fill in. Make one with `variable`. */
export interface Variable {
  readonly variable: string;
  readonly fallback?: string | undefined;
}

/** A string stays text, whatever it holds. A list is joined: `['/opt/bin:', variable('PATH')]`. */
export type Text = string | Variable | readonly (string | Variable)[];

/** `${name}`, or `${name:-fallback}`. */
export function variable(name: string, fallback?: string): Variable {
  if (!/^[A-Za-z_]\w*$/.test(name)) throw new DockerfileError(`${code(name)} is not a valid name for a variable.`);
  return { variable: name, fallback };
}
