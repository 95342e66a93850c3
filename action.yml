# Generated from src/config/options.ts by "npm run generate".
name: Site audit
description: Audits a preview for broken links, typos, console errors, failed resources, layout and accessibility faults.
branding:
  icon: eye
  color: blue
inputs:
  url:
    description: Start address, http or https. The action finds it from the event if none is given.
  dir:
    description: A built site to serve on loopback and audit, in place of a URL.
  spa:
    description: "Serve index.html for a page that the folder lacks. A missing asset is still a 404. Default: from the folder."
  config:
    description: "Config file, YAML or JSON. Default: .site-audit.yml if present."
  max-pages:
    description: "Pages to open in the browser, changed ones first. 0: the sweep alone, with no browser. Default: 50."
  max-routes:
    description: Another name for max-pages.
  sweep:
    description: "Pages to read without a browser, for their links and to see which have changed. Default: 2000; 0 where max-depth, routes, page or a max-pages above 0 is set."
  changed-files:
    description: "Changed source files. The pages that they suggest are opened first. Separate with commas or newlines. Default: in the action, the pull request's."
  max-depth:
    description: Clicks from the start page, which is depth 0.
  max-duration:
    description: "Seconds after which the crawl stops and reports what was done. Default: 600."
  page-timeout:
    description: "Seconds for a page to load. Its checks get twice as many, and more on a very large page. Default: 30."
  routes:
    description: File with one URL or path a line. Replaces discovery.
  page:
    description: A URL or path to audit, like a line of the routes file. Replaces discovery. One a line.
  sitemap:
    description: "Fill what is left of the page cap from the sitemap. Default: true."
  robots:
    description: "Obey robots.txt. Previews usually forbid everything. Default: false."
  include:
    description: Audit only the paths that match. Separate with commas or newlines.
  exclude:
    description: Never request the paths that match. Separate with commas or newlines.
  checks:
    description: "Checks to run: links, spelling, console, resources, content, layout, accessibility, metadata, budgets, regression. Separate with commas or newlines. Default: all."
  external-links:
    description: "Check links to other sites. Default: true."
  offline:
    description: "Contact no host but the audited site and the baseline URL. Default: false."
  viewports:
    description: "Window sizes, the main one first. Left unset, layout is also judged at 320 px and at the site's breakpoints. Separate with commas or newlines. Default: 1280x720,375x667."
  color-schemes:
    description: "Colour schemes to judge contrast and resources in: light, dark. Separate with commas or newlines. Default: light, and dark where the site has it."
  interact:
    description: "Click tabs, accordions, menus and pagination, and audit what they reveal. Default: true."
  header:
    description: '"Name: value", sent to the audited origin alone. One a line.'
  cookie:
    description: '"name=value", sent to the audited origin alone. One a line.'
  login-url:
    description: URL or path of the site's login form. The audit logs in there once.
  username:
    description: Name to log in with.
  password:
    description: Password to log in with. Alone, it serves a site-wide password page.
  insecure:
    description: "Accept the certificate of the audited origin, and of no other. Default: false."
  user-agent:
    description: "User agent of the browser and the link probe. Default: the browser's, without its mark of a headless run."
  storage-state:
    description: A Playwright session file. Only what belongs to the audited origin is used.
  site-url:
    description: "Production address. Links, canonicals and sitemap entries that name it are checked on the preview. Default: baseline-url."
  baseline:
    description: Output folder of an earlier run to compare with. In the action, "artifact" is the base branch's latest.
  baseline-url:
    description: Audit the same paths at this address, and compare.
  baseline-dir:
    description: The site as built from the base commit. It is served, opened and compared.
  keep-site:
    description: "Keep an audited folder's files in the output, so that a later run can open them. Default: true."
  baseline-header:
    description: As header, for baseline-url or the baseline's own deployment. One a line.
  baseline-cookie:
    description: As cookie, for baseline-url or the baseline's own deployment. One a line.
  reuse:
    description: "Take results from the baseline for pages that are as they were. Default: true."
  fail-on:
    description: "Fail on a problem of this severity or worse: critical, major, minor, info or never. Default: major."
  thresholds:
    description: Problems allowed by severity, check or rule, such as "major=2,spelling=0". Separate with commas or newlines.
  always-fail:
    description: Rules, checks or severities that fail the run even when the baseline has them. Separate with commas or newlines.
  problem:
    description: Fail on these problems alone, in place of the gate. For checking a fix. Separate with commas or newlines.
  rules:
    description: '"rule=severity" or "rule=off". Globs are allowed, and the last match wins. Separate with commas or newlines.'
  words:
    description: Words to accept as correctly spelled. Separate with commas or newlines.
  dictionaries:
    description: Word lists, cspell configs and cspell dictionaries, those of other languages included. Separate with commas or newlines.
  budgets:
    description: 'Limits for each page, as "name=limit": page-kb, requests, lcp-ms, cls. Separate with commas or newlines.'
  concurrency:
    description: "Pages to audit at once. Default: cores + 1, at most 8."
  shard:
    description: Audit one share of the pages, such as "2/4". A shard fails only on an error; the merge gates.
  screenshots:
    description: "Problems to take a screenshot of for the HTML report. 0: no pictures at all. Default: 30."
  changes:
    description: "Changed pages to show before and after in the HTML report. Default: 10."
  out:
    description: "Output folder. Default: .audit-data."
  report:
    description: "Where to write the markdown report. Default: audit-{host}-{YYYY-MM-DD}.md."
  browser-path:
    description: "The Chromium, Chrome or Edge executable to use. Default: found."
  github-token:
    description: "Token for the comment, the commit status and look-ups. Default: the workflow's token."
    default: ${{ github.token }}
  comment:
    description: "When to comment on the pull request: always, on-findings or never. Default: always."
  accept-label:
    description: "With this label on the pull request, regressions are reported and do not gate. Empty: none. Default: site-audit: accept."
    default: "site-audit: accept"
  comment-key:
    description: Keeps the comments of several audits on one pull request apart.
  artifact-name:
    description: "Name of the uploaded artifact. Empty: no upload. Default: site-audit."
    default: site-audit
  commit-status:
    description: "Set a commit status, so that any event can be a required check. Default: false."
  wait-timeout:
    description: "Seconds to wait for the preview to be deployed and to answer. Default: 300."
  environment:
    description: Chooses among several previews of one commit.
  merge:
    description: Pattern of the shards' artifact names. Joins them in place of an audit.
outputs:
  status:
    description: passed, failed or error.
  url:
    description: The address that was audited.
  pages:
    description: Number of pages audited.
  critical:
    description: Number of critical problems, ignored ones left out.
  major:
    description: Number of major problems, ignored ones left out.
  minor:
    description: Number of minor problems, ignored ones left out.
  info:
    description: Number of info problems, ignored ones left out.
  new:
    description: Number of problems that the baseline does not have. With no baseline, all that are not ignored.
  fixed:
    description: Number of the baseline's problems that are gone.
  report-path:
    description: Path of the markdown report.
  out-dir:
    description: Path of the output folder.
  artifact-url:
    description: Address of the uploaded output folder. Empty if there is none.
  comment-url:
    description: Address of the pull request comment. Empty if none was written.
runs:
  using: node24
  main: dist/action.js
