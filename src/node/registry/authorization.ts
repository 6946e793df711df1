// Answers a registry's challenge: with the login itself for Basic, or with a token from its token service for Bearer.
import * as v from 'valibot';
import type { Credentials } from './credentials';
import { parseJson } from './documents';
import { type Channel, exchange } from './exchange';
import { RegistryFailure } from './failure';
import type { Request } from './network';

const token = v.nullish(v.pipe(v.string(), v.regex(/^[!-~]*$/)), '');
const TokenReply = v.object({ token, access_token: token });

export function refusal(credentials: Credentials | undefined): RegistryFailure {
  if (credentials?.kind === 'unusable')
    return new RegistryFailure(`gives no access without a login, and Docker's \`config.json\` ${credentials.cause}`);
  return new RegistryFailure(
    credentials ? 'refused the login, or gives it no access' : 'gives no access without a login',
  );
}

function basic(credentials: Credentials | undefined): string | undefined {
  if (credentials?.kind !== 'password') return undefined;
  return `Basic ${Buffer.from(`${credentials.user}:${credentials.password}`).toString('base64')}`;
}

function parameterOf(challenge: string, name: 'realm' | 'service'): string | undefined {
  const [, quoted, bare] = new RegExp(`[\\s,]${name}=(?:"([^"]*)"|([^\\s,]*))`, 'i').exec(challenge) ?? [];
  return quoted ?? bare;
}

/** It asks for no more than to pull this repository, whatever scope the challenge names. */
function tokenRequest(challenge: string, repository: string, credentials: Credentials | undefined): Request {
  const realm = parameterOf(challenge, 'realm') ?? '';
  if (!URL.canParse(realm)) throw new RegistryFailure('names no valid token service', 'registry');
  const url = new URL(realm);
  const service = parameterOf(challenge, 'service');
  const query = { ...(service !== undefined && { service }), scope: `repository:${repository}:pull` };
  if (credentials?.kind === 'identity-token') {
    const form = { ...query, grant_type: 'refresh_token', refresh_token: credentials.token, client_id: 'dockerlint' };
    const headers = { 'content-type': 'application/x-www-form-urlencoded' };
    return { url, method: 'POST', headers, body: new URLSearchParams(form).toString() };
  }
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value);
  const authorization = basic(credentials);
  return { url, method: 'GET', headers: authorization === undefined ? {} : { authorization } };
}

/** The value of the `Authorization` header. Throws a `RegistryFailure`. */
export async function authorize(
  channel: Channel,
  challenges: string,
  repository: string,
  credentials: Credentials | undefined,
): Promise<string> {
  const bearer = /(?:^|,\s*)Bearer\s.*/i.exec(challenges)?.[0];
  if (bearer === undefined) {
    const header = /(?:^|,\s*)Basic\b/i.test(challenges) ? basic(credentials) : undefined;
    if (header === undefined) throw refusal(credentials);
    return header;
  }
  const { status, body } = await exchange(channel, tokenRequest(bearer, repository, credentials));
  if (status >= 400 && status < 500) throw refusal(credentials);
  const reply = status === 200 ? parseJson(TokenReply, body) : undefined;
  const granted = reply?.token || reply?.access_token;
  if (!granted) throw new RegistryFailure('has a token service that gives no token', 'registry');
  return `Bearer ${granted}`;
}
