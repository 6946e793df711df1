/** Logging options and embedded configs hold real `{{…}}`. The margin and the keys that name a build never do. */
const TAG = /^(?:\{\{|\{%|<%)|^[ \t]*"?(?:image|context|dockerfile)"?[ \t]*[:=][^#\n]*(?:\{\{|\{%|<%)/m;

/** Whether a Bake or Compose file must pass through a template engine before Docker can read it. */
export function hasTemplateTag(text: string): boolean {
  return TAG.test(text);
}
