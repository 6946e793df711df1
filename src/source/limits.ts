/** Bounds on untrusted input, set well above real use. docs/limits.md lists them. */
export const LIMITS = {
  fileBytes: 2 * 1024 * 1024,
  baselineBytes: 256 * 1024 * 1024,
  instructions: 25_000,
  /** Words and punctuation marks in a Dockerfile. */
  dockerfileTokens: 200_000,
  /** In one shell script. The parser takes quadratic time over those of one line. */
  heredocs: 5000,
  /** Characters that one build of a Dockerfile expands to. */
  expandedText: 8 * 1024 * 1024,
  /** How far back the image model looks for one answer. What lies before that is unknown. */
  imageChanges: 500,
  /** Of the commands and copies of one build that the image model follows. What comes after them is unknown. */
  imageWords: 5000,
  /** Of one Dockerfile. */
  builds: 10_000,
  /** Characters of a Dockerfile, times its builds. */
  builtText: 16 * 1024 * 1024,
  /** In one Dockerfile under one build. */
  findings: 100_000,
  /** Characters in their messages, subjects and fixes. */
  findingText: 16 * 1024 * 1024,
  /** Of `${…}`, shell constructs, HCL expressions and YAML collections. */
  nesting: 100,
  /** Nodes that a YAML file's aliases may expand to. */
  yamlAliasNodes: 100_000,
  /** Expressions and stretches of text in one Bake file. */
  hclParts: 150_000,
  /** Of evaluating one set of Bake files: about a second. A matrix of the greatest size takes a small part of it. */
  hclSteps: 2_000_000,
  /** In one Compose file. */
  yamlTokens: 250_000,
  /** That one Compose project expands to, with all that it includes and extends. */
  composeSettings: 500_000,
  /** The different variables and overrides under which workflows and scripts run one set of files. */
  callVariants: 100,
  /** In all the matrices of a Bake file. */
  matrixBuilds: 5000,
  /** In the matrix of one job of a workflow or of GitLab CI. GitHub allows 256, and GitLab 200. */
  matrixJobs: 256,
  /** Steps, commands and expansions that are followed to find the builds of one workflow, Makefile or script. */
  scriptSteps: 200_000,
  /** Words and operators in one shell script of such a file. */
  scriptWords: 200_000,
  /** Of Compose's `include` and `extends`, Bake's `inherits`, a config's `extends`, and bases that the project builds. */
  includeDepth: 32,
  configTokens: 50_000,
  configLayers: 2000,
  /** Characters in all the section names of one `.editorconfig`. */
  editorconfigNames: 32_768,
  /** For one custom rule's regular expression on one Dockerfile. */
  patternMilliseconds: 1000,
  functionDepth: 64,
  /** Characters in one expanded value. */
  valueLength: 1024 * 1024,
  listLength: 100_000,
  /** For all the look-ups of one run with `--online`, and for each wait on a server. */
  registryMilliseconds: 20_000,
  registryRequestMilliseconds: 10_000,
  registryImages: 200,
  registryRedirects: 5,
  registryTagPages: 20,
  /** Of one repository, on all those pages. */
  registryTags: 50_000,
  /** A registry's reply, a manifest or config on disk, or Docker's `config.json`. */
  imageDocumentBytes: 4 * 1024 * 1024,
  /** All such documents in one archive. */
  imageArchiveBytes: 64 * 1024 * 1024,
  /** Of one image, whose configs are read. */
  imagePlatforms: 16,
  /** That the language server shows in one file. */
  editorFindings: 1000,
  /** In a share link of the playground, or dropped on its page. */
  playgroundFiles: 50,
  playgroundBytes: 512 * 1024,
} as const;

/** Thrown past a limit. The file gets a `syntax/limit-exceeded` finding with this message, and the run goes on. */
export class LimitError extends Error {
  override readonly name = 'LimitError';
}

const CHARACTERS_PER_STEP = 64;

/** Counts work or size towards a limit. */
export class Quota {
  constructor(
    private left: number,
    private readonly messagePastIt: string,
  ) {}

  spend(amount: number): void {
    this.left -= amount;
    if (this.left < 0) throw new LimitError(this.messagePastIt);
  }

  /** For a quota of steps: the cost of reading or making a text of this length. */
  spendOnText(length: number): void {
    this.spend(length / CHARACTERS_PER_STEP);
  }
}
