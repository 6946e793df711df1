import { setTimeout as sleep } from 'node:timers/promises';
import { gzipSync } from 'node:zlib';
import type { Checkout } from '../checkout';
import type { Client } from './client';
import { FeatureError } from './failures';

const SECONDS_BEFORE_EACH_POLL = [1, 2, 4, 8, 16];

/** An upload is only queued, and GitHub may reject it later. One that is still pending at the end is left to GitHub. */
async function awaitProcessing(client: Client, id: string): Promise<void> {
  for (const seconds of SECONDS_BEFORE_EACH_POLL) {
    await sleep(seconds * 1000);
    const reply = await client.call('security-events: write', ({ rest }) =>
      // At first, the upload may be unknown.
      rest.codeScanning.getSarif({ ...client.repository, sarif_id: id }).catch(() => undefined),
    );
    const { processing_status: status, errors } = reply?.data ?? {};
    if (status === 'complete') return;
    if (status === 'failed') throw new FeatureError(`code scanning rejected it (${errors?.join('; ') ?? 'no cause'})`);
  }
}

export async function uploadSarif(client: Client, { sha, ref }: Checkout, sarif: string): Promise<void> {
  if (ref === undefined) {
    const advice = 'Give actions/checkout a `ref` that is a branch, a tag or `refs/pull/NUMBER/head`';
    throw new FeatureError(`no ref of this repository is known for the linted commit ${sha.slice(0, 7)}. ${advice}`);
  }
  const upload = { ...client.repository, commit_sha: sha, ref, sarif: gzipSync(sarif).toString('base64') };
  const { data } = await client.call('security-events: write', ({ rest }) => rest.codeScanning.uploadSarif(upload));
  if (data.id !== undefined) await awaitProcessing(client, data.id);
}
