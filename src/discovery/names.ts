import type { FileKind } from '../invocations/build-kind';
import { FOREIGN_SOURCES, LINTED_SOURCES } from '../invocations/sources';
import { baseName } from '../source/base-name';

export const DOCKERFILE_NAMES = /(?:^|[/.])(?:docker|container)file(?:[._-][^/]*)?$/i;

const TEMPLATE_SUFFIX =
  /(?:[._-](?:template|tmpl|tpl)|\.(?:templ|gotmpl|j2|jinja2?|njk|erb|ejs|eex|hbs|handlebars|mustache|liquid|twig|ftl|m4|in|envsubst))$/i;

/**
 * Never a Dockerfile: documents, data, archives, editors' leftovers, and the sources of tools that read Dockerfiles.
 */
const DOCUMENT_SUFFIX =
  /(?:\.(?:dockerignore|containerignore|gitignore|ignore|md|mdx|markdown|rst|adoc|go|rego|json|ya?ml|toml|xml|hcl|lock|log|patch|diff|rej|sw[op]|png|jpe?g|gif|svg|pdf|zip|tar|t?gz|pyc|class|sha256|sig|snap)|~)$/i;

/** `Dockerfile.py` may build a Python service, or be a Python module. */
const AMBIGUOUS_SUFFIX =
  /\.(?:[cm]?[jt]sx?|py|rb|php|pl|sh|bash|ps1|bat|java|kt|scala|groovy|cs|rs|c|h|cpp|hs|exs?|lua|el|vim|r|nix|bzl|mk|html|css|txt|bak|orig|example|sample)$/i;

/**
 * The kind of linted file that the name suggests. Templates and look-alikes, such as `Dockerfile.md`, have a kind too.
 */
export function suggestedKind(path: string): FileKind | undefined {
  const name = baseName(path).replace(TEMPLATE_SUFFIX, '');
  const source = LINTED_SOURCES.find(({ names }) => names.test(name));
  return source?.kind ?? (DOCKERFILE_NAMES.test(name) ? 'dockerfile' : undefined);
}

/** Whether discovery looks into a file of this name: it may be one to lint, or one that declares builds. */
export function hasUsualName(path: string): boolean {
  return suggestedKind(path) !== undefined || FOREIGN_SOURCES.some(({ names }) => names.test(path));
}

export function hasTemplateName(path: string): boolean {
  return TEMPLATE_SUFFIX.test(path);
}

export function hasDocumentName(path: string): boolean {
  return suggestedKind(path) === 'dockerfile' && DOCUMENT_SUFFIX.test(path);
}

/** A Dockerfile name that other files have too, such as `Dockerfile.py`. */
export function hasAmbiguousName(path: string): boolean {
  return AMBIGUOUS_SUFFIX.test(path);
}

/** The kind that discovery takes a file of this name for, if its content agrees. */
export function kindOfName(path: string): FileKind | undefined {
  return hasTemplateName(path) || hasDocumentName(path) ? undefined : suggestedKind(path);
}

/** The kind of linted file that a path with this ending is read as. */
export function kindByEnding(path: string): FileKind {
  return LINTED_SOURCES.find(({ namedFiles }) => namedFiles.test(path))?.kind ?? 'dockerfile';
}
