import { isRootName } from '../../image/accounts';
import type { ImageModel } from '../../image/image-model';
import type { Step } from '../../model/model';

/**
 * Whether neither the file nor the base image shows another user. Only such a RUN can be replaced by COPY or ADD, whose
 * files belong to root.
 */
export function isRunByRoot(step: Step, image: ImageModel): boolean {
  const user = step.state.user?.value.shape ?? (step.stage && image.after(step.stage).base.profile.user) ?? 'root';
  return user.split(':').every(isRootName);
}
