const e=require("./index-core.js"),t=require("./known-baseline-upkeep.js"),n=require("./dockerfile-core.js"),r=require("./report-baseline.js"),i=[[`github`,`.github/workflows`],[`gitlab`,`.gitlab-ci.yml`],[`pre-commit`,`.pre-commit-config.yaml`]];function a(e){return i.filter(([,t])=>e.kindOf(t)!==`missing`).map(([e])=>e)}const o=`.gitattributes`;function s(e){let t=e.replace(/[*?[\\]|^[!#]/g,`\\$&`);return/[\s"]/.test(t)?JSON.stringify(t):t}function c(t,r){let i=e._i(t,o);if(i.kind!==`text`&&i.kind!==`missing`)throw new e.wi(`Cannot read ${o}: ${i.cause}.`);let{text:a,encoding:c}=i.kind===`text`?i.file:{text:``,encoding:n.hn},l=s(r);if(a.split(`
`).some(e=>e.replace(/^\s*\/?/,``).replaceAll(`	`,` `).startsWith(`${l} `)&&/\s[-!]?merge\b/.test(e)))return;let u=a.includes(`\r
`)?`\r
`:`
`,d=a===``||a.endsWith(`
`)?``:u;return n._n(`${a}${d}${l} merge=union${u}`,c)}function l({preset:t,failLevel:n,baseline:r}){let i=r===void 0?``:`
# The accepted findings.
baseline: ${JSON.stringify(r)}
`;return`# Every setting: ${e.Oi}/blob/main/docs/configuration.md

# The rules to start from: recommended, hadolint, buildkit or all.
preset: ${t}

# The lowest severity that fails a run: error, warning, info, style or none.
${n===void 0?`# fail-level: warning`:`fail-level: ${n}`}
${i}
# Files and folders not to lint, as in .gitignore.
# exclude:
#   - examples/

# Turn a rule off, or give it another severity. \`dockerlint rules\` lists them.
# rules:
#   DL3008: off
#   runs-as-root: warning
`}async function u(t,{jobs:n},r){let{options:i,project:a,workspace:o,configuration:s}=t;if(i.config)return{file:i.config,outcome:`kept`};let c=e.At.dockerlint.find(e=>o.list(`.`).some(t=>t.name===e));if(c!==void 0)return{file:a.toDisplayPath(c),outcome:`kept`};let[u]=e.At.dockerlint,d=a.toDisplayPath(u),{preset:f}=await s.settingsFor(u);for(let e of f===`hadolint`?[]:n)if((await s.settingsFor(e.path)).preset===`hadolint`)return{file:d,outcome:`would-change-rules`};let p=i.baseline&&!e.pi(r)?r:void 0;return a.writeFile(u,l({preset:f,failLevel:i.failLevel,baseline:p})),{file:d,outcome:`written`}}async function d(n,r){let i=r.paths?.length?r:{...r,paths:[n.openProject(r).toDisplayPath(`.`)]},s=await e.pt(n,i),{project:l,workspace:d}=s,f=await e.or(s,{workspace:d});if(f.jobs.length+f.selectedBuildFiles.size===0)return;let{path:p,shownAs:m,exists:h}=e.wn(s),g=!e.pi(p),_=g?c(d,p):void 0,v=h?void 0:await t.t(n,i,{});return _&&l.writeFile(o,_),{baseline:{file:m,accepted:v},attributes:g?{file:l.toDisplayPath(o),isChanged:!!_}:void 0,config:await u(s,f,p),ciSystems:a(d),warnings:[...new Set([...s.warnings,...v?.warnings??[]])]}}const f=e.Oi.replace(`https://github.com/`,``),p=e.ki.slice(0,e.ki.indexOf(`.`)),m={github:{title:`For GitHub Actions, save this as .github/workflows/dockerlint.yml:`,text:`name: Dockerfiles
on: [push, pull_request]
permissions:
  contents: read
jobs:
  lint:
    runs-on: ubuntu-latest
    steps:
      - uses: actions/checkout@v7
      - uses: ${f}@v${p}`},gitlab:{title:`For GitLab CI, add this to .gitlab-ci.yml:`,text:`include:
  - remote: https://raw.githubusercontent.com/${f}/v${p}/templates/dockerlint.yml`},"pre-commit":{title:"For pre-commit, add this under `repos:` in .pre-commit-config.yaml:",text:`- repo: ${e.Oi}
  rev: v${e.ki}
  hooks:
    - id: dockerlint`}},h={title:`In your CI, run:`,text:`docker run --rm -v "$PWD:/src:ro" ghcr.io/${f}:${p}`};function g(e){return[...e.some(e=>e!==`pre-commit`)?[]:[h],...e.map(e=>m[e])]}function _({file:e,accepted:t}){return t===void 0?[`Kept ${e}. \`dockerlint baseline accept\` adds new findings to it.`]:t.changes.length===0?[`Wrote ${e}. There are no findings to accept.`]:r.t(t)}function v(e){if(e===void 0)return[];let{file:t,isChanged:n}=e;return[n?`Added a line to ${t}, so that git merges the baseline by itself.`:`Kept ${t}.`]}function y({file:e,outcome:t}){return t===`would-change-rules`?`Wrote no ${e}: it would change the rules of the folders that have a hadolint config.`:`${t===`written`?`Wrote`:`Kept`} ${e}.`}function b(t){let r=e.w(t?.report??[]).filter(({violation:e})=>e.severity===`error`);return r.length===0?[]:[``,`The baseline accepts ${n.ar(r.length,`error`)}. An error breaks a build or a container, or exposes a secret:`,...r.map(({file:t,violation:n})=>`  ${e.S(t.file,n)}  ${e.Cr(n.rule)}  ${n.message}`),"`dockerlint --no-baseline` shows them in full. After you fix one, run `dockerlint baseline prune`."]}function x({baseline:t,attributes:n,config:r,ciSystems:i}){return e.H([..._(t),...v(n),y(r),...b(t.accepted),...g(i).flatMap(({title:e,text:t})=>[``,e,``,...t.split(`
`)]),``,`Commit these files. From then on, only new findings fail.`])}function S(t,n){let r={"--fix":n.fix,"--fix-unsafe":n.fixUnsafe,"--diff":n.diff,"--since":n.since,"--format":n.format,"--output":n.output,"--no-baseline":n.baseline===!1,"--no-config":n.config===!1,stdin:t.includes(`-`)||n.stdinFilename},[i]=Object.entries(r).find(([,e])=>e)??[];if(i!==void 0)throw new e.wi(`--init cannot be used with ${i}.`)}exports.runInit=async function(t,n){S(t,n);let r=await e.D(t,n),i=await e.E(t=>d(e.$,{...r,onProgress:t}));if(i===void 0)return e.j(`No Dockerfile, Bake file or Compose file was found, so nothing was written.`),e.gt.noFiles;for(let t of i.warnings)e.j(`warning: ${t}`);return await e.O(x(i)),e.gt.clean};