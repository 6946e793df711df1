/**
 * Why a registry gave no answer. The message goes after the registry's name: "refused the login". It holds no text
 * that a server or a credential helper wrote, since that could repeat a credential.
 */
export class RegistryFailure extends Error {
  override readonly name = 'RegistryFailure';

  /** After a failure of the whole `registry`, it is asked nothing more. */
  constructor(
    message: string,
    readonly reach: 'image' | 'registry' = 'image',
  ) {
    super(message);
  }
}
